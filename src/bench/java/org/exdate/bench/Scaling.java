package org.exdate.bench;

import java.io.IOException;

/** A book against one a tenth of its size, in the same heap. */
final class Scaling implements Scenario {
  @Override
  public void run(Lab lab) throws IOException {
    int size = lab.sizeOr(10_000_000);
    lab.compare(3, contender(lab, size), contender(lab, size / 10), "at most 10");
  }

  private static Contender contender(Lab lab, int size) throws IOException {
    Book book = lab.book(size);
    return lab.exdate().firstRun(Lab.count(size, "a side"), lab.home("home-" + size, book), book);
  }
}
