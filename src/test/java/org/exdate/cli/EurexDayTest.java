package org.exdate.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.exdate.ingest.notice.NoticeFixtures;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** One day with a Eurex result, from its text to the reports. */
class EurexDayTest {
  private static final String DAY = "2026-04-30";
  private static final String HEADER =
      "account,symbol,expiry,put_call,strike,version,quantity,multiplier,market";
  private static TestHome home;

  @BeforeAll
  static void runTheDay(@TempDir Path folder) {
    home = new TestHome(folder);
    home.write(
            "input/memos/rtl.txt",
            """
            R-Factor: 0.87237480
            Option RGS
            Adjusted contract size Version 0 100.0000 -> Version 1 115.0000
            3200 0 -> 2792 1 3400 0 -> 2966 1
            RGS JUN26 32.00 C = 2
            RGS JUN26 32.00 P = 0.08
            """)
        .write(
            "input/memos/typed.yml",
            """
            - {amends: rtl.txt, effective: 2026-04-30}
            - {notice: H-1, market: HKEX, effective: 2026-04-30, classes: [{symbol: HSB, new_symbol: HSA}]}
            - {notice: L-1, market: NSE, effective: 2026-04-30, classes: [{symbol: LT, strike_change: / 1.5}]}
            - notice: N-1
              market: NASDAQ_NORDIC
              effective: 2026-04-30
              classes: [{symbol: VOL, new_symbol: VOLX, strike_change: / 3, deliverable: 100 VOL + 50 SEK}]
            """)
        .write(
            "input/" + DAY + "/broker/b.csv",
            HEADER
                + ",as_of\n"
                + """
                ON_TIME,RGS,2026-06-19,C,32,0,10,100,XEUR,2026-04-29
                ON_TIME,RGS,2026-06-19,C,34,0,1,,XEUR,2026-04-29
                ON_TIME,VOL,2026-06-19,C,20,,2,100,XSTO,2026-04-29
                ON_TIME,HSB,2026-06-18,C,20,,3,100,OCC,2026-04-29
                """)
        .write(
            "input/" + DAY + "/broker/same-day.csv",
            HEADER
                + ",as_of\n"
                + """
                EARLY,RGS,2026-06-19,P,27.92,1,-5,115,XEUR,2026-04-30
                EARLY,RGS,2026-06-19,P,28,0,4,100,XEUR,2026-04-30
                LATE,RGS,2026-06-19,C,34,0,7,100,XEUR,2026-04-30
                HALF,RGS,2026-06-19,C,29.66,0,6,115,XEUR,2026-04-30
                NO_NOTICE,BAS,2026-06-19,C,44,0,13,100,XEUR,2026-04-30
                NO_NOTICE,BAS,2026-06-19,P,40,0,-9,100,XEUR,2026-04-30
                TICK,LT,2026-06-30,C,1133.33,,2,750,XNSE,2026-04-30
                """)
        .write(
            "input/" + DAY + "/clearing/c.csv",
            HEADER
                + "\n"
                + """
                ON_TIME,RGS,2026-06-19,C,27.92,1,10,115,XEUR
                ON_TIME,RGS,2026-06-19,C,29.66,1,1,115,XEUR
                ON_TIME,VOLX,2026-06-19,C,6.67,,2,100,XSTO
                ON_TIME,HSB,2026-06-18,C,20,,3,100,OCC
                EARLY,RGS,2026-06-19,P,27.92,1,-5,115,XEUR
                EARLY,RGS,2026-06-19,P,28,0,4,100,XEUR
                LATE,RGS,2026-06-19,C,29.66,1,7,115,XEUR
                HALF,RGS,2026-06-19,C,29.66,1,6,115,XEUR
                NO_NOTICE,BAS,2026-06-19,C,41.8,1,13,105,XEUR
                NO_NOTICE,BAS,2026-06-19,P,38,1,-9,105,XEUR
                TICK,LT,2026-06-30,C,1133.35,,2,750,XNSE
                """)
        .write("input/" + DAY + "/prices/p.csv", "symbol,price\nRGS,33\nVOL,7\n")
        .write(
            "input/" + DAY + "/orders/o.csv",
            "order_id,account,symbol,entered\nB-1,ON_TIME,RGS,2026-04-28\n")
        .exdate("run", "--date", DAY);
  }

