package org.exdate.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The history of a position, the month's report, and one firm's breaks. */
class LookingBackTest {
  private static final String OPTIONS = "account,symbol,expiry,put_call,strike,quantity,as_of\n";
  private static final String SHARES = "account,symbol,quantity\n";

  private final TestHome home;

  LookingBackTest(@TempDir Path folder) {
    home = new TestHome(folder);
  }

  @Test
  void aPositionIsFollowedAcrossItsRenamingByEitherName() {
    home.write("config/exdate.yml", "accounts: {N-1: C1}\n")
        .write(
            "input/memos/n.yml",
            "notice: 70001\nmarket: OCC\neffective: 2021-03-02\nclasses: [{symbol: ABC, new_symbol: ABC1, position_factor: 2, strike_change: / 2}]\n");
    options(
        "2021-03-01",
        "N-1,ABC,2021-06-18,C,80,3,2021-03-01\nB,ABC,2021-06-18,C,80,9,2021-03-01\n",
        "C1,ABC,2021-06-18,C,80,3,\n");
    // The broker has adjusted by itself, and has opened the root's new standard series.
    options(
        "2021-03-02",
        "N-1,ABC1,2021-06-18,C,40,6,2021-03-02\nN-1,ABC,2021-06-18,P,50,1,2021-03-02\n",
        "C1,ABC1,2021-06-18,C,40,6,\nC1,ABC,2021-06-18,P,50,1,\n");
    // A stale file, which the run adjusts.
    options("2021-03-03", "N-1,ABC,2021-06-18,C,80,3,2021-03-01\n", "C1,ABC1,2021-06-18,C,40,7,\n");
    home.attempt("run");
    String id = home.rows("2021-03-03", "exceptions.csv", "id").get(0);

    List<String> renamed =
        List.of(
            "2021-03-01,C1,ABC,80,3,3,,",
            "2021-03-02,C1,ABC1,40,6,6,70001,",
            "2021-03-03,C1,ABC1,40,6,7,," + id);
    assertThat(history("N-1", "abc1", "2021-01-01")).isEqualTo(renamed);
    assertThat(history("C1", "ABC", "2021-03-02"))
        .containsExactly("2021-03-02,C1,ABC,50,1,1,,", renamed.get(1), renamed.get(2));
    assertThat(home.exdate("history", "--account", "Z", "--symbol", "ABC").err())
        .contains("Neither side held");
    home.exdate(2, "history", "--account", "C1", "--symbol", "ABC", "--from", "2022-01-01");
  }

  @Test
  void aMonthCountsWhatOpenedAndClearedInIt() {
    home.day("2021-02-26", "A,OLD,1\nA,STAY,1\n", "A,OLD,2\nA,STAY,2\n")
        .day("2021-03-01", "A,OLD,1\nA,STAY,1\nA,NEW,4\n", "A,OLD,2\nA,STAY,2\nA,NEW,5\n")
        .day("2021-03-03", "A,STAY,1\nA,LONE,7\n", "A,STAY,2\n")
        .exdate("run");
    home.exdate("breaks", "note", "--cause", "QUANTITY", "--owner", "desk-2");
    home.exdate("report", "--month", "2021-03");

    String[] figures = {
      "cause",
      "open_at_start",
      "opened",
      "cleared",
      "open_at_end",
      "median_days_to_clear",
      "oldest_open"
    };
    // OLD took three business days, and NEW two.
    assertThat(home.rows("reports/2021-03", "causes.csv", figures))
        .containsExactly("QUANTITY,2,1,2,1,2.5,3", "MISSING_AT_CLEARING,0,1,0,1,,0");
    figures[0] = "owner";
    assertThat(home.rows("reports/2021-03", "owners.csv", figures))
        .containsExactly(",1,2,2,1,2.5,0", "desk-2,1,0,0,1,,3");
    home.exdate(2, "report", "--month", "2021-04");
    home.exdate(2, "report", "--month", "March");
  }

  @Test
  void aFirmSeesOnlyItsOwnPartOfASharedAccount() {
    home.write(
            "config/exdate.yml",
            """
            sources: [{name: north, files: "broker/north*"}, {name: south, files: "broker/south*"}]
            accounts: {N-1: C1, S-1: C1, N-2: C2}
            """)
        .write("input/2021-03-01/broker/north.csv", SHARES + "N-1,IBM,10\nN-2,GE,3\n")
        .write("input/2021-03-01/broker/south.csv", SHARES + "S-1,IBM,500\nS-1,KO,20\n")
        .write("input/2021-03-01/activity/trades.csv", SHARES + "N-1,IBM,2\nS-1,IBM,30\n")
        .write(
            "input/2021-03-01/clearing/c.csv", SHARES + "C1,IBM,541\nC1,KO,21\nC1,PEP,4\nC2,GE,5\n")
        .exdate("run");
    home.exdate("breaks", "note", "--source", "north", "--text", "for our eyes");
    String file = home.path("north.csv").toString();

    assertThat(home.exdate("breaks", "export", "--source", "north", "--to", file).out())
        .contains("Left out 1 exception");
    assertThat(
            TestHome.select(
                home.read("north.csv"),
                "account",
                "symbol",
                "broker_quantity",
                "clearing_quantity",
                "difference",
                "booking"))
        .containsExactly("N-1,IBM,12,,1,", "N-1,PEP,0,,-4,", "N-2,GE,3,5,-2,Add 2 GE in N-2");
    assertThat(home.read("north.csv")).doesNotContain("south", "S-1", "for our eyes");
    assertThat(home.exdate(2, "breaks", "export", "--source", "nort", "--to", file).err())
        .contains("only north, south");
    home.exdate(
        2,
        "breaks",
        "export",
        "--source",
        "north",
        "--to",
        home.path("input/2021-03-01/broker/north.csv").toString());
  }

