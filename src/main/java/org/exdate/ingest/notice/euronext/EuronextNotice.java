package org.exdate.ingest.notice.euronext;

import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import org.exdate.domain.contract.Market;
import org.exdate.domain.terms.ClassTerms;
import org.exdate.ingest.notice.draft.NoticeBuilder;
import org.exdate.ingest.notice.draft.NoticeReader;
import org.exdate.ingest.notice.text.TextMatch;
import org.exdate.ingest.notice.text.TextSpan;

/** A Corporate Action Notice of Euronext's derivatives markets. */
public final class EuronextNotice {
  private static final int MAX_LABELS = 200;
  private static final int TITLE_WITHIN = 400;
  private static final Pattern TITLE = Pattern.compile("(?i)corporate action notice|ratio method");
  private static final Pattern MARKET =
      Pattern.compile(
          "(?i)euronext|(?:amsterdam|brussels|lisbon|milan|oslo|paris) (?:derivatives )?market"
              + "|\\bCA\\d{6}DE");
  private static final Pattern OTHER_MARKET = Pattern.compile("ICE Futures|\\bEurex\\b|#\\d{5}\\b");

  private static final Pattern OTHER_METHOD =
      Pattern.compile(
          "(?i)(\\b(?:no|without(?: an?)?) )?\\b(package (?:method|approach)|fair value|O[- ]class(?:es)?"
              + "|equali[sz]ation payments?)\\b(:? (?:none|n/a|not applicable|no\\b|(?:will|shall) not))?");
  private static final Pattern RATIO_METHOD = Pattern.compile("(?i)ratio (?:method|approach)");
  private static final Pattern NO_ADJUSTMENT =
      Pattern.compile(
          "(?i)\\bno (?:contract )?adjustments? (?:will|shall|is|are) (?:be )?(?:made|required|necessary)"
              + "(?! to the (?:lot|exercise|positions))|contracts (?:will|shall) not be adjusted");

  private static final Pattern ORDERS = Pattern.compile("(?i)\\borders\\b");
  private static final Pattern CANCELLED = Pattern.compile("(?i)cancel|deleted|purged|withdrawn");
  private static final Pattern KEPT =
      Pattern.compile(
          "(?i)\\bnot (?:be )?(?:cancel|delet)|\\bno (?:\\w+ )?orders|remain (?:valid|in)");
  private static final Pattern EXCEPT = Pattern.compile("(?i)except|other than|excluding");

  private static final Pattern CODE_CHANGE =
      Pattern.compile(
          "(?i)(?:trading|contract|product|class) (?:code|symbol)s?\\b[^.]{0,60}?"
              + "(?<!not |not be )\\b(?:chang|renam|becom)|new (?:trading|contract|product|class) (?:code|symbol)");
  // "from AB to XY", "AB6 will become XY6"
  private static final Pattern RENAMED =
      Pattern.compile(
          "("
              + TradingCodes.CODE.pattern()
              + ") (?:(?:will|shall) )?(?:be )?(?:(?:changes?|changed|renamed) )?(?:to|into|becomes?) ("
              + TradingCodes.CODE.pattern()
              + ")");

  public static final NoticeReader READER =
      new NoticeReader(
          Market.EURONEXT,
          text -> isNamed(text) && text.first(TITLE_WITHIN).has(NoticeHeaderParser.NUMBER),
          EuronextNotice::isNamed,
          text -> List.of(read(text)));

  private final NoticeBuilder builder = new NoticeBuilder();
  private final Sections sections;
  private final TradingCodes contracts;

  private EuronextNotice(Sections sections) {
    this.sections = sections;
    builder.market(Market.EURONEXT);
    NoticeHeaderParser.read(sections, builder);
    contracts = new TradingCodes(sections, builder);
  }

  private static boolean isNamed(TextSpan text) {
    return (text.has(TITLE) || text.has(NoticeHeaderParser.NUMBER))
        && text.has(MARKET)
        && !text.first(TITLE_WITHIN).has(OTHER_MARKET);
  }

