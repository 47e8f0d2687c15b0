package org.exdate.bench;

import java.io.IOException;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.List;
import java.util.Set;

/** The audit of 63 business days against the run of one of them, and one position's history. */
final class Quarter implements Scenario {
  private static final LocalDate FIRST = LocalDate.of(2021, 1, 4);
  private static final LocalDate LAST = LocalDate.of(2021, 4, 5);
  private static final Set<LocalDate> HOLIDAYS =
      Set.of(LocalDate.of(2021, 1, 18), LocalDate.of(2021, 2, 15), LocalDate.of(2021, 4, 2));

  @Override
  public void run(Lab lab) throws IOException {
    int size = lab.sizeOr(50_000);
    Book book = lab.book(size);
    Home oneDay = lab.home("day", book);
    Home quarter = lab.home("quarter", book);
    List<LocalDate> days = FIRST.datesUntil(LAST.plusDays(1)).filter(Quarter::isOpen).toList();
    for (LocalDate day : days) {
      var ofDay = new Book(size, Book.Shape.SPREAD, 1000, lab.seed() + day.toEpochDay());
      quarter.writeDay(day, ofDay, new CsvFile());
    }
    lab.untimed(overQuarter(lab, "run", quarter, days.size()));
    // An audit exits with 0 only if it reproduced every day.
    lab.compare(
        3,
        overQuarter(lab, "audit", quarter, days.size()),
        lab.exdate()
            .run("run of " + Lab.count(size, "a side"), oneDay, book, lab.runDayBefore(oneDay)),
        "under 10");

    var firstDay = new Book(size, Book.Shape.SPREAD, 1000, lab.seed() + FIRST.toEpochDay());
    lab.race(
        3,
        history(lab, quarter, firstDay.broker().findFirst().orElseThrow(), days.size()),
        overQuarter(lab, "audit", quarter, days.size()));
  }

  private static Contender history(Lab lab, Home home, Row held, int days) {
    String row =
        String.join(
            ",",
            FIRST.toString(),
            held.account(),
            held.root(),
            held.expiry(),
            String.valueOf(held.putCall()));
    return lab.exdate()
        .command(
            "history over " + Lab.count(days, "days"),
            Step.NOTHING,
            lab.printed(row),
            "history",
            "--account=" + held.account(),
            "--symbol=" + held.root(),
            "--format=csv",
            "--home=" + home.folder());
  }

  private static Contender overQuarter(Lab lab, String command, Home home, int days) {
    return lab.exdate()
        .command(
            command + " of " + Lab.count(days, "days"),
            Step.NOTHING,
            Step.NOTHING,
            command,
            "--from=" + FIRST,
            "--to=" + LAST,
            "--home=" + home.folder());
  }

  private static boolean isOpen(LocalDate day) {
    return day.getDayOfWeek().compareTo(DayOfWeek.SATURDAY) < 0 && !HOLIDAYS.contains(day);
  }
}
