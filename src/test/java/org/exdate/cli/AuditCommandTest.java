package org.exdate.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.exdate.cli.RecordedHome.FIRST;
import static org.exdate.cli.RecordedHome.SECOND;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import org.apache.poi.ss.usermodel.DataFormatter;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.exdate.support.io.Disk;
import org.exdate.support.io.Sha256;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AuditCommandTest extends RecordedHomeTestBase {
  @Test
  void needsNothingButTheArchive(@TempDir Path elsewhere) throws IOException {
    RecordedHome.copy(home.path("data/archive"), elsewhere.resolve("data/archive"));
    home = new TestHome(elsewhere).write("config/exdate.yml", "symbols: {ABC: DEF}\n");

    // January has 19 business days, February 19 and March 23.
    assertThat(audit(0).out())
        .startsWith(
            "2021-Q1: 2 days reproduced, 0 different, 0 damaged; 59 business days without a run.");
    assertThat(auditedDays()).containsExactly(FIRST + ",REPRODUCED", SECOND + ",REPRODUCED");
    assertThat(home.rows("audit/2021-Q1", "differences.csv", "date")).isEmpty();
  }

  @Test
  void changesNoOutputNoRecordAndNoBreak() throws IOException {
    var output = RecordedHome.hashes(home.path("output"));
    var archive = RecordedHome.hashes(home.path("data/archive"));
    String breaks = home.exdate("breaks", "list").out();

    audit(0);

    Disk.deleteTree(home.path("output/audit"));
    assertThat(RecordedHome.hashes(home.path("output"))).isEqualTo(output);
    assertThat(RecordedHome.hashes(home.path("data/archive"))).isEqualTo(archive);
    assertThat(home.exdate("breaks", "list").out()).isEqualTo(breaks);
  }

  @Test
  void thePackHoldsRerunsHashesSignoffsAndAges() throws IOException {
    audit(0);

    assertThat(sheet("Runs"))
        .anyMatch(row -> row.matches(".*\\|2021-03-02-r1\\|.*\\|no\\|.*"))
        .anyMatch(row -> row.matches(".*\\|2021-03-02-r2\\|.*\\|yes\\|.*"));
    String book = "input/" + FIRST + "/broker/book.csv";
    String sha256 = Sha256.of(home.path(book));
    assertThat(sheet("Inputs")).anyMatch(row -> row.contains(book) && row.contains(sha256));
    assertThat(sheet("Sign-offs")).anyMatch(row -> row.contains("|reviewer|"));
    assertThat(sheet("Open at end")).anyMatch(row -> row.contains("|" + FIRST + "|1|"));
  }

  @Test
  void whatIsOpenAtTheEndHasOnlyWhatWasSaidByThen() throws IOException {
    audit(0);
    assertThat(sheet("Open at end")).noneMatch(row -> row.contains("desk-2"));

    String tomorrow = LocalDate.now(ZoneOffset.UTC).plusDays(1).toString();
    home.exdate("audit", "--from", FIRST, "--to", tomorrow);
    assertThat(sheet(FIRST + "_" + tomorrow, "Open at end"))
        .anyMatch(row -> row.contains("|desk-2|"));
  }

  @Test
  void earlierPacksAreKept() throws IOException {
    audit(0);
    var first = RecordedHome.hashes(home.path("output/audit/2021-Q1"));
    home.exdate("run", "--date", SECOND);

    audit(0);

    assertThat(home.rows("audit/2021-Q1", "days.csv", "run")).contains(SECOND + "-r3");
    assertThat(Disk.list(home.path("output/audit/earlier/2021-Q1")))
        .singleElement()
        .satisfies(kept -> assertThat(RecordedHome.hashes(kept)).isEqualTo(first));
  }

  @Test
  void rerunsTheSignedRunAndNamesALaterOne() throws IOException {
    home.day(FIRST, "A,ABC,100\n", "A,ABC,100\n").exdate("run", "--date", FIRST);

    home.exdate("audit", "--from", FIRST, "--to", SECOND);

    assertThat(
            home.rows(
                "audit/" + FIRST + "_" + SECOND,
                "days.csv",
                "run",
                "signed_by",
                "rerun_exceptions",
                "later_run"))
        .containsExactly(FIRST + "-r1,reviewer,1," + FIRST + "-r2", SECOND + "-r2,,1,");
    assertThat(sheet(FIRST + "_" + SECOND, "Summary"))
        .anyMatch(
            row -> row.contains("the sign-off does not cover the later run " + FIRST + "-r2"));
  }

  @Test
  void takesNoRunAndNoDigestFromTheDatabase() throws SQLException {
    String url = "jdbc:h2:file:" + home.path("data/exdate");
    try (var connection = DriverManager.getConnection(url, "sa", "");
        var statement = connection.createStatement()) {
      statement.execute("update run set digest = 'other', run_date = date '2020-01-02'");
    }

    audit(0);

    assertThat(auditedDays()).containsExactly(FIRST + ",REPRODUCED", SECOND + ",REPRODUCED");
  }

  @Test
  void aBareArchiveKeepsTheCalendarOfItsRuns() throws IOException {
    home.write("config/exdate.yml", "calendar: EURONEXT\n").exdate("run", "--date", SECOND);
    Files.delete(home.path("config/exdate.yml"));

    audit(0);

    // New York was shut on that Monday.
    assertThat(home.rows("audit/2021-Q1", "days.csv", "date")).contains("2021-01-18");
  }

  @ParameterizedTest
  @CsvSource({
    "audit, --quarter",
    "audit --quarter 2021-Q5, --quarter",
    "audit --from 2021-01-04, --to",
    "audit --quarter 2021-Q1 --from 2021-01-04 --to 2021-01-05, --quarter",
    "audit --from 1021-01-04 --to 2021-01-05, at most 30 years"
  })
  void refusesAWrongPeriod(String line, String named) {
    assertThat(home.exdate(2, line.split(" ")).err()).contains(named);
  }

  private List<String> sheet(String name) throws IOException {
    return sheet("2021-Q1", name);
  }

  private List<String> sheet(String period, String name) throws IOException {
    var rows = new ArrayList<String>();
    try (InputStream in =
            Files.newInputStream(home.path("output/audit/" + period + "/audit.xlsx"));
        var book = new XSSFWorkbook(in)) {
      for (Row row : book.getSheet(name)) {
        var cells = new StringJoiner("|");
        row.forEach(cell -> cells.add(new DataFormatter().formatCellValue(cell)));
        rows.add(cells.toString());
      }
    }
    return rows;
  }
}
