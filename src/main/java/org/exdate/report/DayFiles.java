package org.exdate.report;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import org.exdate.report.xlsx.Book;

/** Everything that is published for a day. */
public final class DayFiles {
  public static final String WORKBOOK = "exceptions.xlsx";
  public static final List<String> NAMES =
      List.of(
          WORKBOOK,
          "exceptions.csv",
          "adjustments.csv",
          "problems.csv",
          "deliverables.csv",
          "valuations.csv",
          "expired.csv",
          "summary.json",
          "summary.html");

  private DayFiles() {}

  public static void warmUp() {
    try (var book = new Book("", Book.ROW_LIMIT)) {
      book.writeTo(OutputStream.nullOutputStream());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public static void write(DayReport report, Path emptyFolder) throws IOException {
    var folder = new Folder(emptyFolder);
    Folder.sideBySide(
        folder.csv("exceptions.csv", ExceptionColumns.CSV, report.breaks()::stream, row -> {}),
        folder.csv("adjustments.csv", DayColumns.ADJUSTMENTS, report.adjustments(), row -> {}),
        folder.csv("problems.csv", DayColumns.PROBLEMS, report.problems(), row -> {}),
        folder.csv("deliverables.csv", DayColumns.DELIVERABLES, report.deliveries(), row -> {}),
        folder.csv("valuations.csv", DayColumns.VALUATIONS, report.valuations(), row -> {}),
        folder.csv("expired.csv", DayColumns.EXPIRED, report.expired(), row -> {}),
        folder.text("summary.json", () -> SummaryJson.of(report.totals())),
        folder.text(
            "summary.html",
            () -> "<!doctype html><title>Exdate</title><p>" + Words.status(report.totals())),
        folder.workbook(WORKBOOK, () -> DayWorkbook.of(report)));
  }
}
