package org.exdate.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Nothing that an analyst typed is ever lost. */
class WorkbookNotesTest {
  private static final String MONDAY = "2021-03-01";
  private static final String TUESDAY = "2021-03-02";
  private static final String WEDNESDAY = "2021-03-03";

  private final TestHome home;
  private final Path workbook;

  WorkbookNotesTest(@TempDir Path folder) {
    home = new TestHome(folder);
    workbook = home.path("output/" + MONDAY + "/exceptions.xlsx");
  }

  @BeforeEach
  void runMonday() {
    run(MONDAY, 90);
  }

  @Test
  void typingSurvivesSortingRerunsAndARebuild() throws IOException {
    Analyst.reorder(workbook);
    Analyst.type(workbook, "ABC", "Owner", "desk-1");
    Analyst.type(workbook, "ABC", "Status", "Investigating");
    Analyst.type(workbook, "XYZ", "Note", "Late <b>&\" trade\nbooks tomorrow");
    List<String> typed =
        List.of("ABC,desk-1,investigating,", "XYZ,,open,Late <b>&\" trade\nbooks tomorrow");

    assertThat(run(MONDAY, 90).err()).contains("Took in notes on 2 exceptions");
    assertThat(published(MONDAY)).isEqualTo(typed);
    home.exdate("rebuild");
    run(MONDAY, 90);
    assertThat(published(MONDAY)).isEqualTo(typed);
    home.exdate("verify");
  }

  @Test
  void anOlderDaysWorkbookStillCountsAndThatDayCanBeRunAgain() throws IOException {
    run(TUESDAY, 90);
    Analyst.type(workbook, "ABC", "Note", "Typed late");
    run(WEDNESDAY, 90);
    assertThat(published(WEDNESDAY)).contains("ABC,,open,Typed late");

    Analyst.type(home.path("output/" + WEDNESDAY + "/exceptions.xlsx"), "ABC", "Owner", "desk-3");
    run(MONDAY, 95);
    run(WEDNESDAY, 90);
    assertThat(published(WEDNESDAY)).contains("ABC,desk-3,open,Typed late");
    assertThat(home.rows(WEDNESDAY, "exceptions.csv", "id", "first_seen"))
        .isEqualTo(home.rows(MONDAY, "exceptions.csv", "id", "first_seen"));
  }

  @Test
  void twoCopiesAddUpAndAClashIsTold() throws IOException {
    Path first = copy("first.xlsx");
    Path second = copy("second.xlsx");
    Analyst.type(first, "ABC", "Owner", "desk-1");
    Analyst.type(first, "ABC", "Note", "Asked the broker");
    Analyst.type(first, "XYZ", "Status", "accepted");
    Analyst.type(second, "ABC", "Owner", "desk-2");
    Analyst.type(second, "ABC", "Note", "Asked the clearer");

    assertThat(take(first).err()).isEmpty();
    assertThat(take(second).err()).contains("the owner \"desk-2\" replaces \"desk-1\"");
    assertThat(take(first).out()).startsWith("Nothing new");
    assertThat(listed())
        .containsExactly("ABC,desk-2,open,Asked the broker | Asked the clearer", "XYZ,,accepted,");
    assertThat(home.exdate("breaks", "show", id("ABC")).out()).contains("desk-1", "desk-2");
  }

  @Test
  void aWorkbookSavedAgainDoesNotUndoALaterNote() throws IOException {
    Analyst.type(workbook, "ABC", "Owner", "desk-1");
    home.exdate("breaks", "note", id("ABC"), "--owner", "desk-2");
    Analyst.type(workbook, "XYZ", "Note", "Chased");
    run(MONDAY, 90);
    assertThat(published(MONDAY)).containsExactly("ABC,desk-2,open,", "XYZ,,open,Chased");
  }

