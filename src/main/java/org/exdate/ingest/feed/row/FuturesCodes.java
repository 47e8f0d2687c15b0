package org.exdate.ingest.feed.row;

import static java.util.Objects.requireNonNull;

import java.time.YearMonth;
import java.time.temporal.ChronoUnit;
import java.util.Locale;
import java.util.stream.Stream;
import org.exdate.domain.contract.FuturesCode;
import org.exdate.domain.contract.Series;
import org.exdate.ingest.feed.cell.DateOrder;
import org.exdate.ingest.feed.cell.DateText;

/** Holds a {@link FuturesCode} against the expiry that stands beside it. */
public final class FuturesCodes {
  private FuturesCodes() {}

  /**
   * Whether a contract is often named for a month so far after that of its expiry, as energy
   * futures are.
   */
  static boolean isUsualGap(long monthsAhead) {
    return monthsAhead >= -1 && monthsAhead <= Series.MOST_MONTHS_APART;
  }

  /**
   * The code without its month and year. A root may end in a letter and a digit of its own, so they
   * are taken off only if they name the month of the expiry or one just after.
   */
  public static String root(String text, String expiry) {
    FuturesCode code = FuturesCode.parse(text.toUpperCase(Locale.ROOT));
    boolean namesExpiry =
        code != null
            && code.root().length() > 1
            && months(expiry)
                .anyMatch(
                    month ->
                        isUsualGap(
                            month.until(code.firstFrom(month.minusYears(5)), ChronoUnit.MONTHS)));
    return namesExpiry ? requireNonNull(code).root() : text;
  }

  private static Stream<YearMonth> months(String expiry) {
    return Stream.concat(
        Stream.ofNullable(DateText.month(expiry)),
        Stream.of(DateOrder.values())
            .flatMap(order -> Stream.ofNullable(DateText.day(expiry, order)))
            .map(YearMonth::from));
  }
}
