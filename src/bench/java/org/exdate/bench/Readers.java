package org.exdate.bench;

import java.io.IOException;

/** Runs whose clearing report is FIXML or a workbook, beside the same book as CSV. */
final class Readers implements Scenario {
  @Override
  public void run(Lab lab) throws IOException {
    Book book = lab.book(lab.sizeOr(1_000_000));
    lab.race(
        1,
        contender(lab, book, "CSV", new CsvFile()),
        contender(lab, book, "FIXML", new FixmlFile()),
        contender(lab, book, "XLSX", new XlsxFile()));
  }

  private static Contender contender(Lab lab, Book book, String name, PositionFile format)
      throws IOException {
    Home home = lab.home(name, book, format);
    return lab.exdate().firstRun(Lab.count(book.positions(), "rows of " + name), home, book);
  }
}
