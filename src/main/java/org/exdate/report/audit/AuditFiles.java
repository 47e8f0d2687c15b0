package org.exdate.report.audit;

import java.io.IOException;
import java.nio.file.Path;
import org.exdate.report.xlsx.ReportFolder;
import org.exdate.support.io.IoTask;

/** Everything that is published for an audit. */
public final class AuditFiles {
  private AuditFiles() {}

  /**
   * Writes audit.xlsx, days.csv and differences.csv. After a failure the folder is unfit to
   * publish.
   */
  public static void write(AuditReport report, Path emptyFolder) throws IOException {
    var folder = new ReportFolder(emptyFolder);
    IoTask.sideBySide(
        folder.csv("days.csv", AuditColumns.DAYS, report.days()::stream, row -> {}),
        folder.csv(
            "differences.csv", AuditColumns.DIFFERENCES, report.differences()::stream, row -> {}),
        folder.workbook("audit.xlsx", () -> AuditWorkbook.of(report)));
  }
}
