package org.exdate.ingest.notice.asx;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.exdate.domain.contract.Market;
import org.exdate.domain.terms.ClassKind;
import org.exdate.domain.terms.ClassTerms;
import org.exdate.domain.terms.ShareTerms;
import org.exdate.ingest.notice.draft.CompletionFacts;
import org.exdate.ingest.notice.draft.NoticeBuilder;
import org.exdate.ingest.notice.draft.NoticeReader;
import org.exdate.ingest.notice.draft.SplitRatio;
import org.exdate.ingest.notice.text.TextMatch;
import org.exdate.ingest.notice.text.TextSpan;
import org.jspecify.annotations.Nullable;

/**
 * An ASX notice about exchange traded options (ETOs). A method notice comes first, without figures,
 * and then a result that cites it. The code and the number of contracts stay.
 */
public final class AsxNotice {
  private static final int MAX_CHARACTERS = 300_000;
  private static final String NUMBER = "(\\d{4}\\.\\d\\d\\.\\d\\d)\\b";
  private static final String CODE = "((?!ASX|ETO|OTC|TMC)[A-Z0-9]{3})\\b";

  private static final Pattern OWN_NUMBER =
      Pattern.compile("(?i)Notice reference(?: number| no\\.?)?:? " + NUMBER);
  // "ASX Notice No. 0913.19.09 dated 4 September 2019"
  private static final Pattern METHOD_NOTICE =
      Pattern.compile("(?i)\\bASX (?:[a-z]{1,12} ){0,2}Notice (?:No\\.?|number)? ?" + NUMBER);
  private static final Pattern NAME =
      Pattern.compile(
          "\\bASX (?:Clear|Limited|Derivatives)\\b|\\bASX\\b.{0,300}\\bETOs?\\b|Theoretical New Contract Size");

  // "(ASX Code: BXB)", "BXB ETOs", "The ETO code for BXB", "(BXB) $0.17 Special Dividend"
  private static final Pattern SHARE_CODE =
      Pattern.compile("\\(ASX(?: (?i:code))?: ?" + CODE + "\\)");
  private static final Pattern OPTION_CODE =
      Pattern.compile("\\b" + CODE + "\\)? ETOs?\\b|ETO code for " + CODE);
  private static final Pattern TITLE =
      Pattern.compile(
          "(?:Notice reference.{0,90}/\\d{2,4} |Notice )?(.{1,200}?) ?- ?(?i:Adjustment Implications? for ETOs)");

  private static final Pattern METHOD =
      Pattern.compile("(?i)theoretical new contract size|adjustment method|method of adjustment");
  private static final Pattern RESULT_TO_COME =
      Pattern.compile(
          "(?i)\\bwill (?:be )?(?:publish|issu|releas|advis|announc|confirm)|(?:further|subsequent|separate|final) notice");
  private static final Pattern ILLUSTRATION =
      Pattern.compile("(?i)indicative|illustrat|\\bassum(?:e|ed|ing)\\b|hypothetical");
  private static final Pattern NO_ADJUSTMENT =
      Pattern.compile(
          "(?i)\\bno adjustments? (?:will be |is |are )?(?:made|required)? ?to [^.]{0,30}ETO|ETOs? will not be adjusted");
  private static final Pattern OTHER_METHOD =
      Pattern.compile(
          "(?i)(?:ETO|option|class) codes?\\b[^.]{0,60}?\\bwill (?:change|become|be changed)|\\bbasket\\b"
              + "|(?:open positions?|open interest|number of (?:open )?contracts)[^.]{0,60}?(?<!not be )\\b(?:multiplied|increased?|doubled)");
  private static final Pattern OTHER_SHARES =
      Pattern.compile(
          "(?i)demerger|in.specie|entitlement offer|rights issue|bonus (?:issue|share)");
  private static final Pattern EQUALISATION =
      Pattern.compile("(?i)cash equali[sz]ation|cash adjusted");
  private static final Pattern REISSUE =
      Pattern.compile("(?i)\\b(?:revised|correct(?:ed|ion)|amended)\\b");

  public static final NoticeReader READER =
      new NoticeReader(
          Market.ASX,
          text -> text.has(OWN_NUMBER) || text.has(METHOD_NOTICE),
          text -> text.has(NAME),
          text -> List.of(read(text)));

  private final NoticeBuilder builder = new NoticeBuilder();
  private final TextSpan text;

  private AsxNotice(TextSpan text) {
    this.text = text;
    builder.market(Market.ASX);
  }

