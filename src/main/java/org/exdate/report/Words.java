package org.exdate.report;

import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.Locale;

/** Small pieces of English that the reports share. */
final class Words {
  private static final int SHORT_DIGEST = 12;

  private Words() {}

  static String status(Totals totals) {
    return totals.complete() ? "complete" : "incomplete";
  }

  /** {@code 1 account} or {@code 1,200 accounts}. */
  static String count(long count, String noun) {
    return String.format(Locale.ROOT, "%,d %s%s", count, noun, count == 1 ? "" : "s");
  }

  /** {@code 2021-02-16 18:30:05 UTC}. */
  static String time(Instant at) {
    return at.truncatedTo(ChronoUnit.SECONDS).toString().replace("T", " ").replace("Z", " UTC");
  }

  static String shortDigest(String digest) {
    return digest.substring(0, Math.min(digest.length(), SHORT_DIGEST));
  }
}
