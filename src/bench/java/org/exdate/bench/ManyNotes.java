package org.exdate.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;

/** A note on every break of a day, against a note on one of them. */
final class ManyNotes implements Scenario {
  @Override
  public void run(Lab lab) throws IOException {
    int size = lab.sizeOr(10_000);
    var book = new Book(size, Book.Shape.SPREAD, 1, lab.seed());
    Home home = lab.home("home", book);
    lab.untimed(lab.exdate().firstRun("the day", home, book));
    Step withoutNotes = home.checkpoint();
    List<String> rows = Files.readAllLines(home.exceptions(Book.DAY));
    String id = rows.get(1).substring(0, rows.get(1).indexOf(','));
    String all = Lab.count(rows.size() - 1, "exceptions");
    lab.compare(
        5,
        note(lab, home, all, withoutNotes, "--date=" + Book.DAY, "Noted on " + all),
        note(lab, home, "one of them", withoutNotes, id, id + " is open, with desk-2"),
        "under 2");
  }

  private static Contender note(
      Lab lab, Home home, String what, Step prepare, String selection, String answer) {
    return lab.exdate()
        .command(
            "note on " + what,
            prepare,
            lab.printed(answer),
            "breaks",
            "note",
            selection,
            "--owner=desk-2",
            "--text=Asked the broker",
            "--home=" + home.folder());
  }
}
