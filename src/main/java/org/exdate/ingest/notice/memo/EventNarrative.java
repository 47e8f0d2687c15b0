package org.exdate.ingest.notice.memo;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.exdate.ingest.notice.draft.SplitRatio;
import org.exdate.ingest.notice.memo.AdjustmentFactorParser.Stated;
import org.exdate.ingest.notice.text.Dates;
import org.exdate.ingest.notice.text.Figures;
import org.exdate.ingest.notice.text.TextMatch;
import org.exdate.ingest.notice.text.TextSpan;

/**
 * What a memo says of the event itself: in its subject, before its terms, and under "Background".
 * The terms are checked against it, and holdings of shares follow it.
 */
public record EventNarrative(TextSpan subject, List<TextSpan> spans) {
  /**
   * So many new shares for so many old.
   *
   * @param what the words that name the new shares
   */
  record Rate(BigDecimal gives, BigDecimal per, TextSpan what, boolean listItem, TextSpan words) {
    BigDecimal value() {
      return Figures.quotient(gives, per);
    }
  }

  public static final Pattern DISCLAIMER = Pattern.compile("\\b(?:Disclaimer|DISCLAIMER)\\b");

  public static final Pattern NOT_ADJUSTED =
      Pattern.compile(
          "(?i)\\b(?:will|shall|would) not be adjusted|\\bno (?:contract )?adjustments?\\b|not (?:to )?adjust\\b"
              + "|not (?:result in|call for|require|(?:be )?subject to) (?:an? |any )?(?:contract )?adjustment");

  private static final int MAX_LENGTH = 20_000;
  private static final String COUNT = Figures.COUNT;
  private static final String ON = Dates.WEEKDAY + "(" + Dates.DATE + ")";
  private static final Pattern BACKGROUND = Pattern.compile("\\b(?:Background|BACKGROUND)\\b");

  // "ratio is 0.5 of an XYZ share for each ABC share", "the right to receive 1.72 XYZ Common
  // Shares"
  private static final Pattern RATE =
      Pattern.compile(
          "\\b(?:(?i:(?:ratio|rate)(?: is| of| will be|:)|receives?|into|exchanged for)|((?i:plus|and))|((?i:distribution|dividend) of)) "
              + "(?:approximately |about )?("
              + COUNT
              + ")(?: \\(\\d{1,3}\\))? (?!for )((?:[^\\d$;%]{0,90}?)"
              + Securities.KIND
              + "(?: of [^\\d$;(]{1,60}\\([A-Z.]{1,8}\\))?)"
              + "(?:[^\\d$;.]{0,60}? (for each|for every|per) (?:("
              + COUNT
              + ") )?)?");
  private static final Pattern PERCENT =
      Pattern.compile(
          "(?i)("
              + Figures.NUMBER
              + ") ?(?:%|percent) stock dividend|stock dividend of ("
              + Figures.NUMBER
              + ") ?%");
  // "the payable date is March 1, 2019", "Payable Date on March 1, 2019"
  private static final Pattern PAYABLE =
      Pattern.compile("(?i:payable(?: date)?|payment date)(?:[:,]| [a-z]{1,6}){0,3} " + ON);
  private static final Pattern EX_DATE =
      Pattern.compile(
          "(?i:ex-(?:distribution |dividend )?date)(?::| [a-z]{1,12}){0,6} "
              + ON
              + "|"
              + ON
              + ",? as (?:the )?(?i:ex-)");
  private static final Pattern DOLLARS = Pattern.compile("\\$ ?(" + Figures.NUMBER + ")");
  private static final Pattern PAYMENT =
      Pattern.compile(
          "(?i)\\b(?:dividends?|distribution|right to|receive|worth)\\b(?:[^.$:]|\\.\\d){0,80}"
              + DOLLARS);

  public static EventNarrative of(MemoHeader header, List<Section> sections) {
    TextSpan body = header.body();
    TextSpan intro = sections.isEmpty() ? body : body.before(sections.get(0).text());
    var spans = new ArrayList<>(List.of(header.topic(), intro.until(DISCLAIMER).first(MAX_LENGTH)));
    body.after(intro)
        .find(BACKGROUND)
        .ifPresent(heading -> spans.add(heading.rest().until(DISCLAIMER).first(MAX_LENGTH)));
    return new EventNarrative(header.subject(), spans);
  }

  public boolean has(Pattern pattern) {
    return spans.stream().anyMatch(span -> span.has(pattern));
  }

  public List<TextMatch> findAll(Pattern pattern) {
    return spans.stream().flatMap(span -> span.findAll(pattern).stream()).toList();
  }

  /** Splits, and stock dividends as the splits that they amount to: 4% is 104 for 100. */
  List<SplitRatio> splits() {
    var splits = new ArrayList<SplitRatio>();
    spans.forEach(span -> splits.addAll(SplitRatio.allIn(span)));
    for (TextMatch percent : findAll(PERCENT)) {
      BigDecimal gives = percent.number(percent.has(1) ? 1 : 2).add(Figures.HUNDRED);
      splits.add(new SplitRatio(gives, Figures.HUNDRED, percent.words()));
    }
    return splits;
  }

  static boolean isStockDividend(SplitRatio split) {
    return split.words().has(PERCENT);
  }

  List<Rate> rates() {
    return findAll(RATE).stream()
        .filter(rate -> !rate.has(2) || rate.has(5))
        .map(
            rate ->
                new Rate(
                    rate.number(3),
                    rate.has(6) ? rate.number(6) : BigDecimal.ONE,
                    rate.part(4),
                    rate.has(1),
                    rate.words()))
        .filter(rate -> rate.gives().signum() > 0 && rate.per().signum() > 0)
        .toList();
  }

  /** The ticker in brackets after a name, unless the name comes with several. */
  Optional<String> tickerOf(String name) {
    Pattern named =
        Pattern.compile(
            "(?i:"
                + Pattern.quote(name)
                + ")(?:,? (?!Class|Series|Preferred|Warrant|Right)[A-Z][a-z]{1,15}){0,5}\\.?(?: Shares)? \\(("
                + Securities.TICKER
                + ")\\)");
    List<String> tickers =
        Stream.concat(subject.findAll(named).stream(), findAll(named).stream())
            .map(match -> match.text(1))
            .distinct()
            .toList();
    return tickers.size() == 1 ? Optional.of(tickers.get(0)) : Optional.empty();
  }

  Optional<Stated<LocalDate>> payable() {
    return dates(PAYABLE).stream().findFirst();
  }

  List<Stated<LocalDate>> exDates() {
    return dates(EX_DATE);
  }

  /** Where it says that a share is paid cash. */
  Optional<TextMatch> payment() {
    return findAll(PAYMENT).stream().findFirst();
  }

  List<BigDecimal> dollars() {
    return findAll(DOLLARS).stream().map(amount -> amount.number(1)).toList();
  }

  private List<Stated<LocalDate>> dates(Pattern pattern) {
    return findAll(pattern).stream()
        .flatMap(
            match ->
                Dates.american(match.words())
                    .map(date -> new Stated<>(date, match.words()))
                    .stream())
        .toList();
  }
}
