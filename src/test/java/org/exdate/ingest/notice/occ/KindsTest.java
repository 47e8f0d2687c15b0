package org.exdate.ingest.notice.occ;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.exdate.ingest.notice.occ.Memos.classes;
import static org.exdate.ingest.notice.occ.Memos.edited;
import static org.exdate.ingest.notice.occ.Memos.read;
import static org.exdate.ingest.notice.occ.Memos.ready;
import static org.exdate.ingest.notice.occ.Memos.shares;
import static org.exdate.ingest.notice.occ.Memos.text;

import java.math.BigDecimal;
import java.time.LocalDate;
import org.exdate.domain.contract.Deliverable.Component;
import org.exdate.domain.contract.Series;
import org.exdate.domain.terms.AdjustmentStep;
import org.exdate.domain.terms.ClassTerms;
import org.exdate.domain.terms.Notice;
import org.exdate.domain.terms.NoticeStatus;
import org.exdate.ingest.notice.draft.Citation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class KindsTest {
  @Test
  void wholeSplitMultipliesContractsAndKeepsPrintedStrikes() {
    Notice notice = ready(text("whole-split"));
    assertThat(notice.number()).isEqualTo("70101");
    assertThat(notice.issued()).isEqualTo("2024-05-13");
    assertThat(notice.subject()).isEqualTo("Quarry Systems, Inc. - 4 For 1 Stock Split");
    assertThat(classes(notice))
        .containsExactly(
            "2024-06-10 option QRS>QRS x4 / 4 @100: 100 QRS",
            "2024-06-10 option 2QRS>2QRS x4 / 4 @100: 100 QRS",
            "2024-06-10 future QRS1D>QRS1D x4 @100: 100 QRS");
    assertThat(
            new AdjustmentStep(notice, notice.classes().get(0)).newStrike(new BigDecimal("502.5")))
        .isEqualByComparingTo("125.62");
    assertThat(notice.classes().get(2).newPrice(new BigDecimal("500"))).isEqualByComparingTo("125");
    assertThat(shares(notice)).containsExactly("1 QRS become 4 QRS");
    assertThat(notice.shares().get(0).payable()).isEqualTo("2024-06-07");
  }

  @Test
  void miniOptionsKeepTheirOwnMultiplier() {
    String memo =
        text("damage-one-line")
            .replace("QRS remains QRS", "QRS remains QRS QRS7 remains QRS7 ")
            .replace("Multiplier: 100", "Multiplier: QRS: 100 QRS7: 10 ")
            .replace("Contract: 100 Q", "Contract: QRS7: 10 QRS Common Shares QRS: 100 Q");
    assertThat(classes(ready(memo)))
        .containsExactly(
            "2024-06-10 option QRS>QRS x3 / 3 @100: 100 QRS",
            "2024-06-10 option QRS7>QRS7 x3 / 3 @10: 10 QRS");
  }

  @Test
  void oddSplitGrowsTheMultiplier() {
    Notice notice = ready(text("odd-split"));
    assertThat(classes(notice))
        .containsExactly(
            "2023-02-08 option TVB>TVB1 x1 / 1.333333 @133: 133 TVB + cash in lieu of 0.3333 TVB");
    assertThat(shares(notice)).containsExactly("3 TVB become 4 TVB");
  }

  @Test
  void stockDividendAddsShares() {
    Notice notice = ready(text("stock-dividend"));
    assertThat(classes(notice))
        .containsExactly("2023-03-03 option TFW>TFW1 x1 / 1.03 @103: 103 TFW");
    assertThat(shares(notice)).containsExactly("100 TFW bring 3 TFW");
  }

  @Test
  void reverseSplitKeepsStrikeCountAndMultiplier() {
    Notice notice = ready(text("reverse-split"));
    assertThat(classes(notice))
        .containsExactly(
            "2021-08-02 option GDY>GDY1 x1 @100: 12 GDY + cash in lieu of 0.5 GDY",
            "2021-08-02 option 2GDY>2GDY1 x1 @100: 12 GDY + cash in lieu of 0.5 GDY");
    assertThat(notice.classes())
        .allSatisfy(terms -> assertThat(terms.priceFormula()).hasToString("0.125 GDY"));
    assertThat(shares(notice)).containsExactly("8 GDY become 1 GDY");
  }

  @Test
  void reverseSplitMayRoundUpAndRename() {
    Notice notice = ready(text("reverse-split-rounded"));
    assertThat(classes(notice)).containsExactly("2023-03-06 option FTHM>DEPT1 x1 @100: 7 DEPT");
    assertThat(shares(notice)).containsExactly("15 FTHM become 1 DEPT");
  }

  @Test
  void specialDividendLowersStrikesAndSettlementPrices() {
    Notice notice = ready(text("special-dividend"));
    assertThat(classes(notice))
        .containsExactly(
            "2023-12-27 option PNT>PNT x1 - 15 @100: 100 PNT",
            "2023-12-27 option 2PNT>2PNT x1 - 15 @100: 100 PNT",
            "2023-12-27 future PNT1C>PNT1C x1 price - 15 @100: 100 PNT");
    assertThat(notice.shares()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Approximately $123.45 Cash ($1.2345 x 100)",
        "100 x the net dividend (approximately $1.2345)"
      })
  void dividendThatIsNotFinalJoinsTheDeliverable(String cash) {
    Notice notice =
        ready(
            edited("dividend-in-deliverable", "Approximately $123.45 Cash ($1.2345 x 100)", cash));
    assertThat(classes(notice))
        .containsExactly("2022-04-26 option FJT>FJT1 x1 @100: 100 FJT + 123.45 USD");
    assertThat(notice.remarks()).containsExactly("Provisional: 123.45 USD is not final.");
  }

  @Test
  void oneMemoMayHoldTwoSteps() {
    assertThat(classes(ready(text("two-dividends"))))
        .containsExactly(
            "2023-12-01 option RDG>RDG x1 - 0.25 @100: 100 RDG",
            "2023-12-15 option RDG>RDG x1 - 0.4 @100: 100 RDG");
  }

  @Test
  void spinOffKeepsEverythingAboutItsDeliverable() {
    Notice notice = ready(text("spin-off"));
    String basket = " x1 @100: 100 HML + 33 LOOM + cash in lieu of 0.3333 LOOM";
    assertThat(classes(notice))
        .containsExactly(
            "2024-04-02 option HML>HML1" + basket,
            "2024-04-02 option 2HML>2HML1" + basket,
            "2024-04-02 future HML1D>HML2D" + basket);
    assertThat(notice.classes().get(0).deliverable().components())
        .extracting(
            Component::cusip,
            Component::allocationPercent,
            Component::delayed,
            Component::provisional)
        .containsExactly(
            tuple("41199H107", new BigDecimal("85"), false, false),
            tuple("54399L109", new BigDecimal("15"), true, false),
            tuple(null, null, true, true));
    assertThat(notice.unlistedFutures()).containsExactly("HML");
    assertThat(shares(notice)).containsExactly("3 HML bring 1 LOOM");
    assertThat(Memos.builder(text("spin-off")).finish().reissue().marked()).isTrue();
  }

  @Test
  void rateThatOnlyLiesNearAFractionStaysAsPrinted() {
    String memo = text("spin-off").replace("0.333333", "0.333338").replace("0.3333 ", "0.3338 ");
    assertThat(shares(ready(memo))).containsExactly("1 HML bring 0.333338 LOOM");
  }

  @Test
  void stockMergerGivesANewRoot() {
    Notice notice = ready(text("stock-merger"));
    assertThat(classes(notice))
        .containsExactly(
            "2021-09-15 option HLPD>KILN1 x1 @100: 11 KILN + cash in lieu of 0.5 KILN");
    assertThat(shares(notice)).containsExactly("1 HLPD become 0.115 KILN");
  }

  @Test
  void mergerChangesTheDeliverableADayBeforeTheRoot() {
    String basket = " x1 @100: 172 ANV + cash in lieu of 0.34 ANV + 850 USD";
    assertThat(classes(ready(text("mixed-merger"))))
        .containsExactly(
            "2022-02-14 option LFG>LFG" + basket, "2022-02-15 option LFG>ANV1" + basket);
  }

  @Test
  void electionMergerRenamesBeforeItsDeliverableIsKnown() {
    String memo =
        text("anticipated-election")
            .replace("Anticipated", "Contract")
            .replace("???", "4/5/22")
            .replaceAll("Effective the opening.*", "April 5, 2022");
    Notice notice = ready(memo);
    assertThat(classes(notice)).containsExactly("2022-04-05 option MDW>TVB3 x1 @100: null");
    assertThat(notice.remarks())
        .containsExactly(
            "Provisional: the deliverable is still to be determined.",
            "Holdings of MDW stay as they are, since holders choose what they get.");
    assertThat(notice.shares()).isEmpty();
  }

  @Test
  void cashMergerMovesExpiriesUp() {
    assertThat(classes(ready(text("cash-merger"))))
        .containsExactly(
            "2022-10-28 option WRN>WRN x1 until 2022-11-18 @100: 5420 USD",
            "2022-10-28 option 2WRN>2WRN x1 until 2022-11-18 @100: 5420 USD");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "$715.00 Cash (($7.20 - $0.05 cancellation fee) x 100)",
        "$715.00 Cash ($7.20 x 100, less $5.00 cancellation fee)",
        "$720.00 Cash ($7.20 x 100), less a fee of $0.05 per ADS"
      })
  void cashIsNetOfAFee(String cash) {
    String memo =
        edited("cash-less-fee", "$715.00 Cash (($7.20 - $0.05 cancellation fee) x 100)", cash);
    assertThat(classes(ready(memo)))
        .containsExactly("2023-06-06 option LLRN>LLRN x1 until 2023-06-16 @100: 715 USD");
  }

  @Test
  void symbolChangeGivesEachRootItsOwnDeliverable() {
    String labelled =
        text("symbol-change")
            .replace("Deliverable\nPer Contract: CORK:", "CORK Deliverable Per Contract:")
            .replace("CORK1: 1)", "CORK1 Deliverable Per Contract: 1)");
    for (String memo : new String[] {text("symbol-change"), labelled}) {
      assertThat(classes(ready(memo)))
          .containsExactly(
              "2022-06-09 option PINB>CORK x1 @100: 100 CORK",
              "2022-06-09 option PINB1>CORK1 x1 @100: 25 CORK + 12.4 USD");
      assertThat(shares(ready(memo))).containsExactly("1 PINB become 1 CORK");
    }
  }

  @Test
  void followUpHoldsFromItsOwnDateAndIgnoresTheWorkedExample() {
    Notice notice = ready(text("cash-in-lieu"));
    assertThat(classes(notice))
        .containsExactly(
            "2021-08-09 option GDY1>GDY1 x1 @100: 12 GDY + 50.17 USD",
            "2021-08-09 option 2GDY1>2GDY1 x1 @100: 12 GDY + 50.17 USD");
    assertThat(notice.classes().get(0).priceFormula()).hasToString("0.12 GDY + 0.5017");
    assertThat(Memos.builder(text("cash-in-lieu")).finish().reissue().followUp()).isTrue();
  }

  @Test
  void adjustedRootsAreAdjustedAgain() {
    Notice notice = ready(text("further-adjustment"));
    assertThat(classes(notice))
        .containsExactly(
            "2024-05-03 option TVB1>TVB1 x1 @133: 13 TVB + cash in lieu of 0.3 TVB + 7.98 USD",
            "2024-05-03 option TVB2>TVB2 x1 @100: 5 TVB");
    assertThat(notice.classes().stream().map(terms -> terms.priceFormula().toString()))
        .containsExactly("0.1 TVB + 0.06", "0.05 TVB");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "$1 $2 $3 $4",
        "$1 $4 $3 $2",
        "$1 Expiration: $2 Strike: $4 Type: $3",
        "$1 240426$300$5000"
      })
  void flexConsolidationMovesOnlyItsSeries(String row) {
    String memo =
        text("flex-consolidation").replaceAll("(1?QRS) (04/26/2024) ([CP]) ((\\d{3})\\.00)", row);
    ClassTerms terms = ready(memo).classes().get(0);
    assertThat(terms.effective()).isEqualTo(LocalDate.of(2024, 3, 7));
    assertThat(
            new AdjustmentStep(ready(memo), terms).newSeries(Series.parse("1QRS 2024-04-26 C 500")))
        .hasToString("QRS 2024-04-26 C 500");
    assertThat(terms.covers(Series.parse("1QRS 2024-04-26 P 480"))).isTrue();
    assertThat(terms.covers(Series.parse("1QRS 2024-04-26 P 500"))).isFalse();
  }

  @Test
  void flexRootNeverMovesWholeIntoItsStandardRoot() {
    String memo = edited("flex-consolidation", "FLEX Option Consolidation", "Symbol Change");
    assertThat(ready(memo).classes().get(0).onlySeries()).hasSize(2);
  }

  @ParameterizedTest
  @ValueSource(strings = {"anticipated", "anticipated-election"})
  void memoWithoutADateIsAnticipated(String name) {
    Notice notice = read(text(name));
    assertThat(notice.status()).isEqualTo(NoticeStatus.ANTICIPATED);
    assertThat(notice.classes()).hasSize(1);
    assertThat(notice.effectiveDates()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"trading-halt", "tender-offer"})
  void memoOnAnotherMatterAdjustsNothing(String name) {
    assertThat(read(text(name)).status()).isEqualTo(NoticeStatus.NO_ADJUSTMENT);
  }

  @Test
  void termsAreCitedBesideTheirWords() {
    assertThat(Memos.builder(text("odd-split")).citations())
        .contains(
            new Citation("effective", "2023-02-08", 11, "Effective Date: February 8, 2023"),
            new Citation("option TVB", "TVB1", 12, "TVB becomes TVB1"),
            new Citation("position factor", "1", 14, "Contract Multiplier: 1"),
            new Citation("strike change", "/ 1.333333", 15, "Strike Divisor: 1.333333"),
            new Citation(
                "deliverable", "133 TVB", 17, "133 Tarn Valley Bancorp (TVB) Common Shares"));
  }
}
