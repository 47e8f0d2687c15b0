package org.exdate.ingest.notice.montreal;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.exdate.ingest.notice.draft.NoticeBuilder;
import org.exdate.ingest.notice.memo.MemoField;
import org.exdate.ingest.notice.memo.MemoHeader;
import org.exdate.ingest.notice.memo.Securities;
import org.exdate.ingest.notice.text.Dates;
import org.exdate.ingest.notice.text.TextMatch;
import org.exdate.ingest.notice.text.TextSpan;
import org.jspecify.annotations.Nullable;

/**
 * The top of a circular: its number and date, then the kind of circular, the issuer with its
 * ticker, and the event.
 *
 * @param words from the kind of circular to the event
 * @param body all that follows, less the disclaimer
 */
record CircularTitle(
    @Nullable LocalDate issued, TextSpan issuedWords, TextSpan words, TextSpan body) {
  // "CIRCULAR 167-16", but not "see circular 150-16"
  static final Pattern NUMBER =
      Pattern.compile("\\bCIRCULAR(?: No\\.?:?)? ?(\\d{3}-\\d\\d)(?!\\d)");
  static final Pattern KIND = Pattern.compile("(?:[A-Z]{4,12} ){0,2}CONTRACT ADJUSTMENT");

  private static final int MAX_LENGTH = 400;
  private static final Pattern ISSUED = Pattern.compile(Dates.WEEKDAY + Dates.DATE);
  private static final Pattern END =
      Pattern.compile(
          "THE FOLLOWING INFORMATION|\\b(?:The Bourse|Bourse de Montr[eé]al Inc)\\b|\\bCDCC\\b"
              + "|EFFECTIVE DATE|EX-DATE|OPTIONS SYMBOL");
  private static final Pattern DISCLAIMER =
      Pattern.compile("THE FOLLOWING INFORMATION[^a-z]{0,900}?CORPORATE ACTION\\.");
  private static final Pattern TICKER = Pattern.compile("\\((" + Securities.TICKER + ")\\)");
  private static final Pattern ANTICIPATED = Pattern.compile("ANTICIPATED|POSSIBLE|POTENTIAL");

  /** Every circular with terms calls itself final, so that word marks no reissue. */
  private static final Pattern REISSUE =
      Pattern.compile("(?i)\\b(?:updated?|revis(?:ed|ion)|correct(?:ed|ion)|amend(?:ed|ment))\\b");

  static CircularTitle read(TextSpan text, NoticeBuilder builder) {
    List<TextMatch> numbers = text.findAll(NUMBER);
    TextSpan rest = text;
    if (!numbers.isEmpty()) {
      TextMatch number = numbers.get(0);
      builder.number(number.text(1));
      builder.cite("notice", number.text(1), number.words());
      numbers.stream()
          .filter(other -> !other.text(1).equals(number.text(1)))
          .forEach(
              other ->
                  builder.doubt(
                      "it holds a second circular",
                      other.words().line(),
                      "give each its own file"));
      rest = number.rest();
    }
    TextSpan dated = rest.opening(ISSUED).map(TextMatch::words).orElse(rest.first(0));
    LocalDate issued = Dates.american(dated).orElse(null);
    if (issued != null) {
      builder.issued(issued);
      builder.cite("issued", issued, dated);
    }
    rest = rest.after(dated);
    TextSpan head = rest.first(MAX_LENGTH);
    TextSpan words = head.has(END) ? head.until(END) : head.firstLine();
    TextSpan after = rest.after(words);
    var title =
        new CircularTitle(
            issued, dated, words, after.opening(DISCLAIMER).map(TextMatch::rest).orElse(after));
    builder.subject(
        words.find(KIND).map(TextMatch::rest).orElse(words).text().replaceFirst("^- ", ""));
    title.ticker().ifPresent(ticker -> builder.namesSymbol(ticker.text()));
    if (words.has(REISSUE)) {
      builder.marked();
    }
    if (words.has(ANTICIPATED)) {
      builder.anticipated();
    }
    return title;
  }

  /** Empty where the title names none, or several, as that of a merger may. */
  Optional<TextSpan> ticker() {
    List<TextMatch> tickers = words.findAll(TICKER);
    return tickers.size() == 1 ? Optional.of(tickers.get(0).part(1)) : Optional.empty();
  }

  boolean announcesAdjustment() {
    return words.isEmpty() || words.has(KIND);
  }

  MemoHeader header(@Nullable MemoField date, boolean closed) {
    TextSpan issuer = words.find(KIND).map(TextMatch::rest).orElse(words);
    TextSpan topic = issuer.find(TICKER).map(TextMatch::rest).orElse(issuer);
    return new MemoHeader(issued, issuedWords, words, topic, List.of(), date, body, closed);
  }
}
