package org.exdate.app.audit;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.exdate.report.audit.AuditReport;

/** Each day of an audit, and where its evidence pack is. */
public record AuditResult(
    Period period, List<AuditReport.Day> days, Optional<String> journalDamage, Path workbook) {
  /** Days without a run do not count against it. */
  public boolean isClean() {
    return journalDamage.isEmpty()
        && count(AuditReport.Result.DIFFERS) + count(AuditReport.Result.ARCHIVE_DAMAGED) == 0;
  }

  public long count(AuditReport.Result result) {
    return days.stream().filter(day -> day.result() == result).count();
  }
}
