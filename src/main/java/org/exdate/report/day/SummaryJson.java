package org.exdate.report.day;

import java.util.Locale;
import org.exdate.domain.result.Totals;

/** summary.json. Its values are numbers and Exdate's own words, so nothing needs escaping. */
final class SummaryJson {
  private SummaryJson() {}

  static String of(Totals totals) {
    return String.format(
        Locale.ROOT,
        """
        {
          "date": "%s",
          "status": "%s",
          "broker_rows": %d,
          "clearing_rows": %d,
          "activity_rows": %d,
          "rejected_rows": %d,
          "adjusted_rows": %d,
          "expired_rows": %d,
          "matched": %d,
          "exceptions": %d,
          "digest": "%s"
        }
        """,
        totals.date(),
        totals.status(),
        totals.brokerRows(),
        totals.clearingRows(),
        totals.activityRows(),
        totals.rejectedRows(),
        totals.adjustedRows(),
        totals.expiredRows(),
        totals.matched(),
        totals.exceptions(),
        totals.digest());
  }
}
