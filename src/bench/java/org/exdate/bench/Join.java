package org.exdate.bench;

import java.io.IOException;

/** A whole run against DuckDB's bare join of the same files. */
final class Join implements Scenario {
  @Override
  public void run(Lab lab) throws IOException {
    Book book = lab.book(lab.sizeOr(10_000_000));
    Home home = lab.home("home", book);
    lab.compare(
        5,
        lab.exdate().firstRun("Exdate, " + Lab.count(book.positions(), "a side"), home, book),
        DuckDbJoin.on(home, book),
        "at most 1");
  }
}
