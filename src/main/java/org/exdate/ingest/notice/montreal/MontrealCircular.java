package org.exdate.ingest.notice.montreal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.exdate.domain.contract.Market;
import org.exdate.ingest.notice.draft.NoticeBuilder;
import org.exdate.ingest.notice.draft.NoticeReader;
import org.exdate.ingest.notice.memo.EffectiveDate;
import org.exdate.ingest.notice.memo.EventKind;
import org.exdate.ingest.notice.memo.EventNarrative;
import org.exdate.ingest.notice.memo.LabelledTerms;
import org.exdate.ingest.notice.memo.MemoField;
import org.exdate.ingest.notice.memo.MemoFields;
import org.exdate.ingest.notice.memo.MemoHeader;
import org.exdate.ingest.notice.memo.MemoLabel;
import org.exdate.ingest.notice.memo.Section;
import org.exdate.ingest.notice.memo.Symbols;
import org.exdate.ingest.notice.text.Dates;
import org.exdate.ingest.notice.text.TextMatch;
import org.exdate.ingest.notice.text.TextSpan;
import org.jspecify.annotations.Nullable;

/** A circular of the Bourse de Montréal. Its terms stand beside much the same labels as OCC's. */
public final class MontrealCircular {
  private static final int MAX_CHARACTERS = 100_000;
  private static final int MAX_LEAD = 250;
  private static final LabelledTerms.HouseRules RULES = new LabelledTerms.HouseRules("CAD", true);

  private static final Pattern NAME =
      Pattern.compile(
          "\\bCDCC\\b|(?i:Canadian Derivatives Clearing|Bourse de Montr[eé]al|Montr[eé]al Exchange"
              + "|Tour de la Bourse|\\bm-x\\.ca\\b)");

  /** The letterhead, the disclaimer, bullets, and what each page has at its top and foot. */
  private static final Pattern FURNITURE =
      Pattern.compile(
          "(?:Trading|Back-office) ?- ?(?:Interest Rate Derivatives|Equity and Index Derivatives|Futures|Options)"
              + "|Technology Regulation|3\u20444(?= ?[A-Z]{2})|[\u00D8\u27A2\u25BA]"
              + "|Tour de la Bourse|(?:P\\.O\\. Box 61|Tour Deloitte|Deloitte Tower|1800 ?- ?1190).{0,260}?www\\.m-x\\.ca"
              + "|Circular no\\.?: \\d{3}-\\d{2,4}|\\bPage \\d\\d?\\b");

  // "CDCC - Adjustment Details:"
  private static final Pattern TERMS = Pattern.compile("(?i)\\bCDCC ?- ?Adjustment Details:?");
  private static final Pattern CLOSING =
      Pattern.compile("(?i)\\b(?:The )?Bourse ?- ?Adjustment Details");

  // "KEY1", where the words around it are about options
  private static final Pattern ADJUSTED_CLASS =
      Pattern.compile(
          "\\b([A-Z]{1,5}\\d)\\b(?=\\)? (?i:options?|class))|(?i:class|options?) \\(?([A-Z]{1,5}\\d)\\b");
  private static final Pattern OPENING =
      Pattern.compile("(?i:at the opening(?: of [a-z ]{1,20}?)? on) " + Dates.WEEKDAY + Dates.DATE);
  private static final Pattern STEM = Pattern.compile("[A-Z]{1,6}\\b");
  private static final Pattern FUTURES = Pattern.compile("(?i)share futures");

  public static final NoticeReader READER =
      new NoticeReader(
          Market.MONTREAL,
          text ->
              text.has(CircularTitle.NUMBER) && (text.has(NAME) || text.has(CircularTitle.KIND)),
          text -> text.has(NAME),
          text -> List.of(read(text)));

  private final NoticeBuilder builder = new NoticeBuilder();
  private final CircularTitle title;
  private final TextSpan body;

  private MontrealCircular(TextSpan text) {
    builder.market(Market.MONTREAL);
    title = CircularTitle.read(text, builder);
    body = title.body();
  }

  private static NoticeBuilder read(TextSpan text) {
    return text.length() > MAX_CHARACTERS
        ? NoticeBuilder.refused(
            "it has over 100,000 characters, which is too long for one circular")
        : new MontrealCircular(text.without(FURNITURE)).read();
  }

  private NoticeBuilder read() {
    // The event has a table of dates of its own, before the clearing house's terms.
    TextSpan event = body.has(TERMS) ? body.until(TERMS) : body.first(0);
    TextSpan terms = body.after(event).until(CLOSING);
    List<MemoField> fields = withRoots(MemoFields.of(terms), terms);
    MemoHeader header = title.header(firmDate(event), body.has(CLOSING));
    List<Section> sections = Section.of(fields, body);
    builder.event(header.event().toString());
    Symbols.name(fields, builder);
    if (fields.size() > MemoFields.MAX_LABELS) {
      builder.doubt("it has over 1,000 labels, which is too many for one circular", body);
    } else if (sections.isEmpty()) {
      readWithoutTerms(header);
    } else {
      sections.forEach(section -> checkLabels(section, header.event()));
      new LabelledTerms(header, sections, RULES, builder).read();
      checkClasses(fields);
      checkDates(fields);
      doubtAssumedRoot(fields);
    }
    return builder;
  }