  private static NoticeBuilder read(TextSpan text) {
    var sections = new Sections(text);
    return sections.count() > MAX_LABELS
        ? NoticeBuilder.refused(
            "it has over " + MAX_LABELS + " headings; give each notice its own file")
        : new EuronextNotice(sections).read();
  }

  private NoticeBuilder read() {
    TextSpan text = sections.whole();
    Optional<LocalDate> effective = EffectiveDateParser.effective(sections, builder);
    Map<String, String> newCodes = newCodes();
    boolean otherMethod = usesAnotherMethod();
    boolean byRatio = text.has(RATIO_METHOD) || !sections.all(EuronextLabel.RATIO).isEmpty();
    if (!byRatio && !otherMethod && newCodes.isEmpty()) {
      Optional<TextMatch> nothing = text.find(NO_ADJUSTMENT);
      if (nothing.isPresent()) {
        builder.cite("adjustment", "none", nothing.get().words());
        return builder;
      }
      builder.doubt("it names no method of adjustment", 0);
    }
    Optional<RatioMethod> method =
        byRatio
            ? Ratio.read(sections, builder)
                .map(ratio -> new RatioMethod(sections, contracts, ratio, builder))
            : Optional.empty();
    Set<String> cancelled = cancelledOrders();
    contracts
        .kinds()
        .forEach(
            (code, kind) -> {
              ClassTerms.Builder terms =
                  ClassTerms.builder(effective.orElse(null), kind, code)
                      .newRoot(newCodes.getOrDefault(code, code))
                      .cancelsOrders(cancelled.contains(code));
              method.ifPresent(ratio -> ratio.fill(terms, code, kind));
              builder.add(terms.build());
            });
    return builder;
  }

  private boolean usesAnotherMethod() {
    Optional<TextMatch> method =
        sections.whole().findAll(OTHER_METHOD).stream()
            .filter(match -> !match.has(1) && !match.has(3))
            .findFirst();
    method.ifPresent(
        match ->
            builder.doubt(
                "Exdate applies the plain ratio method only, and this notice says \""
                    + match.text(2)
                    + "\"",
                match.words()));
    return method.isPresent();
  }

  private Map<String, String> newCodes() {
    var codes = new HashMap<String, String>();
    Optional<TextMatch> change = sections.whole().find(CODE_CHANGE);
    if (change.isPresent()) {
      for (TextMatch renamed : sections.whole().from(change.get().words()).findAll(RENAMED)) {
        contracts.namedIn(renamed.part(1));
        codes.put(renamed.text(1), renamed.text(2));
        builder.cite("new code", renamed.text(2), renamed.words());
      }
      if (codes.isEmpty()) {
        builder.unread("a change of trading codes is not understood", change.get().words());
      }
    }
    return codes;
  }

  private Set<String> cancelledOrders() {
    var cancelled = new TreeSet<String>();
    if (!sections.whole().has(ORDERS)) {
      builder.remark("It says nothing of open orders, so they are taken to stay.");
    }
    for (TextSpan section : sections.about(EuronextLabel.ORDERS, ORDERS)) {
      List<TextSpan> sentences =
          Sections.sentences(section).filter(words -> words.has(ORDERS)).toList();
      for (TextSpan sentence : sentences) {
        Set<String> named = contracts.namedIn(sentence);
        if (sentence.has(CANCELLED) && !sentence.has(KEPT)) {
          Set<String> codes = named.isEmpty() ? contracts.kinds().keySet() : named;
          cancelled.addAll(codes);
          builder.cite("orders cancelled", String.join(" ", new TreeSet<>(codes)), sentence);
        }
      }
      if (section.has(EXCEPT) || !(section.has(CANCELLED) || section.has(KEPT))) {
        builder.unread("what happens to orders is not understood", section);
      }
    }
    return cancelled;
  }
}
