package org.exdate.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BreaksCommandTest {
  // The Monday between them is a holiday.
  private static final String FRIDAY = "2021-02-12";
  private static final String TUESDAY = "2021-02-16";

  private final TestHome home;

  BreaksCommandTest(@TempDir Path folder) {
    home = new TestHome(folder).day(FRIDAY, "A,ABC,100\nC,OLD,1\n", "A,ABC,90\n");
  }

  @Test
  void listFiltersByAgeOwnerAccountCauseAndStatus() {
    home.day(TUESDAY, "A,ABC,100\nB,XYZ,7\n", "A,ABC,90\nD,XYZ,7\n").exdate("run");
    String id = firstId().toLowerCase(Locale.ROOT);
    home.exdate("breaks", "note", id, "--owner", "Desk-1", "--status", "investigating");

    assertThat(list()).containsExactly("ABC,1", "XYZ,0");
    assertThat(list("--min-age", "1")).containsExactly("ABC,1");
    assertThat(list("--owner", "desk-1")).containsExactly("ABC,1");
    assertThat(list("--owner", "")).containsExactly("XYZ,0");
    assertThat(list("--account", "B")).containsExactly("XYZ,0");
    assertThat(list("--cause", "wrong_account")).containsExactly("XYZ,0");
    assertThat(list("--status", "investigating")).containsExactly("ABC,1");
    assertThat(list("--date", FRIDAY)).containsExactly("ABC,0", "OLD,0");
    assertThat(home.exdate("breaks", "list").out())
        .contains(firstId(), "Desk-1", "2 exceptions on " + TUESDAY);
  }

  @Test
  void acceptanceHoldsUntilTheBreakChanges() {
    home.exdate("run");
    home.exdate("breaks", "note", firstId(), "--status", "accepted");
    home.day(TUESDAY, "A,ABC,110\n", "A,ABC,100\n").exdate("run");
    home.day("2021-02-17", "A,ABC,110\n", "A,ABC,99\n").exdate("run");

    assertThat(home.rows(TUESDAY, "exceptions.csv", "id", "status"))
        .containsExactly(firstId() + ",accepted");
    assertThat(home.rows("2021-02-17", "exceptions.csv", "id", "status", "age"))
        .containsExactly(firstId() + ",open,2");
  }

  @Test
  void unknownIdOrStatusIsRefused() {
    home.exdate("run");
    assertThat(home.exdate(2, "breaks", "note", "nope", "--text", "x").err()).contains("nope");
    assertThat(home.exdate(2, "breaks", "note", firstId(), "--status", "done").err())
        .contains("--status", "done");
    assertThat(home.exdate(2, "breaks", "note", firstId()).err()).contains("nothing to note");
  }

  private String firstId() {
    return home.rows(FRIDAY, "exceptions.csv", "id").get(0);
  }

  private List<String> list(String... filter) {
    Stream<String> line =
        Stream.concat(Stream.of("breaks", "list", "--format", "csv"), Stream.of(filter));
    return home.exdate(line.toArray(String[]::new)).rows("symbol", "age");
  }
}
