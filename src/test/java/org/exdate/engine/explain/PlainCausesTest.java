package org.exdate.engine.explain;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.Collections;
import java.util.List;
import org.exdate.domain.breaks.Booking;
import org.exdate.domain.breaks.Break;
import org.exdate.domain.breaks.Cause;
import org.exdate.domain.contract.Market;
import org.exdate.domain.contract.Series;
import org.exdate.domain.contract.Venue;
import org.exdate.domain.position.Placement;
import org.exdate.domain.position.PositionKey;
import org.exdate.domain.position.Quantity;
import org.exdate.domain.position.Side;
import org.exdate.support.io.Lazy;
import org.junit.jupiter.api.Test;

/** The causes that need no notice. */
class PlainCausesTest {
  private final TestBook book = new TestBook();

  @Test
  void quantitySaysWhatToBookAndTheExposure() {
    var key =
        new PositionKey(
            "A",
            Series.parse("ABC 2030-06-21 C 29"),
            new Placement(Venue.of(Market.OCC), "USD", null));
    assertThat(book.broker("A ABC C 29 10 @0.30 #OCC").clearing("A ABC C 29 7 @0.35 #OCC").only())
        .isEqualTo(
            new Break(
                Cause.QUANTITY,
                key,
                key,
                BigDecimal.TEN,
                BigDecimal.valueOf(7),
                "",
                null,
                new Lazy<>(
                    () ->
                        new Break.Details(
                            "",
                            "In account A the broker holds long 10 ABC 2030-06-21 C 29 and the clearer holds long 7 ABC 2030-06-21 C 29. Broker minus clearer is +3.",
                            "At the broker, in account A, book -3 ABC 2030-06-21 C 29. If the trades show the broker to be right, have the clearer book +3 instead.",
                            "b.csv:2",
                            "c.csv:3",
                            BigDecimal.valueOf(105),
                            "USD",
                            "",
                            List.of(
                                new Booking(
                                    Side.BROKER,
                                    "A",
                                    key.series(),
                                    "OCC",
                                    "USD",
                                    null,
                                    Quantity.ofNet(BigDecimal.valueOf(-3)))),
                            List.of()))));
  }

  @Test
  void aPositionOfOneSideIsMissingAtTheOther() {
    assertThat(book.broker("A ABC 5").clearing("A XYZ -5").causes())
        .containsExactly("MISSING_AT_CLEARING A ABC", "MISSING_AT_BROKER A XYZ");
  }

  @Test
  void grossDiffersWhereOnlyTheNetAgrees() {
    Break found = book.broker("A ABC C 50 10/4").clearing("A ABC C 50 6/0").only();
    assertThat(found.cause()).isEqualTo(Cause.GROSS_DIFFERS);
    assertThat(found.fix())
        .startsWith("At the broker, in account A, close out 4 long against 4 short");
  }

  @Test
  void aFlatPositionOfOneSideDiffersOnlyInGross() {
    Break found = book.clearing("A ABC C 50 4/4").only();
    assertThat(found.cause()).isEqualTo(Cause.GROSS_DIFFERS);
    assertThat(found.fix()).startsWith("At the clearer, in account A, close out 4 long");
  }

  @Test
  void aPositionPastItsExpiryIsExpiredWhoeverHoldsIt() {
    book.both("A ABC 2030-03-04 C 5 1")
        .broker("B ABC 2030-03-04 2")
        .clearing("C ABC 2030-03-04 2", "D ABC 2030-03-05 2");
    assertThat(book.breaks())
        .extracting(Break::cause)
        .containsExactly(Cause.EXPIRED, Cause.EXPIRED, Cause.EXPIRED, Cause.MISSING_AT_BROKER);
  }

  @Test
  void differingMultipliersWinOverCounts() {
    Break found = book.broker("A ABC C 5 2 x100").clearing("A ABC C 5 -2 x150").only();
    assertThat(found.cause()).isEqualTo(Cause.MULTIPLIER_DIFFERS);
    assertThat(found.explanation())
        .contains("(multiplier 100)", "(multiplier 150)", "and so do the counts");
  }

  @Test
  void sideIsReversedOnlyIfLongAndShortMirror() {
    book.broker("A ABC C 5 5/1", "B ABC C 5 5/1", "C ABC 4")
        .clearing("A ABC C 5 1/5", "B ABC C 5 0/4", "C ABC -4");
    assertThat(book.causes())
        .containsExactly("SIDE_REVERSED A ABC C 5", "QUANTITY B ABC C 5", "SIDE_REVERSED C ABC");
  }

  @Test
  void putAndCallAreSwappedOneWayOrBoth() {
    book.broker("A ABC C 5 6", "B ABC C 5 1", "B ABC P 5 2")
        .clearing("A ABC P 5 6", "B ABC C 5 2", "B ABC P 5 1");
    assertThat(book.causes())
        .containsExactly(
            "PUT_CALL_SWAPPED A ABC P 5",
            "PUT_CALL_SWAPPED B ABC C 5",
            "PUT_CALL_SWAPPED B ABC P 5");
  }

