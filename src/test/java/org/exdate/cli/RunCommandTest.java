package org.exdate.cli;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RunCommandTest {
  private static final String DAY = "2021-02-16";
  private static final String NEXT = "2021-02-17";
  private static final String CLEARING = "input/" + DAY + "/clearing/report.csv";

  private TestHome home;

  @BeforeEach
  void writeADay(@TempDir Path folder) {
    home = new TestHome(folder).day(DAY, "A,ABC,5\nA,DEF,3\n", "A,DEF,3\nA,ABC,4\n");
  }

  @Test
  void publishesEveryFileAndEndsWithAFewLines() {
    TestHome.Result result = home.exdate("run");
    assertThat(result.out().lines())
        .containsExactly(
            "2021-02-16: complete. 1 position matched, 1 exception, 0 rows adjusted.",
            "  1 QUANTITY",
            "  Workbook: " + home.path("output/2021-02-16/exceptions.xlsx"));
    assertThat(result.err()).isEmpty();
    assertThat(home.rows(DAY, "exceptions.csv", "difference", "broker_source", "clearing_source"))
        .containsExactly("1,input/2021-02-16/broker/book.csv:2," + CLEARING + ":3");
    for (String name :
        new String[] {
          "exceptions.xlsx",
          "adjustments.csv",
          "problems.csv",
          "deliverables.csv",
          "valuations.csv",
          "summary.html"
        }) {
      assertThat(home.path("output/" + DAY).resolve(name)).isNotEmptyFile();
    }
    home.exdate(1, "run", "--date", DAY, "--fail-on-breaks");
  }

  @Test
  void aBareRunDoesOnlyWhatIsNewOrChanged() {
    home.exdate("run");
    assertThat(home.exdate("run").out()).startsWith("Nothing to do");
    home.day(NEXT, "A,ABC,5\n", "A,ABC,5.0\n");
    assertThat(home.exdate("run").out()).contains(NEXT).doesNotContain(DAY);
    home.day(DAY, "A,ABC,5\nA,DEF,3\n", "A,DEF,3\nA,ABC,5\n");
    assertThat(home.exdate("run").out()).contains(DAY).doesNotContain(NEXT);
    assertThat(home.summary(DAY, "exceptions")).isEqualTo("0");
  }

  @Test
  void aBareRunSaysWhatItLeavesIncompleteOrOnOldSettings() {
    home.day(DAY, "A,ABC,five\n", "B,ABC,5\n").exdate(4, "run");
    assertThat(home.exdate("run").out())
        .contains("still INCOMPLETE: " + DAY)
        .doesNotContain("settings");
    String advice = "To apply them: exdate run --date " + DAY;
    home.write("config/exdate.yml", "accounts: {A: B}\n");
    assertThat(home.exdate("run").out()).contains(advice);
    home.exdate(4, "run", "--date", DAY);
    assertThat(home.exdate("run").out()).doesNotContain(advice);
    home.write("input/dividends.csv", "symbol,ex_date,amount\n");
    assertThat(home.exdate("run").out()).contains(advice);
  }

  @Test
  void aMissingOrUnknownCommandGetsTheListOfCommands() {
    assertThat(home.exdate(2).err()).contains("Commands:", "signoff");
    assertThat(home.exdate(2, "breaks").err()).contains("Commands:", "import");
    assertThat(home.exdate(2, "reconcile").err()).contains("\"reconcile\" is not a command");
  }

  @Test
  void whatLiesInTheWrongPlaceIsNamed() {
    home.write("input/16-02-2021/broker/book.csv", "").write("input/split.txt", "");
    assertThat(home.exdate("run", "--date", DAY).err())
        .startsWith("Not read: input/16-02-2021 and 1 more.");
    home.write("config/exdate.yml", "").write("config/exdate.yaml", "accounts: {A: B}");
    assertThat(home.exdate(2, "run").err()).contains("config/exdate.yaml is not read");
  }

  @Test
  void aLateNoticeThatOnlyCancelsAnOrderBringsTheDayUpAgain() {
    home.write("input/" + DAY + "/orders/open.csv", "order_id,symbol,entered\n7,GHI,2021-02-12\n");
    home.exdate("run");
    home.write(
        "input/memos/split.yml",
        """
        market: EURONEXT
        effective: 2021-02-16
        classes: [{symbol: GHI, position_factor: 2, strike_change: x 0.5, cancels_orders: true}]
        """);
    assertThat(home.exdate("run").out()).contains("1 CANCELLED_ORDER");
  }

  @Test
  void aRerunWithFewerBreaksLeavesNoneOfTheOldInTheDatabase() {
    for (int breaks : new int[] {2100, 1001}) {
      String rows =
          IntStream.range(0, breaks).mapToObj(i -> "A" + i + ",ABC,5\n").collect(joining());
      home.day(DAY, rows, "").exdate("run");
      assertThat(home.exdate("breaks", "list").out().lines())
          .filteredOn(line -> line.contains("MISSING_AT_CLEARING"))
          .hasSize(breaks);
    }
  }

  @Test
  void aRejectedRowMakesTheRunIncomplete() {
    home.day(DAY, "A,ABC,5\nA,DEF,three\n", "A,ABC,5\n");
    home.exdate(4, "run");
    assertThat(home.summary(DAY, "status")).isEqualTo("incomplete");
    assertThat(home.summary(DAY, "broker_rows")).isEqualTo("2");
    assertThat(home.rows(DAY, "problems.csv", "kind", "file", "line", "message"))
        .singleElement()
        .asString()
        .startsWith("REJECTED_ROW,input/2021-02-16/broker/book.csv,3,")
        .contains("three");
  }

  @Test
  void aMissingEmptyOrStaleFileLeavesEarlierOutputAsItWas() throws IOException {
    home.exdate("run");
    String before = home.read("output/" + DAY + "/summary.json");
    home.write(CLEARING, "account,symbol,quantity,as_of\nA,ABC,5,2021-02-12\n");
    assertThat(home.exdate(3, "run").err()).contains(CLEARING, "2021-02-12");
    home.write(CLEARING, "");
    assertThat(home.exdate(3, "run").err()).contains(CLEARING, "empty");
    Files.move(home.path(CLEARING), home.path(CLEARING + ".part"));
    assertThat(home.exdate(3, "run").err()).contains("no clearing file for " + DAY);
    assertThat(home.read("output/" + DAY + "/summary.json")).isEqualTo(before);
  }

  @Test
  void aDayThatFailsDoesNotHoldUpTheNext() {
    home.write(CLEARING, "").day(NEXT, "A,ABC,5\n", "A,ABC,5.0\n");
    home.exdate(3, "run");
    assertThat(home.path("output/" + DAY)).doesNotExist();
    assertThat(home.summary(NEXT, "matched")).isEqualTo("1");
  }

  @Test
  void aNoticeThatCannotBeOpenedNeedsReview() throws IOException {
    Path memos = Files.createDirectory(home.path("input/memos"));
    Files.createSymbolicLink(memos.resolve("moved.pdf"), memos.resolve("gone"));
    assertThat(home.exdate(4, "run").out()).contains("moved.pdf: not a file that can be read");
    assertThat(home.attempt("notice", "list").said()).contains("moved.pdf", "review");
  }

  @Test
  void aNamedFileTakesThePlaceOfTheFolders() {
    home.write("elsewhere.csv", "account,symbol,quantity\nA,DEF,3\nA,ABC,5\n");
    home.exdate("run", "--date", DAY, "--clearing", home.path("elsewhere.csv").toString());
    assertThat(home.summary(DAY, "matched")).isEqualTo("2");
  }

  @ParameterizedTest
  @CsvSource({
    "run --date 16/02/2021, --date",
    "run --dates 2021-02-16, --dates",
    "run --broker b.csv, --broker needs --date",
    "run --from 2021-02-17 --to 2021-02-16, --from",
    "run --date 2021-02-16 --from 2021-02-16 --to 2021-02-16, not both"
  })
  void aWrongCommandLineIsNamed(String line, String named) {
    assertThat(home.exdate(2, line.split(" ")).err()).contains(named);
    assertThat(home.path("output")).doesNotExist();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "calender: NYSE | calender",
        "calendar: MOON | MOON",
        "sources: [{files: 'broker/*', adjusts: sometimes}] | sometimes",
        "accounts: [U1] | accounts"
      })
  void aWrongSettingIsNamed(String settings, String named) {
    home.write("config/exdate.yml", settings);
    assertThat(home.exdate(2, "run").err()).contains("config/exdate.yml", named);
  }
}
