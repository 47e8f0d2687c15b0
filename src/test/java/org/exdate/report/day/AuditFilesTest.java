package org.exdate.report.day;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.exdate.domain.breaks.BreakView;
import org.exdate.domain.breaks.Cause;
import org.exdate.domain.breaks.ReviewState;
import org.exdate.domain.decision.SignOff;
import org.exdate.domain.result.Totals;
import org.exdate.report.audit.AuditFiles;
import org.exdate.report.audit.AuditReport;
import org.exdate.report.audit.AuditReport.Day;
import org.exdate.report.audit.AuditReport.Result;
import org.exdate.report.audit.ControlTrail;
import org.exdate.report.edits.WorkbookEdits;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class AuditFilesTest {
  private static final Instant AT = Instant.parse("2021-04-01T06:00:00Z");
  private static final Totals TOTALS = Reports.totals(Reports.DAY, 97, 1);

  @TempDir Path folder;

  @BeforeEach
  void write() throws IOException {
    BreakView open = Reports.listed("E1", "A", ReviewState.NONE);
    AuditFiles.write(
        new AuditReport(
            "2021-Q1",
            LocalDate.of(2021, 1, 1),
            LocalDate.of(2021, 3, 31),
            false,
            AT,
            "1.0",
            List.of(
                new Day(Reports.DAY, Result.REPRODUCED, "run-1", TOTALS, TOTALS, "ops", "", 0, ""),
                Day.notRun(Reports.DAY.plusDays(1), ""),
                new Day(
                    Reports.DAY.plusDays(2),
                    Result.ARCHIVE_DAMAGED,
                    "run-2",
                    TOTALS,
                    null,
                    "",
                    "b.csv has changed",
                    0,
                    "")),
            List.of(new AuditReport.Run("run-1", AT, "ops", "0.9", TOTALS, true)),
            List.of(new AuditReport.Input(Reports.DAY, "run-1", "broker", "b.csv", 1200, "abc123")),
            List.of(
                new AuditReport.Signed(new SignOff(Reports.DAY, "ops", AT, "ffff", ""), false),
                new AuditReport.Signed(
                    new SignOff(Reports.DAY, "ops", AT, Reports.DIGEST, ""), true)),
            List.of(new AuditReport.Applied(Reports.DAY, "90001", "n.txt", "A split", 12)),
            List.of(
                new AuditReport.Difference(
                    Reports.DAY,
                    AuditReport.Change.CHANGED,
                    open,
                    Reports.found(Cause.SIDE_REVERSED, "A", "", null, null))),
            List.of(open),
            ControlTrail.NONE),
        folder);
  }

  @Test
  void csvFilesListEveryDayAndDifference() throws IOException {
    assertThat(Files.readAllLines(folder.resolve("days.csv")))
        .map(line -> line.split(",", 3)[1])
        .containsExactly("result", "REPRODUCED", "NOT_RUN", "ARCHIVE_DAMAGED");
    assertThat(Files.readAllLines(folder.resolve("differences.csv")).get(1))
        .startsWith("2021-02-16,CHANGED,E1,QUANTITY,A,ABC1,")
        .endsWith(",USD,,SIDE_REVERSED,-4,6,,,,no,,,");
  }

  @Test
  void workbookGivesTheVerdictAndItsEvidence() throws IOException {
    try (XSSFWorkbook workbook = Sheets.open(folder.resolve("audit.xlsx"))) {
      assertThat(Sheets.lines(workbook.getSheet("Summary")))
          .containsSubsequence(
              "1 of 2 days with a run reproduced the recorded result. Without a run: 1 business day.",
                  "1|0|1|1|1|1",
              "2021-02-18|ARCHIVE_DAMAGED|run-2|b.csv has changed", "2021-02-17|NOT_RUN");
      assertThat(Sheets.lines(workbook.getSheet("Inputs")))
          .endsWith("2021-02-16|run-1|broker|b.csv|1,200|abc123");
      assertThat(Sheets.lines(workbook.getSheet("Sign-offs")).subList(1, 3))
          .map(line -> line.split("\\|", -1)[3])
          .containsExactly("no", "yes");
    }
  }

  @Test
  void summaryJoinsAStretchOfDaysWithoutARun() throws IOException {
    List<Day> days =
        Reports.DAY.datesUntil(Reports.DAY.plusDays(3)).map(date -> Day.notRun(date, "")).toList();
    AuditFiles.write(
        new AuditReport(
            "P",
            Reports.DAY,
            Reports.DAY.plusDays(2),
            false,
            AT,
            "1.0",
            days,
            List.of(),
            List.of(),
            List.of(),
            List.of(),
            List.of(),
            List.of(),
            ControlTrail.NONE),
        folder);
    try (XSSFWorkbook workbook = Sheets.open(folder.resolve("audit.xlsx"))) {
      assertThat(Sheets.lines(workbook.getSheet("Summary")))
          .endsWith("2021-02-16|NOT_RUN|3 business days, to 2021-02-18");
    }
  }

  @Test
  void auditWorkbookIsNotOneToImport() {
    assertThatThrownBy(() -> WorkbookEdits.read(folder.resolve("audit.xlsx"), "audit.xlsx"))
        .hasMessageStartingWith("audit.xlsx: not a workbook of exceptions");
  }
}
