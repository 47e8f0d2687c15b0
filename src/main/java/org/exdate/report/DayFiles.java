package org.exdate.report;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.exdate.adjust.Adjustment;
import org.exdate.carry.Listed;
import org.exdate.contract.Position;
import org.exdate.disk.Task;
import org.exdate.report.table.CsvTable;
import org.exdate.report.table.Listing;
import org.exdate.report.table.Overview;
import org.exdate.report.xlsx.Book;
import org.exdate.valuation.Delivery;
import org.exdate.valuation.Valuation;

/** Everything that is published for a day. */
public final class DayFiles {
  public static final String WORKBOOK = "exceptions.xlsx";
  static final String EXCEPTIONS = "exceptions.csv";
  static final String ADJUSTMENTS = "adjustments.csv";
  static final String PROBLEMS = "problems.csv";
  static final String DELIVERABLES = "deliverables.csv";
  static final String VALUATIONS = "valuations.csv";
  static final String EXPIRED = "expired.csv";
  private static final String JSON = "summary.json";
  private static final String PAGE = "summary.html";

  public static final List<String> NAMES =
      List.of(
          WORKBOOK,
          EXCEPTIONS,
          ADJUSTMENTS,
          PROBLEMS,
          DELIVERABLES,
          VALUATIONS,
          EXPIRED,
          JSON,
          PAGE);

  private DayFiles() {}

  /**
   * Loads the workbook library, which takes longer than writing a usual day. Call it early, on a
   * spare thread.
   */
  public static void warmUp() {
    Book.warmUp();
  }

  /**
   * Writes every file of {@link #NAMES}. The report's lists are read from several threads at once,
   * and each of its {@link Rows} is read once.
   *
   * @param meanwhile other work, for the core that writing the workbook leaves idle
   * @throws IOException if any file fails. Every thread has ended by then, and the folder is unfit
   *     to publish.
   */
  public static void write(DayReport report, Path emptyFolder, Task meanwhile) throws IOException {
    write(report, emptyFolder, meanwhile, Book.ROW_LIMIT);
  }

  static void write(DayReport report, Path emptyFolder, Task meanwhile, int sheetRowLimit)
      throws IOException {
    var folder = new Folder(emptyFolder);
    var breaks = new BreakTally(report.breaks(), report.totals().date());
    var problems = new ProblemTally();
    LongSheet<Adjustment> adjustments = LongSheet.adjustments();
    LongSheet<Delivery> deliverables = LongSheet.deliverables();
    LongSheet<Valuation> valuations = LongSheet.valuations();
    LongSheet<Position> expired = LongSheet.expired();
    Task.sideBySide(
        Book::warmUp,
        folder.csv(EXCEPTIONS, ExceptionColumns.CSV, report.breaks()::stream, breaks::add),
        folder.csv(PROBLEMS, DayColumns.PROBLEMS, report.problems(), problems::add),
        adjustments.csv(folder, report.adjustments()),
        () -> writeValues(folder, report.valuations(), valuations, deliverables),
        expired.csv(folder, report.expired()),
        folder.text(JSON, () -> SummaryJson.of(report.totals())));

    List<Listed> ranked = breaks.ranked();
    Overview overview = DayOverview.of(report, breaks, ranked, problems);
    List<Listing<?>> details =
        List.of(
            adjustments.listing(),
            new NoticeListings(report).sheet(),
            deliverables.listing(),
            valuations.listing(),
            expired.listing(),
            problems.listing());
    Task.sideBySide(
        folder.workbook(
            WORKBOOK, () -> DayWorkbook.of(report, overview, ranked, details, sheetRowLimit)),
        folder.text(PAGE, () -> SummaryPage.of(report, overview, ranked)),
        meanwhile);
  }

  /** Two files in one pass, since working the rows out costs as much as writing them. */
  private static void writeValues(
      Folder folder,
      Rows<Valuation> rows,
      LongSheet<Valuation> valuations,
      LongSheet<Delivery> deliverables)
      throws IOException {
    try (Stream<Valuation> stream = rows.stream();
        Writer valuationsOut = folder.writer(VALUATIONS);
        Writer deliverablesOut = folder.writer(DELIVERABLES)) {
      var valuationsCsv = new CsvTable<>(DayColumns.VALUATIONS, valuationsOut);
      var deliverablesCsv = new CsvTable<>(DayColumns.DELIVERABLES, deliverablesOut);
      stream.forEachOrdered(
          valuation -> {
            valuations.add(valuation);
            valuationsCsv.write(valuation);
            for (Delivery delivery : valuation.deliveries()) {
              deliverables.add(delivery);
              deliverablesCsv.write(delivery);
            }
          });
      valuationsCsv.flush();
      deliverablesCsv.flush();
    }
  }
}
