package org.exdate.engine;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import org.exdate.domain.contract.Market;
import org.exdate.domain.terms.Notice;
import org.exdate.domain.terms.StrikeChange;
import org.exdate.support.error.Problem;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AdjustingTest {
  private static final String DAY = "2021-02-16";
  private static final String HEADER = "account,symbol,quantity";
  private static final String CALL_70 = "A,ABC   210618C00070000,10";

  private static Day.Result adjust(Notice notice, String... brokerLines) {
    return new Day(DAY, notice).broker(brokerLines).clearing(HEADER).reconcile();
  }

  @Test
  void aSplitMovesEveryStrikeOnce() {
    Notice split = Notices.split("1", Market.OCC, DAY, "ABC", 2);
    assertThat(adjust(split, HEADER, CALL_70, "A,ABC   210618C00035000,3").adjustments())
        .containsExactly("1: 20 ABC 2021-06-18 C 35", "1: 6 ABC 2021-06-18 C 17.5");
  }

  @Test
  void noticesChainInDateOrderAndThoseOfOneDayDoNot() {
    var result =
        new Day(
                DAY,
                Notices.renaming("1", DAY, "ABC2", "ABC3"),
                Notices.renaming("2", DAY, "ABC1", "ABC2"),
                Notices.renaming("3", "2021-02-10", "ABC", "ABC1"))
            .broker(HEADER + ",as_of", CALL_70 + ",2021-02-09")
            .clearing(HEADER)
            .reconcile();
    assertThat(result.adjustments())
        .containsExactly("3: 10 ABC1 2021-06-18 C 70", "2: 10 ABC2 2021-06-18 C 70");
  }

  @ParameterizedTest
  @CsvSource({"'', '', 1", "XCBO, '', 1", "'', USD, 1", "'', EUR, 0", "XPAR, USD, 0"})
  void aNoticeKeepsToItsMarket(String market, String currency, int adjusted) {
    var result =
        adjust(
            Notices.renaming("1", DAY, "ABC", "ABC1"),
            HEADER + ",market,currency",
            String.join(",", CALL_70, market, currency));
    assertThat(result.adjustments()).hasSize(adjusted);
  }

  @Test
  void aNoticeOnOptionsLeavesFuturesAndSharesAlone() {
    Notice notice = Notices.renaming("1", DAY, "ABC", "ABC1");
    var result = adjust(notice, "symbol,expiry,quantity", "ABC,2021-06-18,1", "ABC,,100");
    assertThat(result.adjustments()).isEmpty();
  }

  @Test
  void aRowThatTwoMarketsClaimIsRejected() {
    var result =
        new Day(
                DAY,
                Notices.renaming("1", DAY, "ABC", "ABC1"),
                Notices.split("2", Market.EURONEXT, DAY, "ABC", 2))
            .broker(HEADER, CALL_70)
            .clearing(HEADER)
            .reconcile();
    assertThat(result.adjustments()).isEmpty();
    assertThat(result.totals().rejectedRows()).isEqualTo(1);
  }

  @Test
  void aPrintedStrikeWinsAndOthersRoundHalfUp() {
    var terms =
        Notices.options(DAY, "ABC")
            .strikeChange(new StrikeChange.Divide(new BigDecimal("4")))
            .printedStrikes(Map.of(new BigDecimal("22.50"), new BigDecimal("5.62")));
    var result =
        adjust(
            Notice.ready("1", Market.OCC, terms.build()),
            HEADER,
            "A,ABC   210618C00022500,1",
            "A,ABC   210618C00012500,1");
    assertThat(result.adjustments())
        .containsExactly("1: 1 ABC 2021-06-18 C 5.62", "1: 1 ABC 2021-06-18 C 3.13");
  }

  @Test
  void aStrikeThatWouldFallBelowZeroRejectsItsRow() {
    var terms = Notices.options(DAY, "ABC").strikeChange(StrikeChange.parse("- 71"));
    assertThat(adjust(Notice.ready("1", Market.OCC, terms.build()), HEADER, CALL_70).problems())
        .map(Problem::toString)
        .containsExactly(
            "broker/b.csv:2: notice 1 would take the strike of ABC 2021-06-18 C 70 to -1");
  }

  @Test
  void positionsWhoseExpiriesMeetAreSummed() {
    var terms = Notices.options(DAY, "ABC").lastExpiry(LocalDate.parse("2021-03-19"));
    var result =
        new Day(DAY, Notice.ready("1", Market.OCC, terms.build()))
            .broker(HEADER, CALL_70, "A,ABC   210917C00070000,5")
            .clearing(HEADER, "A,ABC   210319C00070000,15")
            .reconcile();
    assertThat(result.breaks()).isEmpty();
    assertThat(result.totals().matched()).isEqualTo(1);
  }

  @Test
  void aNoticeWhoseDayCameWithoutItsFinalTermsWarns() {
    Notice due = Notices.anticipated("1", Notices.options(DAY, "ABC").build());
    Notice coming = Notices.anticipated("1", Notices.options("2021-02-17", "ABC").build());
    assertThat(adjust(coming, HEADER, CALL_70).problems()).isEmpty();
    assertThat(adjust(due, HEADER, CALL_70).problems())
        .map(Problem::toString)
        .containsExactly(
            "1.txt: notice 1 was to take effect on 2021-02-16, but its final terms are not in input/memos/, so ABC stayed as filed");
  }

  @Test
  void aFutureThatTheMemoDoesNotListNeedsReviewAndTheRestApplies() {
    var result =
        adjust(
            Notices.coveringFutures("1", Notices.options(DAY, "ABC").newRoot("ABC1").build()),
            HEADER + ",expiry",
            CALL_70 + ",",
            "A,ABC1C,4,2021-03-19");
    assertThat(result.adjustments()).containsExactly("1: 10 ABC1 2021-06-18 C 70");
    assertThat(result.problems()).map(Problem::kind).containsExactly(Problem.Kind.NOTICE_REVIEW);
    assertThat(result.totals().complete()).isFalse();
  }

  @ParameterizedTest
  @CsvSource({
    // the root and the date that could be read of it, and whether the run is complete
    "ABC, 2021-02-16, false",
    "ABC,           , false",
    "   , 2021-02-16, false",
    "XYZ, 2021-02-16, true",
    "ABC, 2021-02-17, true",
    "ABC, 2019-02-15, true"
  })
  void aNoticeUnderReviewHoldsUpOnlyWhatItMayTouch(String root, LocalDate date, boolean complete) {
    Notice notice =
        Notices.underReview(
            "1",
            root == null ? List.of() : List.of(root),
            date == null ? List.of() : List.of(date));
    var result = adjust(notice, HEADER, CALL_70);
    assertThat(result.adjustments()).isEmpty();
    assertThat(result.problems()).map(Problem::kind).containsExactly(Problem.Kind.NOTICE_REVIEW);
    assertThat(result.totals().complete()).isEqualTo(complete);
  }

  @ParameterizedTest
  @CsvSource({
    // the rows of the root, as quantity:currency; whether the run is complete
    "0:USD,       true",
    "5:EUR,       true",
    "0:USD 5:USD, false",
    "5:EUR 5:USD, false"
  })
  void aZeroPositionOrAnotherMarketsIsNotHeldUpOnEitherSide(String rows, boolean complete) {
    String header = "symbol,quantity,currency";
    String[] lines = (header + " ABC," + rows.replace(" ", " ABC,").replace(':', ',')).split(" ");
    Notice notice = Notices.underReview("1", List.of("ABC"), List.of());
    var atBroker = new Day("2021-02-16", notice).broker(lines).clearing(header);
    var atClearer = new Day("2021-02-16", notice).broker(header).clearing(lines);
    assertThat(atBroker.reconcile().totals().complete()).isEqualTo(complete);
    assertThat(atClearer.reconcile().totals().complete()).isEqualTo(complete);
  }
}
