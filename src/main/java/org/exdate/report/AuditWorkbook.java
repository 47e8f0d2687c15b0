package org.exdate.report;

import org.exdate.report.xlsx.Book;
import org.exdate.report.xlsx.Listing;

/** audit.xlsx: the evidence for a review of a period. */
final class AuditWorkbook {
  private AuditWorkbook() {}

  static Book of(AuditReport report) {
    var book = new Book("Exdate audit " + report.period(), Book.ROW_LIMIT);
    book.add(new Listing<>("Days", "", AuditColumns.DAYS, report.days()));
    book.add(new Listing<>("Differences", "", AuditColumns.DIFFERENCES, report.differences()));
    book.add(new Listing<>("Runs", "", AuditColumns.RUNS, report.runs()));
    book.add(new Listing<>("Inputs", "", AuditColumns.INPUTS, report.inputs()));
    book.add(
        new Listing<>(
            "Sign-offs", "", AuditColumns.signatures(report.days()), report.signatures()));
    book.add(new Listing<>("Notices", "", AuditColumns.NOTICES, report.notices()));
    book.add(new Listing<>("Open at end", "", ExceptionColumns.AS_IT_STOOD, report.openAtEnd()));
    return book;
  }
}
