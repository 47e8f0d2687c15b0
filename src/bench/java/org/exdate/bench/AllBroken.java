package org.exdate.bench;

import java.io.IOException;
import java.time.LocalDate;

/** A book in which every position breaks, against one a fifth of its size; and the day after. */
final class AllBroken implements Scenario {
  @Override
  public void run(Lab lab) throws IOException {
    int size = lab.sizeOr(500_000);
    var book = new Book(size, Book.Shape.SPREAD, 1, lab.seed());
    var smaller = new Book(size / 5, Book.Shape.SPREAD, 1, lab.seed());
    Home home = lab.home("home", book);
    lab.compare(
        1,
        contender(lab, home, book),
        contender(lab, lab.home("smaller", smaller), smaller),
        "near 5, or less");
    lab.race(1, dayAfter(lab, home, book));
  }

  private static Contender contender(Lab lab, Home home, Book book) {
    return lab.exdate().firstRun(Lab.count(book.positions(), "exceptions"), home, book);
  }

  /** It holds the first day's breaks in memory beside its own. */
  private static Contender dayAfter(Lab lab, Home home, Book book) throws IOException {
    LocalDate day = Book.DAY.plusDays(1);
    home.writeDay(day, book, new CsvFile());
    return lab.exdate()
        .command(
            "as many on the day after",
            home.checkpoint(),
            lab.printed(Lab.count(book.positions(), "exceptions")),
            "run",
            "--date=" + day,
            "--home=" + home.folder());
  }
}