  @Test
  void twoDifferencesInCountAreNoSwap() {
    book.broker("A ABC C 5 6", "A ABC P 5 2").clearing("A ABC C 5 7", "A ABC P 5 6");
    assertThat(book.breaks())
        .extracting(Break::cause)
        .containsExactly(Cause.QUANTITY, Cause.QUANTITY);
  }

  @Test
  void wrongAccountNamesTheBrokersOwnAccountInTheFix() {
    Break found = book.brokerFiledAs("A ABC 9", "U1 ABC 9").clearing("B ABC 9").only();
    assertThat(TestBook.summary(found)).isEqualTo("WRONG_ACCOUNT B ABC");
    assertThat(found.brokerKey()).isEqualTo(new PositionKey("A", Series.share("ABC")));
    assertThat(found.fix())
        .startsWith("At the broker, in account U1, move long 9 ABC to account B");
  }

  @Test
  void noAccountIsGuessedWhereTwoFitInEitherDirection() {
    book.broker("A ABC 9", "A XYZ 9", "B XYZ 9").clearing("B ABC 9", "C ABC 9", "C XYZ 9");
    assertThat(book.causes()).hasSize(6).allMatch(cause -> cause.startsWith("MISSING"));
  }

  @Test
  void positionsOfAnotherMarketOrSizeAreNotTheSame() {
    book.broker("A ABC C 5 9 #OCC", "A XYZ C 5 9 x10")
        .clearing("B ABC C 5 9 #EUREX", "A XYZ P 5 9 x100");
    assertThat(book.causes()).hasSize(4).allMatch(cause -> cause.startsWith("MISSING"));
  }

  @Test
  void theFirstCauseThatFitsWins() {
    book.broker("A ABC C 5 9").clearing("A ABC P 5 9", "B ABC C 5 9");
    assertThat(book.causes())
        .containsExactly("PUT_CALL_SWAPPED A ABC P 5", "MISSING_AT_BROKER B ABC C 5");
  }

  @Test
  void aWeakerCauseDoesNotSettleWhatAStrongerLeftInDoubt() {
    book.broker("A ABC C 5 9").clearing("A ABC1 C 5 9", "A ABC2 C 5 9", "B ABC C 5 9");
    assertThat(book.causes()).hasSize(4).allMatch(cause -> cause.startsWith("MISSING"));
  }

  @Test
  void aNewRootOrASplitWithoutANoticeIsAnUnknownAdjustment() {
    book.broker("A ABC C 20 3", "B ABC C 200 -5", "C ABC1 C 20 3", "D ABC C 30 15", "E ABC1 C 7 1")
        .clearing(
            "A ABC1 C 20 3", "B ABC C 66.67 -15", "C ABC C 20 3", "D ABC C 90 5", "E ABC2 C 7 1");
    assertThat(book.causes()).hasSize(5).allMatch(cause -> cause.startsWith("UNKNOWN_ADJUSTMENT"));
    assertThat(book.breaks().get(3).explanation())
        .contains("The broker's position looks adjusted (count x 3, strike / 3)");
  }

  @Test
  void anUnknownSplitOnALadderIsOneBreakForEachStrike() {
    book.broker("A ABC C 70 10", "A ABC C 35 3").clearing("A ABC C 35 20", "A ABC C 17.5 6");
    assertThat(book.causes())
        .containsExactly("UNKNOWN_ADJUSTMENT A ABC C 17.5", "UNKNOWN_ADJUSTMENT A ABC C 35");
  }

  @Test
  void likenessIsNoAdjustment() {
    book.broker("A ABC C 50 6", "B AB6 2030-06-21 3", "C ABC 8", "D ABC C 30 10", "E ABC C 10.01 2")
        .clearing(
            "A ABC1 C 50 5", "B AB8 2030-06-21 3", "C ABC1 8", "D ABC C 20 15", "E ABC C 10 2");
    assertThat(book.causes()).hasSize(10).allMatch(cause -> cause.startsWith("MISSING"));
  }

  @Test
  void sourcesSayHowManyMoreRowsThereAre() {
    book.broker(Collections.nCopies(8, "A ABC 1").toArray(String[]::new));
    assertThat(book.only().brokerSource())
        .isEqualTo("b.csv:2; b.csv:3; b.csv:4; b.csv:5; b.csv:6 and 3 more");
  }

  @Test
  void twoSpellingsOfARootAreOneBreakWhoseFixIsASetting() {
    Break found = book.broker("A BRK/B C 500 3").clearing("A BRKB C 500 3").only();

    assertThat(found.cause()).isEqualTo(Cause.SYMBOL_DIFFERS);
    assertThat(found.fix()).contains("add \"BRK/B\": \"BRKB\" under symbols");
    assertThat(found.bookings()).isEmpty();
  }

  @Test
  void aSpellingMustLeaveTheLettersTheAccountAndTheAmountAlone() {
    book.broker("A BRK.B 3", "B BF-B 4", "C BRK.A 5", "D BF-B 6")
        .clearing("A BRK/B 3", "B BFB 5", "C BRKB 5", "E BFB 6");

    assertThat(book.causes()).hasSize(7).containsOnlyOnce("SYMBOL_DIFFERS A BRK/B");
    assertThat(book.breaks().get(1).hint())
        .isEqualTo(
            "May be SYMBOL_DIFFERS: the clearer holds long 5 BFB in account B. But the amounts differ.");
  }
}
