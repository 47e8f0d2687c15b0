package org.exdate.report.day;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.exdate.domain.decision.DaySignOffs;
import org.exdate.domain.result.Totals;
import org.exdate.domain.source.SourceStatus;
import org.exdate.support.io.Json;

/** summary.json. */
final class SummaryJson {
  private SummaryJson() {}

  static String of(Totals totals, DaySignOffs signOffs, List<SourceStatus> sources) {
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
          "within_tolerance": %d,
          "exceptions": %d,
          "digest": "%s",
          "signed_by": %s,
          "sources": [%s]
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
        requireNonNullElse(totals.withinTolerance(), 0L),
        totals.exceptions(),
        totals.digest(),
        new String(Json.write(signOffs.signedBy()), UTF_8),
        sources.isEmpty()
            ? ""
            : sources.stream()
                .map(SummaryJson::line)
                .collect(Collectors.joining(",\n    ", "\n    ", "\n  ")));
  }

  private record Source(String name, String state, List<String> files, long rows, int accounts) {}

  private static String line(SourceStatus source) {
    return new String(
        Json.write(
            new Source(
                source.name(),
                source.state().toString(),
                source.files(),
                source.rows(),
                source.accounts())),
        UTF_8);
  }
}
