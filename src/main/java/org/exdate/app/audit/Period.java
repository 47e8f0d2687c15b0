package org.exdate.app.audit;

import java.time.LocalDate;
import java.util.regex.Pattern;

/**
 * The days of an audit, both ends included.
 *
 * @param name that of its output folder
 */
public record Period(String name, LocalDate first, LocalDate last) {
  public static Period of(LocalDate first, LocalDate last) {
    return new Period(first + "_" + last, first, last);
  }

  public static Period quarterOf(LocalDate day) {
    int quarter = (day.getMonthValue() + 2) / 3;
    LocalDate first = LocalDate.of(day.getYear(), quarter * 3 - 2, 1);
    return new Period(day.getYear() + "-Q" + quarter, first, first.plusMonths(3).minusDays(1));
  }

  /** Reads {@code 2021-Q1}. */
  public static Period quarter(String text) {
    var parts = Pattern.compile("(\\d{4})-?[Qq]([1-4])").matcher(text);
    if (!parts.matches()) {
      throw new IllegalArgumentException("\"" + text + "\" is not a quarter such as 2021-Q1");
    }
    return quarterOf(
        LocalDate.of(Integer.parseInt(parts.group(1)), Integer.parseInt(parts.group(2)) * 3, 1));
  }

  public boolean contains(LocalDate day) {
    return !day.isBefore(first) && !day.isAfter(last);
  }
}
