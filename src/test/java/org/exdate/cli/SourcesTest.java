package org.exdate.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SourcesTest {
  private static final String MONDAY = "2026-09-14";
  private static final String TUESDAY = "2026-09-15";
  private static final String WEDNESDAY = "2026-09-16";
  private static final String NAMED =
      """
      sources:
        - {name: north, files: "broker/north*"}
        - {name: south, files: "broker/south*"}
        - {name: clearer, files: "clearing/*"}
      """;

  private TestHome home;

  @BeforeEach
  void nameTheSources(@TempDir Path folder) {
    home = new TestHome(folder).write("config/exdate.yml", NAMED);
  }

  /** The file is dated back, so that the run need not wait for it to be quiet. */
  private void deliver(String day, String file, String... rows) {
    String name = "input/" + day + "/" + file + ".csv";
    home.write(name, "account,symbol,quantity\n" + String.join("\n", rows) + "\n");
    assertThat(home.path(name).toFile().setLastModified(System.currentTimeMillis() - 60_000))
        .isTrue();
  }

  /** North agrees on as many IBM as the day of the month. South, if it sends, is one KO apart. */
  private void deliverDay(String day, boolean withSouth) {
    String ibm = "N,IBM," + day.substring(8);
    deliver(day, "broker/north", ibm);
    deliver(day, "clearing/report", ibm, "S,KO,49");
    if (withSouth) {
      deliver(day, "broker/south", "S,KO,50");
    }
  }

  private String onlyId(String day) {
    List<String> ids = home.rows(day, "exceptions.csv", "id");
    assertThat(ids).hasSize(1);
    return ids.get(0);
  }

  @Test
  void aSourceThatStaysLateKeepsItsBreakAndTheDaysAudit() {
    deliverDay(MONDAY, true);
    home.exdate("run");
    String id = onlyId(MONDAY);
    home.exdate("breaks", "note", id, "--owner", "desk-2");
    deliverDay(TUESDAY, false);
    deliverDay(WEDNESDAY, false);
    home.exdate(4, "run");

    assertThat(
            home.rows(
                WEDNESDAY,
                "exceptions.csv",
                "id",
                "age",
                "owner",
                "broker_name",
                "clearing_name",
                "carried"))
        .containsExactly(id + ",2,desk-2,south,clearer,yes");
    assertThat(home.rows(WEDNESDAY, "problems.csv", "kind", "blocking", "message"))
        .containsExactly(
            "MISSING_SOURCE,yes,source south is late: no file matches broker/south*. Left out on both sides,"
                + " with any open exceptions carried: account S, which it held on 2026-09-14");
    assertThat(home.read("output/" + WEDNESDAY + "/summary.json"))
        .contains("{\"name\":\"south\",\"state\":\"late\"");
    assertThat(home.read("output/" + WEDNESDAY + "/summary.html"))
        .contains("INCOMPLETE: south is late", "none since 2026-09-14");
    home.exdate("audit", "--from", MONDAY, "--to", WEDNESDAY);

    // Tuesday's late file clears the break, which Wednesday must then stop carrying.
    deliver(TUESDAY, "broker/south", "S,KO,49");
    home.exdate(4, "run");
    assertThat(home.rows(WEDNESDAY, "exceptions.csv", "id")).isEmpty();
  }

  @Test
  void aWholeSideMayBeClosed() {
    home.write(
        "config/exdate.yml",
        """
        calendar: EURONEXT
        sources: [{name: us, files: "clearing/*", calendar: NYSE}]
        """);
    deliverDay("2026-11-25", true);
    deliver("2026-11-26", "broker/north", "N,IBM,25");
    home.exdate("run");

    assertThat(home.rows("2026-11-26", "exceptions.csv", "id", "carried"))
        .containsExactly(onlyId("2026-11-25") + ",yes");
    assertThat(home.rows("2026-11-26", "problems.csv", "kind", "blocking"))
        .containsExactly("MISSING_SOURCE,no");
  }

  @Test
  void emptyFilesOnAHolidayDoNotClearTheBreaks() {
    deliverDay("2026-11-25", true);
    deliver("2026-11-26", "broker/south");
    deliver("2026-11-26", "clearing/report");
    home.exdate("run");

    assertThat(home.rows("2026-11-26", "exceptions.csv", "id", "carried"))
        .containsExactly(onlyId("2026-11-25") + ",yes");
  }

  @Test
  void aFirmOnBothSidesMustSendBothEvenUnderANewName() {
    home.write("config/exdate.yml", "");
    deliverDay(MONDAY, true);
    deliver(MONDAY, "broker/eu", "E,ASML,5");
    deliver(MONDAY, "clearing/eu", "E,ASML,2", "E,ASML,3");
    home.exdate("run");
    home.write("config/exdate.yml", "sources: [{name: europe, files: 'eu*'}]");
    deliverDay(TUESDAY, true);
    deliver(TUESDAY, "broker/eu", "E,ASML,5");

    assertThat(home.exdate(4, "run").said())
        .contains("source europe is late: no clearing file matches eu*");
    assertThat(home.rows(TUESDAY, "exceptions.csv", "account")).containsExactly("S");
  }

  @Test
  void aCarriedBreakFollowsASplitThatItMissed() {
    home.write(
        "input/memos/split.yml",
        "{notice: 1, market: OCC, effective: 2026-09-15, classes: [{symbol: KO, new_symbol: KOX}], shares: [{symbol: KO, new_symbol: KOX, gives: 2, per: 1}]}");
    deliverDay(MONDAY, true);
    deliverDay(TUESDAY, false);
    deliver(WEDNESDAY, "broker/north", "N,IBM,16");
    deliver(WEDNESDAY, "broker/south", "S,KOX,105");
    deliver(WEDNESDAY, "clearing/report", "N,IBM,16", "S,KOX,98");
    home.exdate(4, "run");

    assertThat(home.rows(WEDNESDAY, "exceptions.csv", "id", "symbol", "age", "carried"))
        .containsExactly(onlyId(MONDAY) + ",KOX,2,no");
  }

  @Test
  void emptyFilesOnBothSidesAreNotPassedInSilence() {
    deliverDay(MONDAY, true);
    deliverDay(TUESDAY, false);
    deliver(TUESDAY, "broker/south");
    deliver(TUESDAY, "clearing/report", "N,IBM,10", "N,IBM,5");
    home.exdate("run");

    assertThat(home.rows(TUESDAY, "problems.csv", "kind", "message"))
        .satisfiesExactly(
            empty ->
                assertThat(empty)
                    .startsWith("SUSPECT_FILE,has no positions, though source south last had some"),
            gone ->
                assertThat(gone)
                    .startsWith(
                        "MISSING_SOURCE,in the run of 2026-09-14, and now on neither side: account S."));
  }

  @Test
  void mendingADayJoinsTheBreakWithAllThatWasSaid() {
    deliverDay(MONDAY, true);
    deliverDay(TUESDAY, false);
    deliver(TUESDAY, "broker/south", "S,KO,49");
    deliverDay(WEDNESDAY, true);
    deliverDay("2026-09-17", true);
    home.exdate("run");
    String first = onlyId(MONDAY);
    String second = onlyId(WEDNESDAY);
    home.exdate("breaks", "note", first, "--owner", "desk-2", "--text", "asked");
    home.exdate("breaks", "note", second, "--status", "accepted", "--text", "known");
    deliver(TUESDAY, "broker/south", "S,KO,25", "S,KO,25");
    home.exdate("run");

    assertThat(home.rows("2026-09-17", "exceptions.csv", "id", "age", "owner", "status", "note"))
        .containsExactly(first + ",3,desk-2,accepted,asked | known");
    assertThat(home.exdate("breaks", "show", second).out())
        .contains("last on 2026-09-17", "asked", "known");
    assertThat(home.exdate("run").out()).contains("Nothing to do");
  }

  @Test
  void aDayThatLostAFileIsDueAgain() throws IOException {
    deliverDay(MONDAY, true);
    home.exdate("run");
    Files.delete(home.path("output/" + MONDAY + "/problems.csv"));
    home.exdate("run");

    assertThat(home.path("output/" + MONDAY + "/problems.csv")).exists();
  }

  @Test
  void theBrokersAccountIsTheOneOnItsRow() {
    home.write("config/exdate.yml", NAMED + "accounts: {N-1: C, N-2: C, S-1: D}");
    deliver(MONDAY, "broker/north", "N-1,IBM,10", "N-2,KO,5");
    deliver(MONDAY, "broker/south", "S-1,T,1");
    deliver(MONDAY, "clearing/report", "C,IBM,9", "C,KO,5", "D,PEP,4", "D,T,1");
    home.exdate("run");

    assertThat(
            home.rows(
                MONDAY, "exceptions.csv", "account", "symbol", "broker_name", "broker_account"))
        .containsExactly("C,IBM,north,N-1", "D,PEP,south,S-1");
  }

  @Test
  void twoSourcesCannotShareAName() {
    home.write("config/exdate.yml", NAMED + "  - {name: North, files: 'broker/x*'}\n");
    deliverDay(MONDAY, true);

    assertThat(home.exdate(2, "run").err()).contains("two sources are named \"North\"");
  }

  @Test
  void theListMarksWhatIsCarried() {
    deliverDay(MONDAY, true);
    deliverDay(TUESDAY, false);
    home.exdate(4, "run");

    assertThat(home.exdate("breaks", "list").out()).contains("(carried)");
    assertThat(home.exdate("breaks", "list", "--date", MONDAY).out()).doesNotContain("carried");
  }

  @Test
  void aSourceThatIsSetToOccStillMatchesItsFuturesAtCme() {
    String header = "account,symbol,expiry,put_call,strike,quantity,market\n";
    home.write("config/exdate.yml", "sources: [{files: 'broker/*', market: OCC}]")
        .write(
            "input/" + MONDAY + "/broker/book.csv",
            header + "A,ES,202612,,,3,\nA,CLZ6,,,,2,\nÅ,/GCZ6,,,,1,\nA,SAP,2026-12-18,C,200,5,\n")
        .write(
            "input/" + MONDAY + "/clearing/report.csv",
            header
                + "A,ES,2026-12-18,,,3,XCME\nA,CL,2026-11-20,,,2,XNYM\nÅ,GC,202612,,,1,XCEC\nA,SAP,2026-12-18,C,200,5,XEUR\n");
    home.exdate("run");

    assertThat(home.summary(MONDAY, "matched")).isEqualTo("3");
    assertThat(home.exdate("breaks", "list").out())
        .contains("SAP 2026-12-18 C 200 at OCC", "SAP 2026-12-18 C 200 at EUREX", "2 exceptions");
  }
}
