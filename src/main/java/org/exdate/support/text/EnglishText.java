package org.exdate.support.text;

import java.time.Instant;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;

/** Small pieces of English that reports and messages share. */
public final class EnglishText {
  private static final int SHORT_DIGEST = 12;

  private EnglishText() {}

  /** {@code Missing at broker} for {@code MISSING_AT_BROKER}. */
  public static String of(Enum<?> constant) {
    String name = constant.name();
    return name.charAt(0) + name.substring(1).toLowerCase(Locale.ROOT).replace('_', ' ');
  }

  /** {@code 1 account} or {@code 1,200 accounts}. */
  public static String count(long count, String noun) {
    return number(count) + " " + noun + (count == 1 ? "" : "s");
  }

  /** {@code 1,200}. */
  public static String number(long count) {
    var digits = new StringBuilder(Long.toString(count));
    for (int at = digits.length() - 3; at > (count < 0 ? 1 : 0); at -= 3) {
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

  /** {@code 2021-02-16 18:30:05 UTC}. */
  public static String time(Instant at) {
    return at.truncatedTo(ChronoUnit.SECONDS).toString().replace("T", " ").replace("Z", " UTC");
  }

  public static String shortDigest(String digest) {
    return digest.substring(0, Math.min(digest.length(), SHORT_DIGEST));
  }
}
