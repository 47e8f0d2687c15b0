package org.exdate.bench;

import java.io.IOException;

/** Books that must finish in the same heap: a very large one, and two with all their skew. */
final class Extremes implements Scenario {
  @Override
  public void run(Lab lab) throws IOException {
    int size = lab.sizeOr(10_000_000);
    finish(lab, 3 * size, Book.Shape.SPREAD, "a side");
    finish(lab, size, Book.Shape.ONE_ACCOUNT, "in one account");
    finish(lab, size, Book.Shape.ONE_ROOT, "in one root");
  }

  private static void finish(Lab lab, int size, Book.Shape shape, String what) throws IOException {
    var book = new Book(size, shape, 1000, lab.seed());
    Home home = lab.home(shape.name(), book);
    lab.race(1, lab.exdate().firstRun(Lab.count(size, what), home, book));
    home.forget();
  }
}
