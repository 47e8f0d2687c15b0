package org.exdate.report.audit;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Instant;
import org.exdate.report.xlsx.ReportFolder;
import org.exdate.support.io.IoTask;

/** Everything that is published for an audit. */
public final class AuditFiles {
  private AuditFiles() {}

  /** Writes audit.xlsx and its CSV files. After a failure the folder is unfit to publish. */
  public static void write(AuditReport report, Path emptyFolder) throws IOException {
    var folder = new ReportFolder(emptyFolder);
    IoTask.sideBySide(
        folder.csv("days.csv", AuditColumns.DAYS, report.days()::stream, row -> {}),
        folder.csv(
            "differences.csv", AuditColumns.DIFFERENCES, report.differences()::stream, row -> {}),
        folder.csv(
            "decisions.csv",
            AuditColumns.decisions(Instant::toString),
            report.trail().decisions()::stream,
            row -> {}),
        folder.csv(
            "settings.csv", AuditColumns.SETTINGS, report.trail().settings()::stream, row -> {}),
        folder.workbook("audit.xlsx", () -> AuditWorkbook.of(report)));
  }
}
