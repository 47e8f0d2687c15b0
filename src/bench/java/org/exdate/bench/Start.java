package org.exdate.bench;

import java.io.IOException;

/** The commands that need neither Spring nor the database. */
final class Start implements Scenario {
  @Override
  public void run(Lab lab) throws IOException {
    Home home = lab.home("home", lab.book(lab.sizeOr(10)));
    String file = home.broker(Book.DAY).toString();
    String memo = home.memo(Book.touchedRoots().get(0)).toString();
    String where = "--home=" + home.folder();
    lab.race(
        9,
        command(lab, "--help", "--help"),
        command(lab, "positions", "positions", file, where),
        command(lab, "notice show", "notice", "show", memo, where));
  }

  private static Contender command(Lab lab, String name, String... arguments) {
    return lab.exdate().command(name, Step.NOTHING, Step.NOTHING, arguments);
  }
}
