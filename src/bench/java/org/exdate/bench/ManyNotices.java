package org.exdate.bench;

import java.io.IOException;
import java.util.List;
import java.util.stream.IntStream;

/** What a library of old notices adds to a run, once an earlier run has read them. */
final class ManyNotices implements Scenario {
  @Override
  public void run(Lab lab) throws IOException {
    int size = lab.sizeOr(10_000);
    List<Timing> medians = lab.race(5, contender(lab, size), contender(lab, 0));
    Lab.say("adds %.2f s (target: under 2)", medians.get(0).seconds() - medians.get(1).seconds());
  }

  private static Contender contender(Lab lab, int notices) throws IOException {
    Book book = lab.book(1000);
    Home home = lab.home("home-" + notices, book);
    home.writeNotices(
        IntStream.range(0, notices).mapToObj(Book::unheldRoot).toList(), Book.DAY.minusWeeks(6));
    return lab.exdate().run(Lab.count(notices, "more notices"), home, book, lab.runDayBefore(home));
  }
}
