package org.exdate.report.day;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.exdate.domain.breaks.BreakView;
import org.exdate.domain.breaks.TrackedBreak;
import org.exdate.domain.position.Position;
import org.exdate.domain.result.DeliverableLine;
import org.exdate.domain.result.Rows;
import org.exdate.domain.result.Valuation;
import org.exdate.domain.terms.Adjustment;
import org.exdate.report.table.CsvTable;
import org.exdate.report.table.Listing;
import org.exdate.report.table.Overview;
import org.exdate.report.xlsx.ReportFolder;
import org.exdate.report.xlsx.WorkbookWriter;
import org.exdate.support.io.IoTask;
import org.exdate.support.io.Pipe;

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
          BookingsSheet.FILE,
          ADJUSTMENTS,
          PROBLEMS,
          DELIVERABLES,
          VALUATIONS,
          EXPIRED,
          JSON,
          PAGE);

  private static final int BREAKS_AT_ONCE = 250;

  private DayFiles() {}

  /**
   * Loads the workbook library, which takes longer than writing a usual day. Call it early, on a
   * spare thread.
   */
  public static void warmUp() {
    WorkbookWriter.warmUp();
  }

  /**
   * Writes every file of {@link #NAMES}. The report's lists are read from several threads at once,
   * and each of its {@link Rows} is read once.
   *
   * @param keeper is given each exception in order, so that it need not work out their details
   *     again
   * @param meanwhile other work, for the core that writing the workbook leaves idle
   * @throws IOException if any file fails. Every thread has ended by then, and the folder is unfit
   *     to publish.
   */
  public static void write(
      DayReport report, Path emptyFolder, Pipe.Sink<TrackedBreak> keeper, IoTask meanwhile)
      throws IOException {
    write(report, emptyFolder, keeper, meanwhile, WorkbookWriter.ROW_LIMIT);
  }

  static void write(
      DayReport report,
      Path emptyFolder,
      Pipe.Sink<TrackedBreak> keeper,
      IoTask meanwhile,
      int sheetRowLimit)
      throws IOException {
    var folder = new ReportFolder(emptyFolder);
    var breaks = new BreakTally(report.breaks(), report.totals().date());
    var bookings = new BookingsSheet(report.totals().date());
    var problems = new ProblemTally();
    SummarisingSheet<Adjustment> adjustments = SummarisingSheet.adjustments();
    SummarisingSheet<DeliverableLine> deliverables = SummarisingSheet.deliverables();
    SummarisingSheet<Valuation> valuations = SummarisingSheet.valuations();
    SummarisingSheet<Position> expired = SummarisingSheet.expired();
    IoTask.sideBySide(
        WorkbookWriter::warmUp,
        () ->
            Pipe.connect(
                BREAKS_AT_ONCE,
                keep -> writeBreaks(folder, report.breaks(), breaks, bookings, keep),
                keeper),
        folder.csv(PROBLEMS, DayColumns.PROBLEMS, report.problems(), problems::add),
        adjustments.csv(folder, report.adjustments()),
        () -> writeValues(folder, report.valuations(), valuations, deliverables),
        expired.csv(folder, report.expired()),
        folder.text(
            JSON, () -> SummaryJson.of(report.totals(), report.signOffs(), report.sources())));

    List<BreakView> ranked = breaks.ranked();
    Overview overview = DayOverview.of(report, breaks, ranked, problems);
    List<Listing<?>> details =
        List.of(
            bookings.listing(),
            adjustments.listing(),
            new NoticeListings(report).sheet(),
            deliverables.listing(),
            valuations.listing(),
            expired.listing(),
            problems.listing());
    IoTask.sideBySide(
        folder.workbook(
            WORKBOOK, () -> DayWorkbook.of(report, overview, ranked, details, sheetRowLimit)),
        folder.text(PAGE, () -> SummaryPage.of(report, overview, ranked)),
        meanwhile);
  }

  /** One pass for all, since a long list builds each exception when it is asked for. */
  private static void writeBreaks(
      ReportFolder folder,
      List<BreakView> rows,
      BreakTally tally,
      BookingsSheet bookings,
      Consumer<TrackedBreak> keep)
      throws IOException {
    try (Writer exceptionsOut = folder.writer(EXCEPTIONS);
        Writer bookingsOut = folder.writer(BookingsSheet.FILE)) {
      var exceptionsCsv = new CsvTable<>(ExceptionColumns.CSV, exceptionsOut);
      var bookingsCsv = new CsvTable<>(BookingsSheet.CSV, bookingsOut);
      for (BreakView row : rows) {
        exceptionsCsv.write(row);
        bookings.add(row.tracked(), bookingsCsv);
        tally.add(row);
        keep.accept(row.tracked());
      }
      exceptionsCsv.flush();
      bookingsCsv.flush();
    }
  }

  /** Two files in one pass, since working the rows out costs as much as writing them. */
  private static void writeValues(
      ReportFolder folder,
      Rows<Valuation> rows,
      SummarisingSheet<Valuation> valuations,
      SummarisingSheet<DeliverableLine> deliverables)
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
            for (DeliverableLine delivery : valuation.deliveries()) {
              deliverables.add(delivery);
              deliverablesCsv.write(delivery);
            }
          });
      valuationsCsv.flush();
      deliverablesCsv.flush();
    }
  }
}
