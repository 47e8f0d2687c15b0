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

  @Test
  void longAgainstShortIsNoReversalWhereMissedTradesOftenCrossZero() {
    for (int i = 0; i < 40; i++) {
      book.broker("A" + i + " KO " + (1 - LOTS[1 + i % 3])).clearing("A" + i + " KO 1");
      book.broker("A" + i + " GE 8", "A" + i + " PEP 22")
          .clearing("A" + i + " GE 10", "A" + i + " PEP 20");
    }
    book.broker("B KO -137").clearing("B KO 137");

    assertThat(book.causes())
        .filteredOn(cause -> !cause.startsWith("QUANTITY"))
        .containsExactly("SIDE_REVERSED B KO");
    assertThat(book.breaks())
        .filteredOn(found -> found.hint().startsWith("May be SIDE_REVERSED"))
        .hasSize(14);
  }

  @Test
  void oldContractsSummedWithNewTradesHintAtTheMissedNotice() {
    book.broker("A XYZ C 10 13", "A ABC C 70 13", "B XYZ C 20 13")
        .clearing(
            "A XYZ C 10 3",
            "A XYZ1 C 10 10",
            "A ABC C 70 3",
            "A ABC C 35 20",
            "B XYZ C 20 3",
            "B XYZ1 C 20 9");

    assertThat(book.breaks())
        .filteredOn(found -> found.key().account().equals("A"))
        .hasSize(4)
        .allMatch(
            found ->
                found
                    .hint()
                    .matches(
                        "May be NOT_ADJUSTED_AT_BROKER under notice .* traded after the notice."));
    assertThat(book.breaks())
        .filteredOn(found -> found.key().account().equals("B"))
        .noneMatch(found -> found.hint().contains("traded after"));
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
