package org.exdate.engine.explain;

import static org.assertj.core.api.Assertions.assertThat;
import static org.exdate.engine.explain.Notices.CASH_MERGER;
import static org.exdate.engine.explain.Notices.DIVIDEND;
import static org.exdate.engine.explain.Notices.ODD_SPLIT;
import static org.exdate.engine.explain.Notices.SPIN_OFF;
import static org.exdate.engine.explain.Notices.SPLIT;
import static org.exdate.engine.explain.Notices.occ;
import static org.exdate.engine.explain.Notices.option;
import static org.exdate.engine.explain.TestBook.EX_DATE;

import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.exdate.domain.breaks.Break;
import org.exdate.domain.breaks.Cause;
import org.exdate.domain.position.PositionPair;
import org.exdate.domain.terms.Timeline;
import org.junit.jupiter.api.Test;

/** One error is one break, also where old and new series overlap or merge. */
class LaddersTest {
  private static final String[] OLD = {"A ABC C 70 10", "A ABC C 35 20", "A ABC C 17.5 3"};
  private static final String[] NEW = {"A ABC C 35 20", "A ABC C 17.5 40", "A ABC C 8.75 6"};

  private final TestBook book = new TestBook(SPLIT, SPIN_OFF, DIVIDEND, CASH_MERGER);

  @Test
  void aLateBrokerBreaksOnceOnEachStrikeEvenOneThatAgrees() {
    assertThat(book.broker(OLD).clearing(NEW).causes())
        .containsExactly(strikes("NOT_ADJUSTED_AT_BROKER A ABC C ", "8.75", "17.5", "35"));
  }

  @Test
  void soDoesABrokerThatAdjustedTwice() {
    assertThat(book.broker(NEW).clearing(OLD).causes())
        .containsExactly(strikes("ADJUSTED_TWICE A ABC C ", "17.5", "35", "70"));
  }

  @Test
  void soDoFilesThatAgreeAsFiled() {
    assertThat(book.undatedBroker(OLD).clearing(OLD).causes())
        .containsExactly(strikes("AGREES_AS_FILED A ABC C ", "17.5", "35", "70"));
  }

  @Test
  void unchangedCountsAreNotTakenForUnchangedStrikes() {
    book.broker("A ABC C 70 10", "A ABC C 35 10", "A ABC C 17.5 10")
        .clearing("A ABC C 70 20", "A ABC C 35 20", "A ABC C 17.5 20");
    assertThat(book.causes())
        .containsExactly(strikes("PARTLY_ADJUSTED A ABC C ", "17.5", "35", "70"));
  }

  @Test
  void aMissedDividendShiftsALadderWhoseMiddleAllAgrees() {
    book.broker("A DIV P 13 5")
        .both("A DIV P 12 5", "A DIV P 11 5", "A DIV P 30 5", "A DIV P 29 5")
        .clearing("A DIV P 10 5");
    assertThat(book.causes())
        .containsExactly(strikes("NOT_ADJUSTED_AT_BROKER A DIV P ", "10", "11", "12"));
  }

  @Test
  void aPairThatAgreesIsNotTornApartToExplainItsNeighbour() {
    book.broker("A ABC C 70 10", "A ABC C 90 1").both("A ABC C 35 20");
    assertThat(book.causes()).containsExactly(strikes("MISSING_AT_CLEARING A ABC C ", "70", "90"));
  }

  @Test
  void twoDifferencesInCountDoNotBecomeThreeBreaks() {
    book.broker("A ABC C 70 10", "A ABC C 35 21").clearing("A ABC C 70 11", "A ABC C 35 20");
    assertThat(book.causes()).containsExactly(strikes("QUANTITY A ABC C ", "35", "70"));
  }

  @Test
  void aSecondErrorOnAStrikeStaysItsOwnBreak() {
    book.broker("A ABC C 70 10", "A ABC C 35 3").clearing("A ABC C 35 20");
    assertThat(book.causes())
        .containsExactly("MISSING_AT_CLEARING A ABC C 35", "NOT_ADJUSTED_AT_BROKER A ABC C 35");
    assertThat(book.breaks().get(0).explanation())
        .endsWith("What the other side holds of this series belongs to another exception.");
  }

