package org.exdate.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.exdate.domain.contract.Market;
import org.exdate.domain.terms.Notice;
import org.exdate.support.error.CannotFinishException;
import org.exdate.support.error.Problem;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Monday 2021-02-15 was a holiday in New York, and a business day in Europe. */
class TermsDatesTest {
  private static final Notice SPLIT = Notices.split("1", Market.OCC, "2021-02-16", "ABC", 2);
  private static final String NOTHING = "symbol,quantity";
  private static final String HALVED = "1: 20 ABC 2021-06-18 C 35";

  @ParameterizedTest
  @CsvSource({
    // the run's day, the source adjusts, as_of, opened, whether the split applies
    "2021-02-12, same-day,           ,           , false",
    "2021-02-16, same-day,           ,           , true",
    "2021-02-17, same-day,           ,           , false",
    "2021-02-16, same-day, 2021-02-12,           , true",
    "2021-02-16, same-day, 2021-02-16,           , false",
    "2021-02-19, same-day, 2021-02-12,           , true",
    "2021-02-16, next-day, 2021-02-16,           , true",
    "2021-02-17, next-day, 2021-02-16,           , true",
    "2021-02-17, next-day, 2021-02-17,           , false",
    "2021-03-01, never,    2021-03-01, 2021-02-12, true",
    "2021-03-01, never,    2021-03-01, 2021-02-16, false"
  })
  void aNoticeAppliesExactlyAfterTheTermsDate(
      String day, String adjusts, String asOf, String opened, boolean applies) {
    var result =
        new Day(day, SPLIT)
            .settings("sources: [{files: 'broker/*', adjusts: " + adjusts + "}]")
            .broker(
                "symbol,quantity,as_of,opened",
                "ABC   210618C00070000,10,%s,%s".formatted(asOf, opened).replace("null", ""))
            .clearing(NOTHING)
            .reconcile();
    assertThat(result.adjustments()).isEqualTo(applies ? List.of(HALVED) : List.of());
  }

  @ParameterizedTest
  @CsvSource({"OCC, true", "EURONEXT, false"})
  void thePreviousBusinessDayIsTheMarkets(Market market, boolean applies) {
    var result =
        new Day("2021-02-16", Notices.split("1", market, "2021-02-15", "ABC", 2))
            .broker("symbol,quantity,market", "ABC   210618C00070000,10," + market)
            .clearing(NOTHING)
            .reconcile();
    assertThat(result.totals().adjustedRows()).isEqualTo(applies ? 1 : 0);
  }

  @Test
  void aRowInEurosIsNotAdjustedAgainAfterANewYorkHoliday() {
    var result =
        new Day("2021-02-16", Notices.split("1", Market.EURONEXT, "2021-02-15", "ABC", 2))
            .broker("symbol,quantity,currency", "ABC   210618C00035000,20,EUR")
            .clearing(NOTHING)
            .reconcile();
    assertThat(result.adjustments()).isEmpty();
  }

  @Test
  void aLotWithoutItsOpeningDayIsRejectedWhereTheSourceNeverAdjusts() {
    var result =
        new Day("2021-02-16", SPLIT)
            .settings("sources: [{files: 'broker/*', adjusts: never}]")
            .broker("symbol,quantity,opened", "ABC   210618C00070000,10,")
            .clearing(NOTHING)
            .reconcile();
    assertThat(result.totals().complete()).isFalse();
    assertThat(result.problems())
        .map(Problem::toString)
        .containsExactly(
            "broker/b.csv:2: no opened date, which a source with \"adjusts: never\" needs");
  }

  @Test
  void eachTradeIsAdjustedFromItsOwnDay() {
    var result =
        new Day("2021-02-17", SPLIT)
            .broker("account,symbol,quantity,as_of", "A,ABC   210618C00070000,10,2021-02-11")
            .file(
                "activity/a.csv",
                "account,symbol,quantity,trade_date",
                "A,ABC   210618C00070000,-3,2021-02-12",
                "A,ABC   210618C00035000,1,2021-02-16")
            .clearing("account,symbol,quantity", "A,ABC   210618C00035000,15")
            .reconcile();
    assertThat(result.breaks()).isEmpty();
    assertThat(result.totals().matched()).isEqualTo(1);
  }

  @Test
  void aClearingFileOfAnotherDayStopsTheRun() {
    var day =
        new Day("2021-02-16").broker(NOTHING).clearing("symbol,quantity,as_of", "ABC,1,2021-02-12");
    assertThatThrownBy(day::reconcile)
        .isInstanceOf(CannotFinishException.class)
        .hasMessageContaining("clearing/c.csv")
        .hasMessageContaining("dated 2021-02-12, but the run is for 2021-02-16");
  }

  @Test
  void aBrokerFileOfALaterDayStopsTheRun() {
    var day =
        new Day("2021-02-16").clearing(NOTHING).broker("symbol,quantity,as_of", "ABC,1,2021-02-17");
    assertThatThrownBy(day::reconcile)
        .isInstanceOf(CannotFinishException.class)
        .hasMessageContaining("broker/b.csv")
        .hasMessageContaining("dated 2021-02-17, after 2021-02-16");
  }

  @Test
  void onlyWhatExpiredSinceTheFileDropsOut() {
    var result =
        new Day("2021-02-22")
            .broker(
                "account,symbol,quantity",
                "A,ABC   210212C00070000,1",
                "A,ABC   210219C00070000,2",
                "A,ABC   210222C00070000,3")
            .clearing("account,symbol,quantity", "A,ABC   210222C00070000,3")
            .reconcile();
    assertThat(result.breaks()).containsExactly("EXPIRED A ABC 2021-02-12 C 70: 1 against 0");
    assertThat(result.totals().expiredRows()).isEqualTo(1);
    assertThat(result.totals().matched()).isEqualTo(1);
  }
}