  @Test
  void causesKnowVersionsAndTicks() {
    assertThat(home.rows(DAY, "exceptions.csv", "cause", "account"))
        .containsExactlyInAnyOrder(
            "NOT_ADJUSTED_AT_BROKER,LATE",
            "PARTLY_ADJUSTED,HALF",
            "CANCELLED_ORDER,ON_TIME",
            "UNKNOWN_ADJUSTMENT,NO_NOTICE",
            "UNKNOWN_ADJUSTMENT,NO_NOTICE",
            "STRIKE_ROUNDING,TICK");
  }

  @Test
  void adjustedSeriesAreValuedWithTheirCashAndNewStandardOnesAreNot() {
    assertThat(
            home.rows(
                DAY,
                "valuations.csv",
                "account",
                "strike",
                "intrinsic_value",
                "equalisation_per_contract",
                "equalisation"))
        .containsExactlyInAnyOrder(
            "ON_TIME,27.92,584.2,2,20",
            "ON_TIME,29.66,384.1,,",
            "EARLY,27.92,0,0.08,-0.4",
            "ON_TIME,6.67,83,,");
  }

  @Test
  void cashInADeliverableIsInTheMarketsCurrency() {
    assertThat(home.rows(DAY, "deliverables.csv", "component", "quantity"))
        .containsExactly("VOL,200", "SEK,100");
  }

  @Test
  void anotherMarketsRootAndAnAssumedRoundingOnlyWarn() {
    assertThat(home.summary(DAY, "status")).isEqualTo("complete");
    assertThat(home.read("output/" + DAY + "/problems.csv"))
        .contains(
            "notice H-1 is for HKEX, but the book holds only HSB on OCC, which stayed as filed")
        .contains("notice N-1 prints no new strike, and Nasdaq Nordic's rounding is not confirmed");
  }

  @Test
  void cashWithoutAPrintedAmountIsNamedBesideEachPosition(@TempDir Path folder) {
    var other = new TestHome(folder);
    String day = "2024-09-16";
    String header = "account,symbol,expiry,put_call,strike,quantity,multiplier,currency\n";
    other
        .write("input/memos/asx.txt", NoticeFixtures.text("asx/special-dividend"))
        .write("input/" + day + "/broker/b.csv", header + "A,WTL,2024-12-19,C,12,8,100,AUD\n")
        .write("input/" + day + "/clearing/c.csv", header + "A,WTL,2024-12-19,C,11.61,8,103,AUD\n")
        .exdate("run", "--date", day);

    assertThat(other.read("output/" + day + "/valuations.csv"))
        .contains("11.61", "settles a rounded size in cash, but prints no single amount");
  }

  @Test
  void anotherDateInTheAmendmentMakesTheDayDueAgain(@TempDir Path folder) {
    var other = new TestHome(folder);
    other
        .write(
            "input/memos/n.yml",
            "{notice: 7, market: OCC, effective: 2026-04-30, classes: [{symbol: AB, new_symbol: AB1}]}")
        .write("input/" + DAY + "/broker/b.csv", "symbol,quantity\nAB    260618C00020000,1\n")
        .write("input/" + DAY + "/clearing/c.csv", "symbol,quantity\nAB1   260618C00020000,1\n")
        .exdate("run");
    other.write("input/memos/a.yml", "{amends: 7, effective: 2026-04-28}").exdate("run");

    assertThat(other.summary(DAY, "matched")).isEqualTo("0");
  }
}
