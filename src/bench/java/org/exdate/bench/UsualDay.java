package org.exdate.bench;

import java.io.IOException;

/** A usual day beside one of ten rows, each in a home that has run the day before. */
final class UsualDay implements Scenario {
  @Override
  public void run(Lab lab) throws IOException {
    lab.race(9, contender(lab, lab.sizeOr(50_000)), contender(lab, 10));
  }

  private static Contender contender(Lab lab, int size) throws IOException {
    Book book = lab.book(size);
    Home home = lab.home("home-" + size, book);
    return lab.exdate().run(Lab.count(size, "a side"), home, book, lab.runDayBefore(home));
  }
}
