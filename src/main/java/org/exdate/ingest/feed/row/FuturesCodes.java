package org.exdate.ingest.feed.row;

import java.time.YearMonth;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.exdate.ingest.feed.cell.DateOrder;
import org.exdate.ingest.feed.cell.DateText;

/** The codes in which a root is followed by a month's letter and a year, such as XYH5. */
public final class FuturesCodes {
  private static final String MONTHS = "FGHJKMNQUVXZ";
  private static final Pattern CODE = Pattern.compile("(\\w{2,})([" + MONTHS + "])(\\d\\d?)");

  /** Energy futures expire up to two months before the month that they are named for. */
  private static final int MOST_MONTHS_AHEAD = 3;

  private FuturesCodes() {}

  /**
   * The code without its month and year. A root may end in a letter and a digit of its own, so they
   * are taken off only if they name the month of the expiry or one just after.
   */
  public static String root(String code, String expiry) {
    Matcher parts = CODE.matcher(code.toUpperCase(Locale.ROOT));
    if (!parts.matches()) {
      return code;
    }
    boolean namesExpiry =
        months(expiry)
            .flatMap(
                month -> IntStream.rangeClosed(-1, MOST_MONTHS_AHEAD).mapToObj(month::plusMonths))
            .anyMatch(
                month ->
                    MONTHS.indexOf(parts.group(2)) + 1 == month.getMonthValue()
                        && String.valueOf(month.getYear()).endsWith(parts.group(3)));
    return namesExpiry ? parts.group(1) : code;
  }

  private static Stream<YearMonth> months(String expiry) {
    return Stream.concat(
        Stream.ofNullable(DateText.month(expiry)),
        Stream.of(DateOrder.values())
            .flatMap(order -> Stream.ofNullable(DateText.day(expiry, order)))
            .map(YearMonth::from));
  }
}