  @Test
  void rootsThatChangeOnOneDayFormALadderToo() {
    TestBook roots =
        new TestBook(SPIN_OFF, occ("R2", option("XYZ1").newRoot("XYZ2")))
            .broker("A XYZ C 5 1")
            .both("A XYZ1 C 5 1")
            .clearing("A XYZ2 C 5 1");
    assertThat(roots.causes())
        .containsExactly("NOT_ADJUSTED_AT_BROKER A XYZ1 C 5", "NOT_ADJUSTED_AT_BROKER A XYZ2 C 5");
  }

  @Test
  void anOldLotIsSummedWithOneBookedOnTheNewTerms() {
    Break found = book.broker("A XYZ C 5 10", "A XYZ1 C 5 4").clearing("A XYZ1 C 5 14").only();
    assertThat(found.cause()).isEqualTo(Cause.NOT_ADJUSTED_AT_BROKER);
    assertThat(found.brokerSource()).isEqualTo("b.csv:2; b.csv:3");
  }

  @Test
  void expiriesThatShouldHaveMergedAreOneBreak() {
    Break found =
        book.broker("A MRG 2030-04-18 C 5 10", "A MRG C 5 4", "A MRG 2030-09-20 C 5 -1")
            .clearing("A MRG 2030-04-18 C 5 13")
            .only();
    assertThat(TestBook.summary(found)).isEqualTo("NOT_ADJUSTED_AT_BROKER A MRG 2030-04-18 C 5");
    assertThat(found.brokerQuantity()).isEqualTo("13");
  }

  @Test
  void soAreExpiriesThatTheClearerHasNotMerged() {
    String[] rows = {"A MRG 2030-04-18 C 5 10", "A MRG C 5 4", "A MRG 2030-09-20 C 5 2"};
    Break found = book.undatedBroker(rows).clearing(rows).only();
    assertThat(found.cause()).isEqualTo(Cause.AGREES_AS_FILED);
    assertThat(found.clearingQuantity()).isEqualTo("16");
  }

  @Test
  void onlyRootsWhoseSeriesCanOverlapAreWatched() {
    var timeline = new Timeline(List.of(SPLIT, SPIN_OFF, DIVIDEND, CASH_MERGER, ODD_SPLIT));
    List<String> roots = List.of("ABC", "AB6", "XYZ", "XYZ1", "DIV", "MRG", "ODD", "ODD1", "PQR");
    assertThat(roots)
        .filteredOn(root -> Explainer.watches(timeline, EX_DATE, root))
        .containsExactly("ABC", "DIV");
    assertThat(roots).noneMatch(root -> Explainer.watches(timeline, EX_DATE.minusDays(1), root));
  }

  @Test
  void agreeingPairsAreReadOnlyWhenNeededAndThenClosed() {
    var explainer =
        new Explainer(new Timeline(List.of(SPLIT)), EX_DATE, TestBook.DEFAULTS, key -> EX_DATE);
    var closed = new AtomicInteger();
    Supplier<Stream<PositionPair>> agreeing =
        () -> Stream.<PositionPair>empty().onClose(closed::incrementAndGet);
    explainer.explain(book.broker("A ABC C 70 1").unmatched(), agreeing, List.of());
    assertThat(closed).hasValue(0);
    explainer.explain(book.clearing("A ABC C 17.5 4").unmatched(), agreeing, List.of());
    assertThat(closed).hasValue(1);
  }

  private static String[] strikes(String prefix, String... strikes) {
    return Stream.of(strikes).map(strike -> prefix + strike).toArray(String[]::new);
  }

  @Test
  void aStrikeWhoseCountsAgreeByChanceIsNotAlsoADifferenceInPrice() {
    book.with("tolerances: {price: 1%}")
        .broker("A ABC C 70 10 @4", "A ABC C 35 20 @30", "A KO C 60 10 x100 @50")
        .clearing("A ABC C 35 20 @2", "A ABC C 17.5 40 @15", "A KO C 60 10 x100 @5");

    assertThat(book.causes())
        .containsExactly(
            "NOT_ADJUSTED_AT_BROKER A ABC C 17.5",
            "NOT_ADJUSTED_AT_BROKER A ABC C 35",
            "PRICE_DIFFERS A KO C 60");
    assertThat(book.breaks().get(2).explanation())
        .endsWith(
            "The broker's price is 50 and the clearer's is 5: they differ by 45, and the tolerance is 1%.");
    assertThat(book.breaks().get(2).exposure()).isEqualByComparingTo("45000");
  }
}
