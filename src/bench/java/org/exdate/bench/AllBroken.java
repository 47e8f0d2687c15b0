package org.exdate.bench;

import java.io.IOException;

/** A book in which every position breaks, against one a fifth of its size. */
final class AllBroken implements Scenario {
  @Override
  public void run(Lab lab) throws IOException {
    int size = lab.sizeOr(500_000);
    lab.compare(1, contender(lab, size), contender(lab, size / 5), "near 5, or less");
  }

  private static Contender contender(Lab lab, int size) throws IOException {
    var book = new Book(size, Book.Shape.SPREAD, 1, lab.seed());
    Home home = lab.home("home-" + size, book);
    return lab.exdate().firstRun(Lab.count(size, "exceptions"), home, book);
  }
}
