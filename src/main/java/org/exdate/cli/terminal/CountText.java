package org.exdate.cli.terminal;

import java.time.LocalDate;
import java.util.List;
import java.util.stream.Collectors;

/** Counts as a person would write them. */
public final class CountText {
  private CountText() {}

  public static String count(long count, String noun) {
    return number(count) + " " + noun + (count == 1 ? "" : "s");
  }

  public static String number(long count) {
    var digits = new StringBuilder(Long.toString(count));
    for (int at = digits.length() - 3; at > 0; at -= 3) {
      digits.insert(at, ',');
    }
    return digits.toString();
  }

  /** A few days by name, and many by their count and ends. */
  public static String days(List<LocalDate> days, String noun) {
    return days.size() <= 5
        ? days.stream().map(LocalDate::toString).collect(Collectors.joining(", "))
        : count(days.size(), noun) + " from " + days.get(0) + " to " + days.get(days.size() - 1);
  }
}
