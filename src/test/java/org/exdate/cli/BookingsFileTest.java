package org.exdate.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** bookings.csv, written by one run and taken in by the next. */
class BookingsFileTest {
  private static final String DAY = "2021-02-16";
  private static final String INPUT = "input/" + DAY + "/";

  @TempDir Path folder;

  @Test
  void givenAsActivityItClearsAllButWhatTheClearerMustBook() {
    var home =
        new TestHome(folder)
            .write(
                "config/exdate.yml",
                """
                accounts: {"-U1": A}
                sources: [{name: north, files: "broker/*"}, {name: house, files: "clearing/*"}]
                """)
            .write(
                INPUT + "broker/b.csv",
                """
                account,symbol,expiry,put_call,strike,long,short,currency
                -U1,KO,2021-03-19,P,33.125,3,0,USD
                -U1,GE,2021-03-19,C,11,10,4,USD
                -U1,IBM,2021-03-19,C,125,9,1,USD
                """)
            .write(
                INPUT + "clearing/c.csv",
                """
                account,symbol,expiry,put_call,strike,long,short,currency
                A,KO,2021-03-19,C,33.125,3,0,USD
                A,GE,2021-03-19,C,11,6,0,USD
                A,IBM,2021-03-19,C,125,10,2,USD
                A,PEP,,,,0,10.5,USD
                """);
    home.exdate("run", "--date", DAY);

    assertThat(home.read("output/" + DAY + "/bookings.csv"))
        .startsWith(
            "id,at,source,account,symbol,expiry,put_call,strike,version,market,currency,multiplier,quantity,month,long,short,trade_date\n");
    assertThat(
            home.rows(
                DAY,
                "bookings.csv",
                "at",
                "source",
                "account",
                "symbol",
                "put_call",
                "quantity",
                "long",
                "short"))
        .containsExactly(
            "broker,north,'-U1,GE,C,0,-4,-4",
            "clearing,house,A,IBM,C,0,-1,-1",
            "broker,north,'-U1,KO,P,-3,-3,0",
            "broker,north,'-U1,KO,C,3,3,0",
            "broker,north,'-U1,PEP,,-10.5,0,10.5");

    home.write(INPUT + "activity/bookings.csv", home.read("output/" + DAY + "/bookings.csv"));
    home.exdate("run", "--date", DAY);

    assertThat(home.rows(DAY, "exceptions.csv", "cause", "symbol"))
        .containsExactly("GROSS_DIFFERS,IBM");
    assertThat(home.rows(DAY, "bookings.csv", "at", "long")).containsExactly("clearing,-1");
    assertThat(home.rows(DAY, "problems.csv", "message")).isEmpty();
  }

  @Test
  void givenOnALaterDayItsRowsTakeTheAdjustmentsSince() {
    var home =
        new TestHome(folder)
            .write(
                "input/memos/n.yml",
                "{notice: 70001, market: OCC, effective: 2021-02-17, shares: [{symbol: KO, gives: 2, per: 1}]}\n")
            .day(DAY, "A,KO,10\n", "A,KO,13\n");
    home.exdate("run");
    home.day("2021-02-17", "A,KO,10\n", "A,KO,26\n")
        .write(
            "input/2021-02-17/activity/bookings.csv", home.read("output/" + DAY + "/bookings.csv"));

    home.exdate("run", "--fail-on-breaks");

    assertThat(home.summary("2021-02-17", "matched")).isEqualTo("1");
  }

  @Test
  void aRowAtNeitherSideIsRejected() {
    var home =
        new TestHome(folder)
            .day(DAY, "A,KO,1\n", "A,KO,2\n")
            .write(
                INPUT + "activity/bookings.csv",
                "id,at,source,account,symbol,quantity\nX1,bank,,A,KO,5\n");

    home.attempt("run", "--date", DAY);

    assertThat(home.rows(DAY, "problems.csv", "kind", "line", "message"))
        .containsExactly("REJECTED_ROW,2,at \"bank\" is neither broker nor clearing");
  }

  @Test
  void rowsSayWhichMarketVersionSizeAndMonthTheyAreOf() {
    String header =
        "account,symbol,expiry,put_call,strike,month,version,market,currency,multiplier,quantity\n";
    var home =
        new TestHome(folder)
            .write(
                INPUT + "broker/b.csv",
                header
                    + """
            A,SAP,2021-03-19,C,100,,0,EUREX,EUR,100,3
            A,SAP,2021-03-19,C,100,,1,EUREX,EUR,102,4
            A,UMC,2021-03-19,C,10,,,OCC,USD,100,5
            A,UMC,2021-03-19,C,10,,,EURONEXT,EUR,100,6
            A,MMM,2021-03-19,C,170,,,,,100,2
            A,BAS,2021-03-19,C,70,,1,EUREX,EUR,100,2
            A,TWO,2021-03-19,C,9,,,,,100,1
            A,TWO,2021-03-19,C,9,,,,,10,2
            A,CL,,,,2021-05,,CME,USD,,7
            A,ZZZ,,,,2021-05,,CME,USD,,1
            """)
            .write(
                INPUT + "clearing/c.csv",
                header
                    + """
            A,SAP,2021-03-19,C,100,,0,EUREX,EUR,100,3
            A,SAP,2021-03-19,C,100,,1,EUREX,EUR,102,9
            A,UMC,2021-03-19,C,10,,,OCC,USD,100,6
            A,UMC,2021-03-19,C,10,,,EURONEXT,EUR,100,8
            A,MMM,2021-03-19,C,170,,,,,150,2
            A,BAS,2021-03-19,C,70,,1,EUREX,EUR,103,2
            A,TWO,2021-03-19,C,9,,,,,100,1
            A,TWO,2021-03-19,C,9,,,,,10,5
            A,CL,2021-04-20,,,2021-05,,CME,USD,,8
            A,ZZZ,,,,2021-05,,CME,USD,,4
            """);
    home.exdate("run", "--date", DAY);
    assertThat(home.summary(DAY, "exceptions")).isEqualTo("8");

    home.write(INPUT + "activity/bookings.csv", home.read("output/" + DAY + "/bookings.csv"));
    home.exdate("run", "--date", DAY);

    assertThat(home.rows(DAY, "exceptions.csv", "explanation")).isEmpty();
    assertThat(home.summary(DAY, "matched")).isEqualTo("10");
  }

  @Test
  void itIsRefusedAsASidesPositions() {
    var home =
        new TestHome(folder)
            .day(DAY, "A,KO,1\n", "A,KO,2\n")
            .write(
                INPUT + "broker/bookings.csv",
                "id,at,source,account,symbol,quantity\nX1,broker,,A,KO,5\n");

    assertThat(home.attempt("run", "--date", DAY).err())
        .contains("bookings.csv", "it holds changes and no positions");
  }
}
