package org.exdate.ingest.notice.occ;

import static org.assertj.core.api.Assertions.assertThat;
import static org.exdate.ingest.notice.occ.Memos.classes;
import static org.exdate.ingest.notice.occ.Memos.edited;
import static org.exdate.ingest.notice.occ.Memos.read;
import static org.exdate.ingest.notice.occ.Memos.ready;
import static org.exdate.ingest.notice.occ.Memos.text;

import java.util.List;
import org.exdate.domain.contract.Deliverable.Component;
import org.exdate.domain.contract.Series;
import org.exdate.domain.terms.Notice;
import org.exdate.domain.terms.NoticeStatus;
import org.exdate.ingest.notice.EuronextFixtures;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Other words for the same terms, and like words for terms that cannot be applied. */
class WordingsTest {
  private static final String CASH = "$5,420.00 Cash ($54.20 x 100)";
  private static final String FLEX_TABLE = "(?s)FLEX Symbol.*(?=\\sDisclaimer)";

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          reverse-split | Company (GDY) Common Shares | Company Common Shares
          reverse-split | 12 (New) Glen Dynamo Company (GDY) Common Shares | 12 shares of GDY
          reverse-split | Cash in lieu of 0.5 | Cash in lieu, if any, of 0.5
          reverse-split | Date: August 2 | Date: Before the market open on Monday, August 2
          cash-merger | $5,420.00 Cash ($54.20 x 100) | $5,420.00 (100 x $54.20) Cash
          cash-in-lieu | Symbols: GDY1/2GDY1 | SYMBOLS: GDY1/2GDY1Notice.
          cash-in-lieu | 2) $50.17 Cash | 2) $50.17 Cash ($4.1808 x 12)
          cash-in-lieu | $100.34 = $50.17 | $100.44 = $50.22, less a $0.05 fee = $50.17
          """)
  void otherWordsGiveTheSameTerms(String name, String old, String words) {
    assertThat(classes(ready(edited(name, old, words)))).isEqualTo(classes(read(text(name))));
  }

  @ParameterizedTest
  @ValueSource(strings = {"(%s)", "for %s options"})
  void rootMayFollowItsDeliverable(String owner) {
    String memo =
        text("symbol-change")
            .replace("CORK: 100", "100")
            .replace("CORK1: 1)", owner.formatted("CORK") + " 1)")
            .replace("$12.40 Cash", "$12.40 Cash " + owner.formatted("CORK1"));
    assertThat(classes(ready(memo)))
        .containsExactly(
            "2022-06-09 option PINB>CORK x1 @100: 100 CORK",
            "2022-06-09 option PINB1>CORK1 x1 @100: 25 CORK + 12.4 USD");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "22 Fathoms Group, Inc. Common Shares",
        "Depth Corp. Class B Common Shares",
        "shares of DEPT Holdings"
      })
  void tickerIsNeverGuessedFromAName(String shares) {
    assertReview(
        edited("reverse-split-rounded", "(New) Depth Corp. (DEPT) Class A Common Shares", shares),
        "an item of the deliverable is not understood");
  }

  @ParameterizedTest
  @CsvSource({
    "in Canadian dollars, not in US dollars",
    "100 x whatever an escrow pays, goes on in words",
    "100 Contingent Value Rights, goes on in words"
  })
  void wordsAfterTheCashAreNotPassedOver(String words, String reason) {
    assertReview(edited("cash-merger", CASH, CASH + "\n" + words), reason);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          Option Symbol: Underlying Security: Multiplier: Deliverable Per Contract: CUSIP: \
            | PNT changes to LRD PNT changes to LRD 100 100 Larder Inc. (LRD) Shares 698999109 \
            | PNT>LRD x1 @100: 100 LRD
          Contract Multiplier: Strike Prices: Option Symbol: Deliverable Per Contract: \
            | 1 Strike prices will be reduced by 0.255 and rounded to the nearest cent. \
              PNT remains PNT 100 Pantry Club (PNT) Shares \
            | PNT>PNT x1 - 0.255 @100: 100 PNT
          Option Symbol: Deliverable Per Contract: Strike Prices: CUSIP: Multiplier: \
            | PNT1 remains PNT1 1) 150 Pantry Club (PNT) Shares 2) $5.00 Cash Unchanged \
              PNT: 698999109 150 (e.g., a premium of 1.00 yields $150) \
            | PNT1>PNT1 x1 @150: 150 PNT + 5 USD
          """)
  void valuesInAColumnKeepToTheirLabels(String labels, String values, String terms) {
    String memo =
        "#70132 Date: May 1, 2024 Subject: Pantry Club\nContract Adjustment\nEffective Date: %s\nMay 3, 2024 %s";
    assertThat(classes(ready(memo.formatted(labels, values))))
        .containsExactly("2024-05-03 option " + terms);
  }

  @Test
  void futuresDoNotTakeTheLastExpiryOfTheOptions() {
    String memo =
        edited("cash-merger", "Date: 10/28", "Futures Symbol: WRN1D\nDate: 10/28")
                .replace("Contract Adjustment", "Contract Adjustment - Options")
            + "Contract Adjustment - Futures\nNew Deliverable Per Contract: "
            + CASH;
    assertThat(classes(ready(memo)))
        .contains(
            "2022-10-28 option WRN>WRN x1 until 2022-11-18 @100: 5420 USD",
            "2022-10-28 future WRN1D>WRN1D x1 @100: 5420 USD");
  }

  @Test
  void lossOfTheNewExpiryGetsReview() {
    assertReview(
        text("cash-merger").replaceAll("(?s) will have their.*", "\nDisclaimer"),
        "the new expiry is missing");
  }

  @Test
  void rootWhoseNewSymbolIsOpenDoesNotStay() {
    String memo =
        text("stock-merger")
            .replace("New Symbol: KILN1\n", "")
            .replace("to KILN1", "to TBD")
            .replace("KILN1 = 0.115 (KILN)", "");
    assertReview(memo, "a new symbol is not given");
  }

  @Test
  void adjustedRootDoesNotKeepItsOldDeliverableThroughAnElection() {
    String memo =
        text("anticipated-election")
            .replace("Anticipated", "Contract")
            .replace("Symbol: MDW", "Symbol: MDW1")
            .replace("???", "4/5/22")
            .replaceAll("Effective the opening.*", "April 5, 2022");
    assertReview(memo, "MDW1 gets a deliverable that is still open");
  }

  @ParameterizedTest
  @CsvSource({
    "Settlement of GDY1 exercises will be delayed until then., true, true",
    "The cash portion of the deliverable is subject to delayed settlement., false, true",
    "The GDY component settles as usual and the cash is subject to delayed settlement., false, true",
    "The GDY component is not subject to delayed settlement., false, false"
  })
  void delayMayBeInThePassive(String sentence, boolean shares, boolean cash) {
    Notice notice = ready(text("reverse-split").replaceAll("OCC will delay.*", sentence));
    assertThat(notice.classes().get(0).deliverable().components())
        .extracting(Component::delayed)
        .containsExactly(shares, cash);
  }

  @Test
  void lossOfTheClosingParagraphsIsRemarkedOn() {
    assertThat(ready(text("reverse-split")).remarks()).isEmpty();
    assertThat(ready(text("reverse-split").replaceAll("(?s)Pricing.*", "")).remarks())
        .singleElement()
        .asString()
        .contains("end may be missing");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "1QRS QRS 04/26/2024 P 480.00\n1QRS QRS 04/26/2024 P 482.50",
        "1QRS 04/26/2024 Puts 480.00, 482.50",
        "Expiration Date Strike Call/Put\n04/26/2024 480.00 Put\n04/26/2024 482.50 Put"
      })
  void flexTableMayHaveOtherColumns(String table) {
    Notice notice = ready(text("flex-consolidation").replaceAll(FLEX_TABLE, table));
    assertThat(notice.classes().get(0).onlySeries().keySet())
        .containsExactlyInAnyOrder(
            Series.parse("1QRS 2024-04-26 P 480"), Series.parse("1QRS 2024-04-26 P 482.5"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "1QRS 04/26/2024 P 482 500",
        "1QRS 04/26/2024 P 480.00 482.50",
        "Expiration Strike Type\n04/26/2024 480.00 Put\nand also 04/26/2024 482.50 Put"
      })
  void flexTableIsNeverReadInPart(String table) {
    assertReview(text("flex-consolidation").replaceAll(FLEX_TABLE, table), "not understood");
  }

  @Test
  void listOfAccelerationsGivesEachRootItsLastExpiry() {
    for (String memo : List.of(text("expiry-list"), text("expiry-list").replace('\n', ' '))) {
      assertThat(classes(ready(memo)))
          .containsExactly(
              "2023-06-01 option WRN>WRN x1 until 2023-06-16 @100: null",
              "2023-06-01 option 2WRN>2WRN x1 until 2023-06-16 @100: null",
              "2023-06-01 option MDW1>MDW1 x1 until 2023-07-21 @100: null");
    }
  }

  @ParameterizedTest
  @CsvSource({
    "06/16/2023, '', share one date",
    "07/21/2023, '', not understood",
    "MDW1, '', not understood",
    "07/21/2023, 07/21/2022, cannot move up",
    "New Expiration, Last Day, terms are not found"
  })
  void damagedListOfAccelerationsGetsReview(String old, String words, String reason) {
    assertReview(edited("expiry-list", old, words), reason);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          expiration-pricing | - Expiration | - Reverse Split/Expiration
          expiration-pricing | - Expiration | - Pending Cash In Lieu/Expiration
          expiration-pricing | Deliverable Per | New Deliverable Per
          expiration-pricing | date from | have been adjusted on
          tender-offer | Partial Self Tender Offer | Exchange Offer (Split-Off)
          tender-offer | follow it, CPD | follow it, a memo will say so. CPD
          trading-halt | Trading Halt/Removal From Ex By Ex Processing | Position Limit Adjustment
          """)
  void mentionOfAnAdjustmentIsNoAlarm(String name, String old, String words) {
    assertThat(read(edited(name, old, words)).status()).isEqualTo(NoticeStatus.NO_ADJUSTMENT);
  }

  private static void assertReview(String memo, String reason) {
    Notice notice = read(memo);
    assertThat(notice.status()).isEqualTo(NoticeStatus.REVIEW);
    assertThat(EuronextFixtures.reasons(notice)).anyMatch(text -> text.contains(reason));
  }
}
