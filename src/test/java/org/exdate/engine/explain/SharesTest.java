package org.exdate.engine.explain;

import static org.assertj.core.api.Assertions.assertThat;
import static org.exdate.engine.explain.Notices.shares;
import static org.exdate.engine.explain.TestBook.EX_DATE;

import org.exdate.domain.breaks.Break;
import org.exdate.domain.terms.Notice;
import org.junit.jupiter.api.Test;

class SharesTest {
  private static final Notice DISTRIBUTION = shares("NEW", 1, 5, true, null);

  @Test
  void aReverseSplitLeavesWholeShares() {
    TestBook book =
        new TestBook(shares("XYZ", 1, 3, false, null))
            .broker("A XYZ 100", "B XYZ 100", "C XYZ -11")
            .clearing("A XYZ 33", "B XYZ 34", "C XYZ -33");
    assertThat(book.causes())
        .containsExactly("NOT_ADJUSTED_AT_BROKER A XYZ", "QUANTITY B XYZ", "ADJUSTED_TWICE C XYZ");
  }

  @Test
  void aStockDividendAddsToTheHolding() {
    assertThat(
            new TestBook(shares("XYZ", 4, 100, true, null))
                .broker("A XYZ 110")
                .clearing("A XYZ 114")
                .causes())
        .containsExactly("NOT_ADJUSTED_AT_BROKER A XYZ");
  }

  @Test
  void aChangeOfTickerKeepsFractions() {
    TestBook book =
        new TestBook(shares("NEW", 1, 1, false, null))
            .broker("A XYZ 1.5", "B NEW 7")
            .clearing("A NEW 1.5", "B XYZ 7");
    assertThat(book.causes())
        .containsExactly("NOT_ADJUSTED_AT_BROKER A NEW", "NOT_ADJUSTED_AT_CLEARING B XYZ");
  }

  @Test
  void theSharesThatAgreeProveAMissedDistribution() {
    Break found = new TestBook(DISTRIBUTION).both("A XYZ 104").clearing("A NEW 20").only();
    assertThat(TestBook.summary(found)).isEqualTo("NOT_ADJUSTED_AT_BROKER A NEW");
    assertThat(found.explanation())
        .contains("notice H1 (effective 2030-03-04: 1 new NEW for every 5 XYZ)");
    assertThat(found.fix()).isEqualTo("At the broker, in account A, book long 20 NEW.");
  }

  @Test
  void newSharesThatTheClearerLacksAreMissingThere() {
    TestBook book =
        new TestBook(DISTRIBUTION)
            .both("A XYZ 100", "B XYZ 200")
            .brokerFiledAs("A NEW 20", "A XYZ 100", "H1")
            .broker("B NEW 40");
    assertThat(book.causes())
        .containsExactly("MISSING_AT_CLEARING A NEW", "MISSING_AT_CLEARING B NEW");
  }

  @Test
  void newSharesThatTheBrokerBookedTwiceAreAdjustedTwice() {
    TestBook book =
        new TestBook(DISTRIBUTION).both("A XYZ 100").broker("A NEW 40").clearing("A NEW 20");
    assertThat(book.causes()).containsExactly("ADJUSTED_TWICE A NEW");
  }

  @Test
  void aDistributionThatTheRunAddedIsNotMissed() {
    TestBook book =
        new TestBook(DISTRIBUTION)
            .both("A XYZ 100")
            .brokerFiledAs("A NEW 20", "A XYZ 100", "H1")
            .clearing("A NEW 40");
    assertThat(book.causes()).containsExactly("QUANTITY A NEW");
  }

  @Test
  void sharesThatAreNotYetPayableProveNothing() {
    TestBook book =
        new TestBook(shares("NEW", 1, 5, true, EX_DATE.plusDays(9)))
            .both("A XYZ 100")
            .clearing("A NEW 20");
    assertThat(book.causes()).containsExactly("MISSING_AT_BROKER A NEW");
  }
}
