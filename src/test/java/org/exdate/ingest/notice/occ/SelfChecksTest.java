package org.exdate.ingest.notice.occ;

import static org.assertj.core.api.Assertions.assertThat;
import static org.exdate.ingest.notice.occ.Memos.edited;
import static org.exdate.ingest.notice.occ.Memos.read;
import static org.exdate.ingest.notice.occ.Memos.text;

import java.time.LocalDate;
import org.exdate.domain.terms.Notice;
import org.exdate.domain.terms.NoticeStatus;
import org.exdate.ingest.notice.EuronextFixtures;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SelfChecksTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          reverse-split | 1) 12 | 1) 21 | the deliverable 21 GDY + cash in lieu of 0.5 GDY holds 21.5 GDY (line 21), but the price formula gives 0.125 x 100 = 12.5 (line 28)
          reverse-split | 1-for-8 | 1-for-6 | a split of 1 for 6 turns 100 shares into 16.66666667 (line 8), but the terms give 12 GDY + cash in lieu of 0.5 GDY (line 21)
          reverse-split | 8/2/21 | 8/3/21 | the header's date is 2021-08-03 (line 6), but the effective date is 2021-08-02 (line 13)
          reverse-split | GDY1/2GDY1 | GDY2/2GDY1 | the header names GDY2 (line 5), but the terms have GDY1, 2GDY1 (line 14)
          reverse-split | 37899G308 | 37899G309 | the CUSIP 37899G309 ends in 9, but its check digit is 8 (line 24)
          reverse-split | 8/2/21 | 8/2/21 *** Cancelled *** | it prints terms, but says "Cancelled" (line 6)
          spin-off | LOOM: 15% | LOOM: 25% | the settlement allocation "HML: 85% LOOM: 25%" sums to 110, not 100 (line 27)
          spin-off | ratio is 0.333333 | ratio is 0.25 | the ratio gives 100 shares 25 LOOM (line 60), but the terms give 100 HML + 33 LOOM + cash in lieu of 0.3333 LOOM (line 24)
          whole-split | a 4 for 1 | a 5 for 1 | the split is 5 for 1 (line 10), but the divisor is 4 (line 20)
          whole-split | 500.00 125.00 | 500.00 125.02 | the table turns the strike 500.00 into 125.02 (line 29), but 500.00 / 4 is 125 (line 20)
          whole-split | Multiplier: 4.00 | Multiplier: 2.00 | the contract multiplier is 2 and the multiplier 100 (line 19), but the divisor is 4 (line 20)
          odd-split | equal $133 | equal $100 | the multiplier is 133 (line 13), but its example turns 1.00 into $100 (line 13)
          two-dividends | by 0.40 | by 0.45 | a share is paid $0.25 (line 7), but the reduction is 0.45 (line 19)
          two-dividends | by 0.25. | by 0.25, then by 0.40. | the strike change is not understood (line 13: "Strike Prices: Strike prices will be reduced by 0.25, then by 0.40.")
          special-dividend | to 205.00 | to 215.00 | 220.00 - 15 is 205 (line 15), but the example gives 215.00 (line 15)
          cash-merger | $5,420.00 | $5,240.00 | the cash is 5240.00 (line 12), but its working is ($54.20 x 100) (line 12)
          cash-merger | date: 11-18 | date: 11-25 | expiries move up to 2022-11-18 (line 15), but it also says 2022-11-25 (line 20)
          cash-in-lieu | $100.34 = | $110.34 = | the cash in lieu is $50.17 (line 11), but 0.5 x 110.34 is 55.17 (line 11)
          cash-in-lieu | became 1) 12 | became 1) 13 | the deliverable had 13 GDY (line 6), but now has 12 (line 16)
          cash-in-lieu | per GDY1 | per GDY7 | the cash is for GDY7 (line 11), but the terms are for GDY1, 2GDY1 (line 4)
          symbol-change | CORK: 100 | 100 | one deliverable is given for both PINB and PINB1 (line 12: "PINB1 changes to CORK1")
          anticipated | ??? | 4/8/21 | the header's date is 2021-04-08 (line 6), but the effective date is open (line 9)
          """)
  void contradictionNamesBothSides(String name, String old, String replacement, String reason) {
    Notice notice = read(edited(name, old, replacement).replace("Anticipated", "Contract"));
    assertThat(notice.status()).isEqualTo(NoticeStatus.REVIEW);
    assertThat(EuronextFixtures.reasons(notice)).contains(reason);
  }

  @Test
  void doubtReachesEveryRootAndDateThatTheMemoNames() {
    Notice.ReviewReasons review = read(edited("stock-merger", "9/15/21", "9/16/21")).doubt();
    assertThat(review.roots()).containsExactly("HLPD", "KILN", "KILN1");
    assertThat(review.dates())
        .containsExactly(LocalDate.of(2021, 9, 15), LocalDate.of(2021, 9, 16));
  }

  @Test
  void memoThatLostItsTermsIsNotTakenToAdjustNothing() {
    String memo = text("whole-split");
    Notice notice = read(memo.substring(0, memo.indexOf("Contract Adjustment")));
    assertThat(EuronextFixtures.reasons(notice))
        .containsExactly(
            "it announces a change, but its terms are not found (line 5: \"4 For 1 Stock Split\")");
  }
}
