package org.exdate.report.day;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.exdate.domain.breaks.BreakView;
import org.exdate.domain.breaks.Cause;
import org.exdate.domain.breaks.ReviewState;
import org.exdate.domain.breaks.TrackedBreak;
import org.exdate.domain.contract.Deliverable;
import org.exdate.domain.contract.Market;
import org.exdate.domain.decision.DaySignOffs;
import org.exdate.domain.decision.SignOff;
import org.exdate.domain.result.NoticeUse;
import org.exdate.domain.terms.ClassKind;
import org.exdate.domain.terms.ClassTerms;
import org.exdate.domain.terms.Notice;
import org.exdate.support.error.Problem;
import org.exdate.support.error.SourceLine;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DayWorkbookTest {
  @TempDir Path folder;

  @Test
  void opensOnTheSummaryAndHasEverySheetOnAnEmptyDay() throws IOException {
    var report = new Reports();
    report.matched = 0;
    try (XSSFWorkbook workbook = Sheets.open(report.writeTo(folder))) {
      assertThat(visibleSheets(workbook))
          .containsExactly(
              "Summary",
              "Exceptions",
              "Cleared",
              "Bookings",
              "Adjustments",
              "Notices",
              "Deliverables",
              "Valuations",
              "Expired",
              "Problems");
      assertThat(workbook.getActiveSheetIndex()).isZero();
      assertThat(Sheets.lines(workbook.getSheet("Summary"))).contains("n/a|0|0|0|0|0");
    }
  }

  @Test
  void summaryGroupsByRootCauseAndNeverAddsCurrencies() throws IOException {
    Reports report =
        Reports.of(
            late("E1", "A", "100.50", "USD", 0),
            late("E2", "A", "2000", "USD", 3),
            late("E3", "B", "70", "EUR", 3),
            late("E4", "B", null, "EUR", 21),
            late("E5", "B", "5", null, 0));
    report.cleared = List.of(Reports.listed("E0", "A", ReviewState.NONE));

    try (XSSFWorkbook workbook = Sheets.open(report.writeTo(folder))) {
      XSSFSheet summary = workbook.getSheet("Summary");
      // 97 / 102 = 0.950980...
      assertThat(Sheets.lines(summary))
          .contains(
              "95.09%|97|5|2|1|0",
              "The broker has not applied 90001: 5 positions in 2 accounts|70.00 EUR; 2,100.50 USD; 1 in no stated currency; 1 not valued");
      assertThat(summary.getDrawingPatriarch().getCharts()).hasSize(2);
      assertThat(Sheets.lines(workbook.getSheet("Chart 2")))
          .contains("First day|2", "1 to 2 days|0", "3 to 5 days|2", "Over 20 days|1");
    }
  }

  @Test
  void clearedBreaksAreAllCountedWhenTheirListIsCutShort() throws IOException {
    Reports report = Reports.of(late("E1", "A", "1", "USD", 1), late("E2", "A", "1", "USD", 0));
    report.trend = List.of(Reports.totals(Reports.DAY.minusDays(1), 0, 50_000));
    report.cleared =
        Collections.nCopies(TrackedBreak.MOST_CLEARED, Reports.listed("E0", "A", ReviewState.NONE));
    report.writeTo(folder);
    assertThat(folder.resolve("summary.html"))
        .content()
        .contains("<strong>49,999</strong><span>Cleared today");
  }

  @Test
  void summarySaysWhyARunIsIncomplete() throws IOException {
    var report = new Reports();
    report.complete = false;
    report.problems =
        () ->
            Stream.of(
                Problem.warning(Problem.Kind.SUSPECT_FILE, "c.csv", 0, "is old"),
                Problem.rejectedRow(new SourceLine("b.csv", 4), "no quantity"));

    assertThat(lines(report, "Summary"))
        .anyMatch(
            line ->
                line.startsWith("INCOMPLETE: 1 rejected row.")
                    && line.endsWith("1 warning: see Problems."))
        .containsSubsequence("Rejected row|b.csv:4: no quantity", "Suspect file|c.csv: is old");
  }

  @Test
  void summarySaysWhetherTheSignOffStillCovers() throws IOException {
    var report = new Reports();
    Instant at = Instant.parse("2021-02-16T22:05:00Z");
    var signed = List.of(new SignOff(Reports.DAY, "ops", at, Reports.DIGEST, ""));
    report.signOffs = new DaySignOffs(signed, signed);
    assertThat(lines(report, "Summary"))
        .contains("Signed off by ops at 2021-02-16 22:05:00 UTC, for this result.");

    report.signOffs = new DaySignOffs(signed, List.of());
    assertThat(lines(report, "Summary"))
        .contains(
            "The sign-off by ops at 2021-02-16 22:05:00 UTC no longer covers this result: positions or exceptions have changed since.");
  }

  @Test
  void exceptionsAreRankedAndReadyToWorkIn() throws IOException {
    Reports report =
        Reports.of(
            late("E1", "A", null, "USD", 0),
            late("E2", "A", "5", "USD", 0),
            late("E3", "00456", "70.25", "USD", 4));

    try (XSSFWorkbook workbook = Sheets.open(report.writeTo(folder))) {
      XSSFSheet sheet = workbook.getSheet("Exceptions");
      assertThat(Sheets.lines(sheet).subList(2, 5))
          .map(line -> line.substring(0, 6))
          .containsExactly("E3|NOT", "E2|new", "E1|new");
      assertThat(Sheets.below(sheet, "Account", 1).getStringCellValue()).isEqualTo("00456");
      assertThat(Sheets.below(sheet, "Exposure", 1).getNumericCellValue()).isEqualTo(70.25);
      assertThat(Sheets.below(sheet, "Expiry", 1).getLocalDateTimeCellValue())
          .isEqualTo(Reports.EXPIRY.atStartOfDay());
      assertThat(sheet.getPaneInformation().getHorizontalSplitPosition()).isEqualTo((short) 2);
      assertThat(sheet.getCTWorksheet().getAutoFilter().getRef()).isEqualTo("A2:AI5");
      assertThat(
              sheet.getDataValidations().get(0).getValidationConstraint().getExplicitListValues())
          .containsExactly("open", "investigating", "accepted");
    }
  }

  @Test
  void anyTextStaysText() throws IOException {
    Reports report =
        Reports.of(
            Stream.of(
                    "=1+1", "<b>&\"", "a\u0000b\uD83D", "_x0041_ \uD83D\uDE00", "x".repeat(40_000))
                .map(account -> Reports.listed("E" + account.hashCode(), account, ReviewState.NONE))
                .toArray(BreakView[]::new));

    try (XSSFWorkbook workbook = Sheets.open(report.writeTo(folder))) {
      assertThat(
              IntStream.rangeClosed(1, 5)
                  .mapToObj(
                      row ->
                          Sheets.below(workbook.getSheet("Exceptions"), "Account", row)
                              .getStringCellValue()))
          .containsExactly(
              "=1+1", "<b>&\"", "a\uFFFDb\uFFFD", "_x0041_ \uD83D\uDE00", "x".repeat(32_766) + "…");
    }
  }

  @Test
  void exceptionsContinuePastTheRowLimit() throws IOException {
    DayFiles.write(
        Reports.of(
                late("E1", "A", "3", "USD", 0),
                late("E2", "A", "2", "USD", 0),
                late("E3", "A", "1", "USD", 0))
            .build(),
        folder,
        breaks -> {},
        () -> {},
        2);

    try (XSSFWorkbook workbook = Sheets.open(folder.resolve(DayFiles.WORKBOOK))) {
      assertThat(Sheets.lines(workbook.getSheet("Exceptions")).get(0))
          .endsWith("Rows 1 to 2 of 3. The list continues on the sheet Exceptions 2.");
      assertThat(Sheets.lines(workbook.getSheet("Exceptions 2")))
          .hasSize(3)
          .last()
          .asString()
          .startsWith("E3|");
    }
  }

  @Test
  void aSheetTooLongToPrepareInMemoryHasEveryRow() throws IOException {
    var report = new Reports();
    report.breaks =
        IntStream.range(0, 5_001).mapToObj(i -> late("E" + i, "A", "1", "USD", 0)).toList();

    assertThat(lines(report, "Exceptions"))
        .filteredOn(line -> line.matches("(?s)E\\d+\\|.*"))
        .hasSize(5_001)
        .doesNotHaveDuplicates()
        .as("each cell is in the column that it has in a short sheet")
        .contains(lines(Reports.of(late("E7", "A", "1", "USD", 0)), "Exceptions").get(2));
  }

  @Test
  void longSheetIsSummarisedAndItsCsvKeepsEveryRow() throws IOException {
    var report = new Reports();
    report.valuations = () -> IntStream.range(0, 5_001).mapToObj(i -> Reports.valuation("A" + i));

    List<String> lines = lines(report, "Deliverables");

    assertThat(lines.get(0))
        .startsWith(
            "5,001 rows, summarised by notice, root and component. deliverables.csv has every row.")
        .contains("NSCC");
    assertThat(lines)
        .hasSize(3)
        .endsWith("90001|ABC1|XYZ|20|10|yes|yes|000000AA1|5,001|-1,000,200");
    assertThat(Files.readAllLines(folder.resolve("deliverables.csv"))).hasSize(5_002);
  }

  @Test
  void floodOfRejectedRowsDoesNotHideAnotherProblem() throws IOException {
    var report = new Reports();
    report.problems =
        () ->
            Stream.concat(
                IntStream.rangeClosed(1, 5_001)
                    .mapToObj(line -> Problem.rejectedRow(new SourceLine("b.csv", line), "bad")),
                Stream.of(Problem.warning(Problem.Kind.SUSPECT_FILE, "c.csv", 0, "is old")));

    assertThat(lines(report, "Problems"))
        .startsWith("The first 5,000 of each kind, of 5,002 problems. problems.csv has every row.")
        .endsWith("SUSPECT_FILE|c.csv|is old|no");
  }

  @Test
  void noticesShowWhatIsProvisionalAndWhatIsComing() throws IOException {
    ClassTerms terms =
        ClassTerms.builder(Reports.DAY.plusDays(2), ClassKind.OPTION, "ABC")
            .newRoot("ABC1")
            .deliverable(new Deliverable(List.of(Reports.delivery("A").component())))
            .build();
    var report = new Reports();
    report.notices =
        List.of(new NoticeUse(Notice.ready("90001", Market.OCC, terms), 0, true, List.of("ABC")));

    try (XSSFWorkbook workbook = Sheets.open(report.writeTo(folder))) {
      assertThat(Sheets.lines(workbook.getSheet("Summary")))
          .contains("90001|coming|2021-02-18|ABC|0");
      assertThat(
              Sheets.below(workbook.getSheet("Notices"), "Provisional terms", 1)
                  .getStringCellValue())
          .isEqualTo("20 XYZ");
    }
  }

  @Test
  void noticeThatStartsTodayIsShownEvenIfTheBrokerAppliedIt() throws IOException {
    ClassTerms terms =
        ClassTerms.builder(Reports.DAY, ClassKind.OPTION, "ABC").newRoot("ABC1").build();
    var report = new Reports();
    report.notices =
        List.of(new NoticeUse(Notice.ready("90001", Market.OCC, terms), 0, false, List.of("ABC")));
    assertThat(lines(report, "Summary")).contains("90001|takes effect|2021-02-16|ABC|0");
  }

  private List<String> lines(Reports report, String sheet) throws IOException {
    try (XSSFWorkbook workbook = Sheets.open(report.writeTo(folder))) {
      return Sheets.lines(workbook.getSheet(sheet));
    }
  }

  private static List<String> visibleSheets(XSSFWorkbook workbook) {
    return StreamSupport.stream(workbook.spliterator(), false)
        .filter(sheet -> !workbook.isSheetVeryHidden(workbook.getSheetIndex(sheet)))
        .map(Sheet::getSheetName)
        .toList();
  }

  private static BreakView late(
      String id, String account, String exposure, String currency, int age) {
    return Reports.listed(
        id,
        Reports.found(Cause.NOT_ADJUSTED_AT_BROKER, account, "90001", exposure, currency),
        age,
        ReviewState.NONE);
  }
}