  @Test
  void aPositionAtTheWrongBrokerTellsEachOnlyOfItsOwnAccount() {
    home.write(
            "config/exdate.yml",
            """
     sources: [{name: north, files: "broker/north*"}, {name: south, files: "broker/south*"}]
     accounts: {N-1: C1, S-1: C1, N-2: C2, S-3: C3}
     """)
        .write("input/2021-03-01/broker/north.csv", SHARES + "N-1,IBM,10\nN-2,GE,137\n")
        .write("input/2021-03-01/broker/south.csv", SHARES + "S-1,KO,20\nS-3,PEP,1\n")
        .write(
            "input/2021-03-01/clearing/c.csv",
            SHARES + "C1,IBM,12\nC1,KO,20\nC3,GE,137\nC3,PEP,1\n")
        .exdate("run");

    assertThat(home.rows("2021-03-01", "bookings.csv", "source", "account", "symbol", "quantity"))
        .containsExactly("north,N-1,IBM,2", "north,N-2,GE,-137", "south,S-3,GE,137");
    String[] columns = {"account", "symbol", "broker_quantity", "clearing_quantity", "cause"};
    assertThat(export("north", columns))
        .containsExactly("N-1,IBM,10,,QUANTITY", "N-2,GE,137,0,MISSING_AT_CLEARING");
    assertThat(export("south", columns)).containsExactly("S-3,GE,0,137,MISSING_AT_BROKER");

    // Without south's file, north's half must not turn into a position to remove.
    home.write("input/2021-03-02/broker/north.csv", SHARES + "N-2,GE,137\n")
        .write("input/2021-03-02/clearing/c.csv", SHARES + "C3,GE,137\n")
        .exdate(4, "run");
    assertThat(home.rows("2021-03-02", "exceptions.csv", "symbol", "cause", "carried"))
        .containsExactly("IBM,QUANTITY,yes", "GE,WRONG_ACCOUNT,yes");
    assertThat(home.rows("2021-03-02", "bookings.csv", "id")).isEmpty();
    home.write("input/2021-03-02/broker/north.csv", SHARES + "N-2,GE,100\n").exdate(4, "run");
    assertThat(home.rows("2021-03-02", "exceptions.csv", "symbol", "cause", "carried"))
        .containsExactly("GE,MISSING_AT_CLEARING,no", "IBM,QUANTITY,yes");
  }

  @Test
  void aFirmIsToldWhatDiffersWhereTheNetsAgree() {
    String header = "account,symbol,long,short,price,as_of\n";
    home.write(
            "config/exdate.yml",
            "sources: [{name: north, files: \"broker/*\"}]\ntolerances: {price: 1%}\n")
        .write(
            "input/2021-03-01/broker/b.csv",
            header + "A,GE,9,4,1,2021-03-01\nA,KO,3,0,50,2021-03-01\nA,PEP,1,0,2.01,2021-03-01\n")
        .write(
            "input/2021-03-01/clearing/c.csv", header + "A,GE,5,0,1,\nA,KO,3,0,5,\nA,PEP,1,0,2,\n")
        .exdate("run");

    assertThat(export("north", "detail", "booking"))
        .containsExactly(
            "The broker has 4 more both long and short,Add -4 long and -4 short of GE in A",
            "The broker's price is higher by 45,");
    assertThat(home.read("output/2021-03-01/summary.html"))
        .contains("1 position matched only within tolerance");
  }

  private List<String> export(String source, String... columns) {
    home.exdate("breaks", "export", "--source", source, "--to", home.path("sent.csv").toString());
    return TestHome.select(home.read("sent.csv"), columns);
  }

  @Test
  void aDayWithoutTheSourcesFileIsNotTakenForAClosedPosition() {
    home.write("config/exdate.yml", "sources: [{name: north, files: \"broker/north*\"}]\n")
        .day("2021-03-01", "B,KO,1\n", "B,KO,1\nA,IBM,5\n")
        .write("input/2021-03-01/broker/north.csv", SHARES + "A,IBM,5\n")
        .day("2021-03-02", "B,KO,2\n", "B,KO,2\nA,IBM,5\n")
        .exdate(4, "run");
    assertThat(history("A", "IBM", "2021-03-01"))
        .containsExactly("2021-03-01,A,IBM,,5,5,,", "2021-03-02,A,IBM,,,,,");
  }

  private void options(String day, String broker, String clearing) {
    home.write("input/" + day + "/broker/b.csv", OPTIONS + broker)
        .write("input/" + day + "/clearing/c.csv", OPTIONS + clearing);
  }

  private List<String> history(String account, String symbol, String from) {
    return home.exdate(
            "history", "--account", account, "--symbol", symbol, "--from", from, "--format", "csv")
        .rows(
            "date",
            "account",
            "symbol",
            "strike",
            "broker_quantity",
            "clearing_quantity",
            "notice",
            "exception");
  }
}
