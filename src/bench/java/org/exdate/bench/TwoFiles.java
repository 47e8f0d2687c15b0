package org.exdate.bench;

import java.io.IOException;
import java.nio.file.Path;

/**
 * The broker's book in two files that share every account, and so are compared, against one file.
 */
final class TwoFiles implements Scenario {
  @Override
  public void run(Lab lab) throws IOException {
    Book book = lab.book(lab.sizeOr(10_000_000));
    Home split = lab.home("two", book);
    Path calls = split.broker(Book.DAY);
    new CsvFile()
        .write(book.broker().filter(row -> row.putCall() == 'C').iterator(), Book.DAY, calls);
    new CsvFile()
        .write(
            book.broker().filter(row -> row.putCall() == 'P').iterator(),
            Book.DAY,
            calls.resolveSibling("puts.csv"));
    lab.compare(
        5,
        lab.exdate().firstRun("two broker files", split, book),
        lab.exdate().firstRun("one", lab.home("one", book), book),
        "at most 1.15");
  }
}
