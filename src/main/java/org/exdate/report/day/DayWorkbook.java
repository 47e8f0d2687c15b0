package org.exdate.report.day;

import java.time.LocalDate;
import java.util.List;
import org.exdate.domain.breaks.BreakView;
import org.exdate.domain.breaks.TrackedBreak;
import org.exdate.report.table.Listing;
import org.exdate.report.table.Overview;
import org.exdate.report.xlsx.WorkbookWriter;
import org.exdate.support.text.EnglishText;

/** exceptions.xlsx: its sheets, in order. */
public final class DayWorkbook {
  public static final String EXCEPTIONS = "Exceptions";

  private static final String HOW_TO_USE =
      "Largest exposure first. Type in the yellow columns: Owner, Status and Note."
          + " \"exdate breaks import\" takes them in, and so does the next run.";

  private DayWorkbook() {}

  /** {@code details} are the sheets that follow Cleared. */
  static WorkbookWriter of(
      DayReport report,
      Overview overview,
      List<BreakView> ranked,
      List<Listing<?>> details,
      int rowLimit) {
    LocalDate day = report.totals().date();
    var workbook = new WorkbookWriter("Exdate " + day, overview, rowLimit);
    workbook.add(new Listing<>(EXCEPTIONS, HOW_TO_USE, ExceptionColumns.sheet(day), ranked));
    workbook.add(
        new Listing<>(
            "Cleared", aboutCleared(report), ExceptionColumns.AS_IT_STOOD, report.cleared()));
    details.forEach(workbook::add);
    workbook.addHidden(OriginalCellValues.listing(report));
    return workbook;
  }

  private static String aboutCleared(DayReport report) {
    String what = "Open on the last day run before this one, and gone today.";
    return report.cleared().size() < TrackedBreak.MOST_CLEARED
        ? what
        : what
            + " Only the first "
            + EnglishText.number(TrackedBreak.MOST_CLEARED)
            + " are here; that day's "
            + DayFiles.EXCEPTIONS
            + " has them all.";
  }
}
