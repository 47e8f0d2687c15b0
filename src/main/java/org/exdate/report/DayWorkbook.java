package org.exdate.report;

import java.time.LocalDate;
import java.util.List;
import org.exdate.carry.Listed;
import org.exdate.report.table.Listing;
import org.exdate.report.table.Overview;
import org.exdate.report.xlsx.Book;

/** exceptions.xlsx: its sheets, in order. */
final class DayWorkbook {
  static final String EXCEPTIONS = "Exceptions";

  private static final String HOW_TO_USE =
      "Largest exposure first. Type in the yellow columns: Owner, Status and Note."
          + " \"exdate breaks import\" takes them in, and so does a rerun of this day.";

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
    book.add(new Listing<>("Cleared", "", ExceptionColumns.AS_IT_STOOD, report.cleared()));
    details.forEach(book::add);
    book.addHidden(Baseline.listing(report));
    return book;
  }
}
