package org.exdate.ingest.notice;

import java.time.LocalDate;
import java.util.Comparator;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.exdate.ingest.feed.cell.DateOrder;
import org.exdate.ingest.feed.cell.DateText;

/** Finds the dates in a text whose market and layout may be unknown. */
final class PrintedDates {
  // "22.09.2026", "2026/09/22", "2026年9月22日", "22 septembre 2026", "22-Sep-26", "Sep. 22, 2026"
  private static final Pattern DATE =
      Pattern.compile(
          "(?=((?<!\\d)\\d{1,4}(?:[-/.]|\\h?年\\h?)\\d{1,2}(?:[-/.]|\\h?月\\h?)\\d{1,4}(?!\\d)"
              + "|(?<!\\d)\\d{1,2}(?:st|nd|rd|th|er|\\.)?(?:\\s{1,3}\\p{L}{3,9}\\.?,?\\s{1,3}\\d{4}|-?\\p{L}{3,9}-?\\d{2,4})(?!\\d)"
              + "|(?<!\\p{L})\\p{L}{3,9}\\.?\\s{1,3}\\d{1,2}(?:st|nd|rd|th)?,?\\s{1,3}\\d{4}(?!\\d)))");

  private PrintedDates() {}

  /** A date with two readings counts with both, so that doubt never spares a day. */
  static Optional<LocalDate> earliest(String text) {
    return DATE.matcher(text)
        .results()
        .map(
            date ->
                date.group(1)
                    .replaceAll("\\h?[年月]\\h?", "-")
                    .replaceAll("\\s+", " ")
                    .replace("1er ", "1 "))
        .flatMap(date -> Stream.of(DateOrder.values()).map(order -> DateText.day(date, order)))
        .filter(Objects::nonNull)
        .min(Comparator.naturalOrder());
  }
}
