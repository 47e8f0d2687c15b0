package org.exdate.report;

import java.util.stream.Stream;
import org.exdate.adjust.Adjustment;
import org.exdate.report.xlsx.Book;
import org.exdate.report.xlsx.Listing;

final class DayWorkbook {
  static final String EXCEPTIONS = "Exceptions";

  private DayWorkbook() {}

  static Book of(DayReport report) {
    var book = new Book("Exdate " + report.totals().date(), Book.ROW_LIMIT);
    book.add(
        new Listing<>(
            EXCEPTIONS, "", ExceptionColumns.sheet(report.totals().date()), report.breaks()));
    try (Stream<Adjustment> rows = report.adjustments().stream()) {
      book.add(new Listing<>("Adjustments", "", DayColumns.ADJUSTMENTS, rows.limit(5000).toList()));
    }
    book.addHidden(Baseline.listing(report));
    return book;
  }
}
