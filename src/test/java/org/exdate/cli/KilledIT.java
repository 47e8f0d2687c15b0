package org.exdate.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.exdate.cli.RecordedHome.DATABASE;
import static org.exdate.cli.RecordedHome.FIRST;
import static org.exdate.cli.RecordedHome.JOURNAL;
import static org.exdate.cli.RecordedHome.SECOND;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** {@code kill -9}, a seeded moment after each step begins. */
class KilledIT extends FaultTestBase {
  private static String undisturbedDigest = "";

  @BeforeAll
  static void runUndisturbed(@TempDir Path root) {
    TestHome undisturbed = correct(new TestHome(root));
    undisturbed.exdate("run");
    undisturbedDigest = undisturbed.summary(SECOND, "digest");
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource({
    "intake, 300",
    "notices, 30",
    "read, 150",
    "shares, 10",
    "match, 40",
    "explain, 80",
    "report, 300",
    "record, 200",
    "publish, 60"
  })
  void inAStepOfARun(String step, int withinMillis) throws Exception {
    typeIntoTheWorkbook("Status", "investigating");
    oldOutput = output();
    try (var run = new Launched(home, outside, "run")) {
      run.awaitLog("Executing step: [" + step + "]");
      run.killAfter(timing.nextInt(withinMillis));
    }

    assertOutputIsWhollyOldOrNew();
    assertRecovers();
    assertThat(home.summary(SECOND, "digest")).isEqualTo(undisturbedDigest);
    assertThat(home.rows(SECOND, "exceptions.csv", "account", "status"))
        .contains("A,investigating");
  }

  @Test
  void betweenRecordingAndPublishing() throws Exception {
    long recorded = Files.size(home.path(JOURNAL));
    try (var run = new Launched(home, outside, "run")) {
      run.await(() -> Files.size(home.path(JOURNAL)) > recorded);
    }

    assertOutputIsWhollyOldOrNew();
    assertRecovers();
    audit(0);
  }

  @ParameterizedTest(name = "{0}")
  @ValueSource(strings = {"Creating Schema History", "to version \"1", "to version \"2", "applied"})
  void whileTheDatabaseIsMade(String moment) throws Exception {
    Files.delete(home.path(DATABASE));
    try (var run = new Launched(home, outside, "run")) {
      run.awaitLog(moment);
      run.killAfter(timing.nextInt(150));
    }

    assertRecovers();
  }

  @Test
  void justAfterANoteIsAcknowledged() throws Exception {
    String id = home.rows(FIRST, "exceptions.csv", "id").get(0);
    try (var note = new Launched(home, outside, "breaks", "note", id, "--text", "Booked late")) {
      note.await(() -> note.said().contains(id));
    }

    assertRecovers();
    assertThat(home.read("output/" + SECOND + "/exceptions.csv")).contains("Booked late");
  }

  @ParameterizedTest(name = "audit {0}")
  @ValueSource(strings = {"rerun", "report"})
  void inAStepOfAnAudit(String step) throws Exception {
    audit(0);
    try (var audit = new Launched(home, outside, "audit", "--quarter", "2021-Q1")) {
      audit.awaitLog("Executing step: [" + step + "]");
      audit.killAfter(timing.nextInt(300));
    }

    assertThat(auditedDays()).containsExactly(FIRST + ",REPRODUCED", SECOND + ",REPRODUCED");
    audit(0);
    assertNoLeftovers();
  }

  private void typeIntoTheWorkbook(String heading, String text) throws IOException {
    Path file = home.path("output/" + SECOND + "/exceptions.xlsx");
    try (InputStream in = Files.newInputStream(file);
        var book = new XSSFWorkbook(in);
        OutputStream out = Files.newOutputStream(file)) {
      Sheet sheet = book.getSheet("Exceptions");
      for (Row row : sheet) {
        for (Cell cell : row) {
          if (cell.toString().equals(heading)) {
            sheet.getRow(row.getRowNum() + 1).getCell(cell.getColumnIndex()).setCellValue(text);
          }
        }
      }
      book.write(out);
    }
  }
}
