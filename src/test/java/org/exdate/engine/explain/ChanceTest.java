package org.exdate.engine.explain;

import static org.assertj.core.api.Assertions.assertThat;
import static org.exdate.engine.explain.Notices.SPIN_OFF;
import static org.exdate.engine.explain.Notices.SPLIT;

import java.util.Random;
import org.exdate.domain.breaks.Break;
import org.junit.jupiter.api.Test;

/** The same likeness is a cause in one book, and only a hint in another. */
class ChanceTest {
  private static final int[] LOTS = {1, 2, 5, 10};

  private final TestBook book = new TestBook(SPLIT, SPIN_OFF);

  @Test
  void oneAmountInTwoAccountsOfACrowdedSeriesIsAHint() {
    book.broker("A GE 5", "B GE 1", "C GE 10", "D GE 3")
        .clearing("E GE 5", "F GE 2", "G GE 20", "H GE 4");

    assertThat(book.causes()).hasSize(8).allMatch(cause -> cause.startsWith("MISSING"));
    assertThat(book.breaks())
        .extracting(Break::hint)
        .filteredOn(hint -> !hint.isEmpty())
        .containsExactly(
            "May be WRONG_ACCOUNT: the clearer holds long 5 GE in account E. In this book chance could explain that.",
            "May be WRONG_ACCOUNT: the broker holds long 5 GE in account A. In this book chance could explain that.");
  }

  @Test
  void eachOfSeveralThatFitGetsAHintHoweverManyTheyAre() {
    book.broker("A GE 9").clearing("B GE 9", "C GE 9");
    for (int i = 0; i < 20; i++) {
      book.broker("D" + i + " KO 1").clearing("E" + i + " KO 1");
    }

    assertThat(book.breaks())
        .hasSize(43)
        .allMatch(found -> found.hint().matches("May be WRONG_ACCOUNT: .* more than one way."));
  }

  @Test
  void unrelatedFaultsAloneAreGivenNoCause() {
    addUnrelatedFaults();

    assertThat(book.causes()).allMatch(cause -> cause.startsWith("MISSING"));
    assertThat(book.breaks())
        .anyMatch(found -> found.hint().endsWith("chance could explain that."));
  }

  @Test
  void twoAccountsThatRecurAreNamedAmongUnrelatedFaults() {
    addUnrelatedFaults();
    for (int strike = 1; strike <= 30; strike++) {
      String position = " GE C " + strike + " " + LOTS[strike % LOTS.length];
      book.broker("OLD" + position).clearing("NEW" + position);
    }

    assertThat(book.causes())
        .filteredOn(cause -> !cause.startsWith("MISSING"))
        .hasSize(30)
        .allMatch(cause -> cause.startsWith("WRONG_ACCOUNT NEW"));
  }

  @Test
  void aMissedNoticeStaysNamedThoughSomeOfItsCountsDifferToo() {
    for (int strike = 1; strike <= 40; strike++) {
      book.broker("A XYZ C " + strike + " 10")
          .clearing("A XYZ1 C " + strike + (strike > 8 ? " 10" : " 7"));
    }

    assertThat(book.causes()).filteredOn(cause -> cause.startsWith("NOT_ADJUSTED")).hasSize(32);
  }

  @Test
  void oneAgainstTwoIsNoMissedSplitWhereItIsACommonSlip() {
    for (int i = 0; i < 30; i++) {
      book.broker("A" + i + " KO 2030-06-21 1").clearing("A" + i + " KO 2030-06-21 " + (2 + i % 3));
      book.broker("A" + i + " AB6 2030-06-21 1")
          .clearing("A" + i + " AB6 2030-06-21 " + (2 + i % 3));
    }

    assertThat(book.causes()).allMatch(cause -> cause.startsWith("QUANTITY"));
    assertThat(book.breaks())
        .filteredOn(
            found -> found.hint().startsWith("May be NOT_ADJUSTED_AT_BROKER under notice S1"))
        .hasSize(10);
  }

  /** About two missing positions a side in each of 300 series. */
  private void addUnrelatedFaults() {
    var random = new Random(1);
    for (int i = 0; i < 600; i++) {
      book.broker(
          "B" + i + " GE C " + (1 + random.nextInt(300)) + " " + LOTS[random.nextInt(LOTS.length)]);
      book.clearing(
          "C" + i + " GE C " + (1 + random.nextInt(300)) + " " + LOTS[random.nextInt(LOTS.length)]);
    }
  }
}
