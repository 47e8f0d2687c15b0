package org.exdate.report;

import java.time.LocalDate;
import java.util.List;
import org.exdate.carry.History;
import org.exdate.carry.Listed;
import org.exdate.report.table.Listing;
import org.exdate.report.table.Overview;
import org.exdate.report.table.ShownText;
import org.exdate.report.xlsx.Book;

/** exceptions.xlsx: its sheets, in order. */
final class DayWorkbook {
  static final String EXCEPTIONS = "Exceptions";

  private static final String HOW_TO_USE =
      "Largest exposure first. Type in the yellow columns: Owner, Status and Note."
          + " \"exdate breaks import\" takes them in, and so does the next run.";

  private DayWorkbook() {}

  /** {@code details} are the sheets that follow Cleared. */
  static Book of(
      DayReport report,
      Overview overview,
      List<Listed> ranked,
      List<Listing<?>> details,
      int rowLimit) {
    LocalDate day = report.totals().date();
    var book = new Book("Exdate " + day, overview, rowLimit);
    book.add(new Listing<>(EXCEPTIONS, HOW_TO_USE, ExceptionColumns.sheet(day), ranked));
    book.add(
        new Listing<>(
            "Cleared", aboutCleared(report), ExceptionColumns.AS_IT_STOOD, report.cleared()));
    details.forEach(book::add);
    book.addHidden(Baseline.listing(report));
    return book;
  }

  private static String aboutCleared(DayReport report) {
    String what = "Open on the last day run before this one, and gone today.";
    return report.cleared().size() < History.MOST_CLEARED
        ? what
        : what
            + " Only the first "
            + ShownText.count(History.MOST_CLEARED)
            + " are here; that day's "
            + DayFiles.EXCEPTIONS
            + " has them all.";
  }
}
