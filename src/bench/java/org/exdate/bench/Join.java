package org.exdate.bench;

import java.io.IOException;

/**
 * A whole run against DuckDB's bare join of the same files.
 *
 * @param statesMarkets whether every row states its market, currency and multiplier
 */
record Join(boolean statesMarkets) implements Scenario {
  @Override
  public void run(Lab lab) throws IOException {
    Book book = lab.book(lab.sizeOr(10_000_000));
    Home home = lab.home("home", book, statesMarkets ? new MarketsCsvFile() : new CsvFile());
    lab.compare(
        5,
        lab.exdate().firstRun("Exdate, " + Lab.count(book.positions(), "a side"), home, book),
        DuckDbJoin.on(home, book, statesMarkets),
        book.positions() < 10_000_000 ? "toward 1.5 at a million" : "at most 1");
  }
}
