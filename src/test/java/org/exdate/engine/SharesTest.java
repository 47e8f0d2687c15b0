package org.exdate.engine;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.time.LocalDate;
import org.exdate.domain.terms.ShareTerms;
import org.exdate.support.error.Problem;
import org.junit.jupiter.api.Test;

class SharesTest {
  private static final LocalDate DAY = LocalDate.parse("2021-02-16");
  private static final String HEADER = "account,symbol,quantity";

  private static Day day(String newTicker, int gives, int per, boolean adds, LocalDate payable) {
    var terms =
        new ShareTerms(
            DAY,
            "ABC",
            newTicker,
            BigDecimal.valueOf(gives),
            BigDecimal.valueOf(per),
            adds,
            true,
            payable);
    return new Day(DAY.toString(), Notices.onShares("1", terms));
  }

  @Test
  void aReverseSplitUsesTheExactRatioAndDropsFractions() {
    var result =
        day("ABC", 1, 3, false, null)
            .broker(HEADER, "A,ABC,300", "B,ABC,-100")
            .clearing(HEADER, "A,ABC,100", "B,ABC,-33")
            .reconcile();
    assertThat(result.breaks()).isEmpty();
    assertThat(result.totals().matched()).isEqualTo(2);
  }

  @Test
  void theFractionIsThatOfTheWholeHoldingAndNotOfEachLot() {
    var result =
        day("NEW", 1, 3, true, null)
            .broker(HEADER, "A,ABC,100", "A,ABC,200")
            .clearing(HEADER, "A,ABC,300", "A,NEW,100")
            .reconcile();
    assertThat(result.breaks()).isEmpty();
    assertThat(result.totals().matched()).isEqualTo(2);
  }

  @Test
  void aSymbolChangeKeepsFractionalShares() {
    var result =
        day("NEW", 1, 1, false, null)
            .broker(HEADER, "A,ABC,10.5")
            .clearing(HEADER, "A,NEW,10.5")
            .reconcile();
    assertThat(result.breaks()).isEmpty();
    assertThat(result.totals().matched()).isEqualTo(1);
  }

  @Test
  void sharesAreNotExpectedBeforeTheyArePayable() {
    var result =
        day("NEW", 1, 2, true, DAY.plusDays(3))
            .broker(HEADER, "A,ABC,100")
            .clearing(HEADER, "A,ABC,100.0")
            .reconcile();
    assertThat(result.breaks()).isEmpty();
    assertThat(result.totals().complete()).isTrue();
    assertThat(result.problems())
        .map(Problem::toString)
        .containsExactly(
            "broker/b.csv:2: under notice 1, 100 ABC in account A bring 50 NEW; the new shares are not expected at the clearer, as they are payable on 2021-02-19");
  }
}