  private static NoticeBuilder read(TextSpan text) {
    return text.length() > MAX_CHARACTERS
        ? NoticeBuilder.refused(
            "it has over 300,000 characters, which is too long for one ASX notice")
        : new AsxNotice(text).read();
  }

  private NoticeBuilder read() {
    readHead();
    Optional<String> code = code();
    Optional<TextMatch> nothing = text.find(NO_ADJUSTMENT);
    if (nothing.isPresent() && !text.has(METHOD)) {
      builder.cite("adjustment", "none", nothing.get().words());
      return builder;
    }
    boolean hasFigures = ContractSize.isIn(text);
    TextSpan figures = ContractSize.throughFigures(text);
    boolean isMethod =
        hasFigures
            ? figures.has(ILLUSTRATION) && text.has(RESULT_TO_COME) && !text.has(METHOD_NOTICE)
            : text.has(METHOD) && text.has(RESULT_TO_COME) && !text.has(METHOD_NOTICE);
    if (isMethod) {
      builder.anticipated();
      builder.remark("Still open: this notice gives the method, and a later one the figures.");
    } else if (hasFigures) {
      figures
          .find(ILLUSTRATION)
          .ifPresent(words -> builder.doubt("its figures may be only an example", words.words()));
    }

    LocalDate effective = AsxDates.effective(text, builder).orElse(null);
    if (effective == null && !isMethod) {
      builder.lacksDate();
    }
    text.find(OTHER_METHOD)
        .ifPresent(
            words ->
                builder.unread(
                    "Exdate reads only a change of size and strikes, and this notice has more",
                    words.words()));
    Optional<ContractSize> size = isMethod ? Optional.empty() : ContractSize.read(text, builder);
    add(
        ClassTerms.builder(effective, ClassKind.OPTION, code.orElse(CompletionFacts.NO_CODE)),
        size);
    if (size.isPresent() && code.isPresent()) {
      addShares(size.get(), code.get(), effective);
    }
    return builder;
  }

  private void addShares(ContractSize size, String code, @Nullable LocalDate effective) {
    Optional<SplitRatio> split = size.split(text);
    if (split.isPresent()) {
      SplitRatio ratio = split.get();
      builder.add(
          new ShareTerms(effective, code, code, ratio.gives(), ratio.per(), false, true, null));
      builder.cite("shares of " + code, ratio, ratio.words());
    } else if (text.has(OTHER_SHARES)) {
      builder.remark("Holdings of " + code + " stay as they are: give any new shares as activity.");
    }
  }

  private void add(ClassTerms.Builder terms, Optional<ContractSize> size) {
    if (size.isPresent()) {
      size.get().fill(terms, SeriesTable.read(text, size.get(), builder));
      if (size.get().isCut() && text.has(EQUALISATION)) {
        builder.remark(
            "Cash makes up for cutting the size to whole shares. The notice prints no amounts.");
      }
    }
    builder.add(terms.build());
  }

  private void readHead() {
    List<TextMatch> numbers = text.findAll(OWN_NUMBER);
    for (TextMatch number : numbers) {
      if (number.text(1).equals(numbers.get(0).text(1))) {
        builder.number(number.text(1));
        builder.cite("notice", number.text(1), number.words());
      } else {
        builder.doubt("it holds a second notice", number.words().line(), "give each its own file");
      }
    }
    text.find(METHOD_NOTICE)
        .ifPresent(method -> builder.cite("method notice", method.text(1), method.words()));
    text.opening(TITLE)
        .ifPresent(
            title -> {
              builder.subject(title.text(1));
              if (title.words().through(title.rest().first(20)).has(REISSUE)) {
                builder.marked();
              }
            });
  }

  /** A demerger names the new company's code too, so a code beside "ETOs" comes first. */
  private Optional<String> code() {
    List<TextMatch> named =
        text.has(OPTION_CODE) ? text.findAll(OPTION_CODE) : text.findAll(SHARE_CODE);
    if (named.isEmpty()) {
      return Optional.empty();
    }
    TextMatch first = named.get(0);
    for (TextMatch other : named) {
      builder.namesOldRoot(code(other));
      if (!code(other).equals(code(first))) {
        builder.conflict(
            "the code is " + code(first), first.words(), "also " + code(other), other.words());
      }
    }
    builder.cite("option " + code(first), code(first), first.words());
    return Optional.of(code(first));
  }

  private static String code(TextMatch match) {
    return match.text(match.has(1) ? 1 : 2);
  }
}
