package org.exdate.engine;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.exdate.support.error.Problem;
import org.junit.jupiter.api.Test;

class NettingTest {
  private static final String DAY = "2021-02-16";
  private static final String NET = "account,symbol,quantity";
  private static final String GROSS = "account,symbol,long,short";

  @Test
  void rowsOfOneIdentityAreSummedOverFilesAndMappedAccounts() {
    var result =
        new Day(DAY)
            .settings("accounts: {U1: '007', U2: '007'}")
            .broker(NET, "U1,ABC   210618C00010000,0.1", "U1,XYZ,5", "U2,XYZ,-5")
            .file(
                "broker/more.csv",
                "account,symbol,expiry,put_call,strike,quantity",
                "U2,ABC,2021-06-18,C,10.000,0.2")
            .clearing(NET, "007,ABC   210618C00010000,0.3", "7,DEF,1")
            .reconcile();
    assertThat(result.breaks()).containsExactly("MISSING_AT_BROKER 7 DEF: 0 against 1");
    assertThat(result.totals().matched()).isEqualTo(1);
  }

  @Test
  void longAndShortAreComparedApartOnlyWhenBothSidesGiveThem() {
    Day day = new Day(DAY).clearing(GROSS, "A,ABC,7,2");
    assertThat(day.broker(NET, "A,ABC,5").reconcile().breaks()).isEmpty();
    assertThat(day.broker(GROSS, "A,ABC,5,0").reconcile().breaks())
        .containsExactly("GROSS_DIFFERS A ABC: 5 against 5");
  }

  @Test
  void aFileDeliveredTwiceCountsOnce() {
    var result =
        new Day(DAY)
            .broker(NET, "A,ABC,5")
            .file("broker/b (1).csv", NET, "A,ABC,5")
            .clearing(GROSS, "A,ABC,5,0")
            .reconcile();
    assertThat(result.breaks()).isEmpty();
    assertThat(result.problems())
        .map(Problem::toString)
        .containsExactly("broker/b (1).csv: has the same bytes as broker/b.csv, and counts once");
  }

  @Test
  void aMisfiledOrOldFileOnlyWarns() {
    var misfiled = new Day(DAY).broker(NET, "A,ABC,5").clearing(NET, "A,ABC,5").reconcile();
    var old = new Day(DAY).broker(NET + ",as_of", "A,ABC,5,2021-02-11").clearing(NET).reconcile();
    for (Day.Result result : List.of(misfiled, old)) {
      assertThat(result.problems()).map(Problem::kind).containsExactly(Problem.Kind.SUSPECT_FILE);
      assertThat(result.totals().complete()).isTrue();
    }
  }
}