  @Test
  void aWorkbookLeftOpenThroughARerunCountsWhenSaved() throws IOException {
    Path open = copy("open.xlsx");
    run(MONDAY, 40);
    Analyst.type(open, "ABC", "Status", "accepted");
    Analyst.type(open, "ABC", "Note", "Ten in transit");
    Files.copy(open, workbook, StandardCopyOption.REPLACE_EXISTING);

    assertThat(run(MONDAY, 40).err()).contains("the acceptance has lapsed");
    assertThat(published(MONDAY)).contains("ABC,,open,Ten in transit");
  }

  @Test
  void notesOutliveABreakThatARerunTakesAway() throws IOException {
    String id = id("ABC");
    Analyst.type(workbook, "ABC", "Note", "The file is wrong");
    run(MONDAY, 100);
    assertThat(home.exdate("breaks", "show", id).out()).contains("went away", "The file is wrong");
    run(MONDAY, 90);
    assertThat(published(MONDAY)).contains("ABC,,open,The file is wrong");
  }

  @ParameterizedTest
  @CsvSource({"Status, done", "ID, X0000000000"})
  void aWrongCellIsNamedAndNothingIsTakenIn(String heading, String text) throws IOException {
    Path copy = copy("copy.xlsx");
    Analyst.type(copy, "ABC", "Owner", "desk-1");
    String cell = Analyst.type(copy, "XYZ", heading, text);
    assertThat(home.exdate(2, "breaks", "import", copy.toString()).err()).contains(cell, text);
    assertThat(listed()).containsExactly("ABC,,open,", "XYZ,,open,");
  }

  @Test
  void aRefusedWorkbookIsKeptAsideAndCountsOnceCorrected() throws IOException {
    Analyst.type(workbook, "ABC", "Note", "Asked");
    String cell = Analyst.type(workbook, "XYZ", "Status", "done");
    assertThat(run(MONDAY, 90).err()).containsOnlyOnce(cell).contains("exceptions.kept-");
    assertThat(published(MONDAY)).containsExactly("ABC,,open,", "XYZ,,open,");

    Analyst.type(keptAside(), "XYZ", "Status", "accepted");
    take(keptAside());
    assertThat(listed()).containsExactly("ABC,,open,Asked", "XYZ,,accepted,");
  }

  @Test
  void anUnreadableWorkbookIsNeverOverwritten() throws IOException {
    Files.writeString(workbook, "half a save");
    assertThat(run(MONDAY, 90).err()).contains("cannot be read");
    run(MONDAY, 90);
    assertThat(keptAside()).hasContent("half a save");
    home.exdate("verify");
  }

  @Test
  void anotherHomesWorkbookIsRefused(@TempDir Path elsewhere) throws IOException {
    var other = new TestHome(elsewhere).day(MONDAY, "Z,KLM,1\n", "Z,KLM,2\n");
    other.exdate("run");
    Path theirs = other.path("output/" + MONDAY + "/exceptions.xlsx");
    String cell = Analyst.type(theirs, "KLM", "Note", "Not ours");
    assertThat(home.exdate(2, "breaks", "import", theirs.toString()).err())
        .contains(cell, "has no exception");
  }

  private TestHome.Result run(String day, int clearedAbc) {
    return home.day(day, "A,ABC,100\nB,XYZ,7\n", "A,ABC," + clearedAbc + "\nB,XYZ,8\n")
        .exdate("run", "--date", day);
  }

  private TestHome.Result take(Path file) {
    return home.exdate("breaks", "import", file.toString());
  }

  private Path copy(String name) throws IOException {
    return Files.copy(workbook, home.path(name));
  }

  private Path keptAside() throws IOException {
    try (Stream<Path> files = Files.list(workbook.getParent())) {
      return files.filter(file -> file.toString().contains(".kept-")).findFirst().orElseThrow();
    }
  }

  private String id(String symbol) {
    int row = home.rows(MONDAY, "exceptions.csv", "symbol").indexOf(symbol);
    return home.rows(MONDAY, "exceptions.csv", "id").get(row);
  }

  private List<String> published(String day) {
    return home.rows(day, "exceptions.csv", "symbol", "owner", "status", "note");
  }

  private List<String> listed() {
    return home.exdate("breaks", "list", "--format", "csv")
        .rows("symbol", "owner", "status", "note");
  }
}
