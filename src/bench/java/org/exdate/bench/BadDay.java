package org.exdate.bench;

import java.io.IOException;
import java.nio.file.Path;

/** A book in which one position in five breaks, against the same book on a good day. */
final class BadDay implements Scenario {
  private static final int STORED_BREAKS = 50_000;

  @Override
  public void run(Lab lab) throws IOException {
    int size = lab.sizeOr(1_000_000);
    lab.compare(3, contender(lab, size, 5), contender(lab, size, 1000), "at most 3");
    measureStorage(lab);
  }

  private static Contender contender(Lab lab, int size, int breakEvery) throws IOException {
    var book = new Book(size, Book.Shape.SPREAD, breakEvery, lab.seed());
    Home home = lab.home("home-" + breakEvery, book);
    return lab.exdate().firstRun(Lab.count(size / breakEvery, "breaks"), home, book);
  }

  private static void measureStorage(Lab lab) throws IOException {
    var book = new Book(STORED_BREAKS, Book.Shape.SPREAD, 1, lab.seed());
    Home home = lab.home("home-stored", book);
    lab.untimed(lab.exdate().firstRun("the day that is stored", home, book));
    Path data = home.folder().resolve("data");
    Lab.say(
        "%s store %.1f MB of archive, of which %.1f MB is the input, and %.1f MB of database (target: 14 MB in all)",
        Lab.count(STORED_BREAKS, "breaks"),
        Home.megabytes(data.resolve("archive")),
        Home.megabytes(home.folder().resolve("input")),
        Home.megabytes(data.resolve("exdate.mv.db")));
  }
}
