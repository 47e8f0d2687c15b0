package org.exdate.job;

import java.nio.file.Path;
import java.util.List;
import org.exdate.report.AuditReport;

/** Each day of an audit, and where its evidence pack is. */
public record AuditResult(Period period, List<AuditReport.Day> days, Path workbook) {
  /** Days without a run do not count against it. */
  public boolean isClean() {
    return count(AuditReport.Result.DIFFERS) + count(AuditReport.Result.ARCHIVE_DAMAGED) == 0;
  }

  public long count(AuditReport.Result result) {
    return days.stream().filter(day -> day.result() == result).count();
  }
}