  private static @Nullable MemoField firmDate(TextSpan words) {
    return MemoFields.of(words).stream()
        .filter(field -> field.label() == MemoLabel.DATE)
        .filter(field -> field.value() != null && field.value().has(Dates.ANY))
        .findFirst()
        .orElse(null);
  }

  /**
   * "No change" names no root. It stands for the adjusted class that the words before its section
   * name, or else for the class of the title's ticker.
   */
  private List<MemoField> withRoots(List<MemoField> fields, TextSpan terms) {
    var named = new ArrayList<MemoField>();
    TextSpan lead = terms;
    for (MemoField field : fields) {
      TextSpan value = field.value();
      if (field.label().namesSymbols() && value != null && Symbols.roots(value).isEmpty()) {
        Optional<TextSpan> root =
            field.label() == MemoLabel.OPTION_SYMBOLS
                ? classIn(lead.before(field.name()).last(MAX_LEAD))
                : Optional.empty();
        if (root.isEmpty()) {
          builder.unread("the symbol that stays is not printed", field.words());
        }
        named.add(root.map(field::with).orElse(field));
      } else {
        named.add(field);
      }
      if (field.label() == MemoLabel.DELIVERABLE) {
        lead = terms.after(field.name());
      }
    }
    return named;
  }

  private Optional<TextSpan> classIn(TextSpan lead) {
    return lead.find(ADJUSTED_CLASS).map(MontrealCircular::root).or(this::stem);
  }

  private Optional<TextSpan> stem() {
    return title.ticker().flatMap(ticker -> ticker.opening(STEM)).map(TextMatch::words);
  }

  /** The class of shares such as ABC.UN need not be ABC, so a person has to name it. */
  private void doubtAssumedRoot(List<MemoField> fields) {
    stem()
        .filter(stem -> stem.length() < title.ticker().orElseThrow().length())
        .filter(
            stem ->
                fields.stream()
                    .map(MemoField::value)
                    .anyMatch(value -> value != null && stem.contains(value)))
        .ifPresent(stem -> builder.lacksCodeOf(stem.text()));
  }

  private static TextSpan root(TextMatch adjustedClass) {
    return adjustedClass.part(adjustedClass.has(1) ? 1 : 2);
  }

  private void readWithoutTerms(MemoHeader header) {
    Optional.ofNullable(firmDate(body)).ifPresent(date -> EffectiveDate.of(date, builder));
    body.findAll(ADJUSTED_CLASS).forEach(adjusted -> builder.namesOldRoot(root(adjusted).text()));
    stem().ifPresent(stem -> builder.namesOldRoot(stem.text()));
    Optional<TextMatch> nothing = body.find(EventNarrative.NOT_ADJUSTED);
    if (nothing.isPresent() && !title.announcesAdjustment()) {
      builder.cite("adjustment", "none", nothing.get().words());
      header.checkEnd(builder);
    } else {
      builder.unread(
          "it lacks CDCC's terms: the options symbol, the number of contracts, the deliverable and"
              + " the strike prices",
          body.last(60));
    }
  }

  /** A circular prints these labels even where their value is "No change". */
  private void checkLabels(Section section, EventKind event) {
    boolean options = section.field(MemoLabel.OPTION_SYMBOLS).isPresent();
    if (options
        && (event == EventKind.SPLIT || event == EventKind.DISTRIBUTION)
        && section.field(MemoLabel.STRIKES).isEmpty()) {
      builder.unread("nothing says what becomes of the strike prices", section.text().last(60));
    }
    if (event == EventKind.SPLIT && section.field(MemoLabel.COUNT).isEmpty()) {
      builder.unread("nothing says what becomes of the number of contracts", section.text());
    }
  }

  /** The prose tells at which opening the event takes effect, and may tell of others too. */
  private void checkDates(List<MemoField> fields) {
    List<EffectiveDate> dates =
        fields.stream()
            .filter(field -> field.label() == MemoLabel.DATE)
            .map(field -> EffectiveDate.of(field, new NoticeBuilder()))
            .filter(effective -> effective.date() != null)
            .toList();
    List<TextMatch> openings = body.findAll(OPENING);
    if (!dates.isEmpty()
        && !openings.isEmpty()
        && openings.stream()
            .flatMap(opening -> Dates.american(opening.words()).stream())
            .noneMatch(day -> dates.stream().anyMatch(effective -> day.equals(effective.date())))) {
      builder.conflict(
          "the effective date is " + dates.get(0).date(),
          dates.get(0).words(),
          "the prose says \"" + openings.get(0).words() + "\"",
          openings.get(0).words());
    }
  }

  /** A class that the prose names has a section of its own, unless that is lost. */
  private void checkClasses(List<MemoField> fields) {
    List<String> roots =
        fields.stream()
            .filter(field -> field.label().namesSymbols())
            .flatMap(field -> Stream.ofNullable(field.value()))
            .flatMap(value -> Symbols.roots(value).stream())
            .toList();
    for (TextMatch adjusted : body.findAll(ADJUSTED_CLASS)) {
      if (!roots.contains(root(adjusted).text())) {
        builder.namesOldRoot(root(adjusted).text());
        builder.unread("no terms are given for " + root(adjusted), adjusted.words());
      }
    }
    if (fields.stream().noneMatch(field -> field.label() == MemoLabel.FUTURES_SYMBOLS)) {
      body.find(FUTURES)
          .ifPresent(
              words -> builder.unread("no terms are given for the share futures", words.words()));
    }
  }
}
