package org.exdate.support.text;

import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.Locale;
import org.exdate.domain.result.Totals;
import org.exdate.report.table.ShownText;

/** Small pieces of English that the reports share. */
public final class EnglishText {
  private static final int SHORT_DIGEST = 12;

  private EnglishText() {}

  public static String status(Totals totals) {
    return totals.complete() ? "complete" : "incomplete";
  }

  /** {@code Missing at broker} for {@code MISSING_AT_BROKER}. */
  public static String of(Enum<?> constant) {
    String name = constant.name();
    return name.charAt(0) + name.substring(1).toLowerCase(Locale.ROOT).replace('_', ' ');
  }

  /** {@code 1 account} or {@code 1,200 accounts}. */
  public static String count(long count, String noun) {
    return ShownText.count(count) + " " + noun + (count == 1 ? "" : "s");
  }

  /** {@code 2021-02-16 18:30:05 UTC}. */
  public static String time(Instant at) {
    return at.truncatedTo(ChronoUnit.SECONDS).toString().replace("T", " ").replace("Z", " UTC");
  }

  public static String shortDigest(String digest) {
    return digest.substring(0, Math.min(digest.length(), SHORT_DIGEST));
  }
}
