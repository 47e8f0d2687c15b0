package org.exdate.engine.explain;

import static org.assertj.core.api.Assertions.assertThat;
import static org.exdate.engine.explain.Notices.ODD_SPLIT;
import static org.exdate.engine.explain.Notices.SPIN_OFF;
import static org.exdate.engine.explain.Notices.SPLIT;
import static org.exdate.engine.explain.Notices.TWO;
import static org.exdate.engine.explain.Notices.occ;
import static org.exdate.engine.explain.Notices.option;
import static org.exdate.engine.explain.TestBook.EX_DATE;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Map;
import org.exdate.domain.breaks.Break;
import org.exdate.domain.breaks.Cause;
import org.exdate.domain.contract.Market;
import org.exdate.domain.contract.Series;
import org.exdate.domain.contract.Venue;
import org.exdate.domain.terms.ClassKind;
import org.exdate.domain.terms.ClassTerms;
import org.exdate.domain.terms.Notice;
import org.exdate.domain.terms.SizeChange;
import org.exdate.domain.terms.StrikeChange;
import org.junit.jupiter.api.Test;

/** The causes that a notice proves. */
class NoticeCausesTest {
  private static final LocalDate TENTH_BUSINESS_DAY = LocalDate.of(2030, 3, 18);

  private final TestBook book = new TestBook(SPLIT, SPIN_OFF, ODD_SPLIT);

  @Test
  void aMissedSplitIsOneBreak() {
    Break found = book.broker("A ABC C 70 11").clearing("A ABC C 35 22").only();
    assertThat(TestBook.summary(found)).isEqualTo("NOT_ADJUSTED_AT_BROKER A ABC C 35");
    assertThat(found.notice()).isEqualTo("S1");
    assertThat(found.explanation())
        .isEqualTo(
            "In account A the broker holds long 11 ABC 2030-06-21 C 70 and the clearer holds long 22 ABC 2030-06-21 C 35."
                + " The broker has not applied notice S1 (effective 2030-03-04: count x 2, strike / 2). Applying it gives exactly the clearer's position.");
    assertThat(found.fix())
        .isEqualTo(
            "At the broker, in account A, replace long 11 ABC 2030-06-21 C 70 with long 22 ABC 2030-06-21 C 35.");
  }

  @Test
  void aLateClearerStillHoldsTheOldRoot() {
    Break found = book.undatedBroker("A XYZ C 12 7").clearing("A XYZ C 12 7").only();
    assertThat(TestBook.summary(found)).isEqualTo("NOT_ADJUSTED_AT_CLEARING A XYZ C 12");
    assertThat(found.fix())
        .isEqualTo(
            "First check that the date of notice R1, 2030-03-04, still holds: if it has moved, add the later notice to input/memos and run the day again. If it holds: "
                + "At the clearer, in account A, replace long 7 XYZ 2030-06-21 C 12 with long 7 XYZ1 2030-06-21 C 12."
                + " Before adjustment, the broker's file has long 7 XYZ 2030-06-21 C 12.");
  }

  @Test
  void filesThatAgreedBeforeTheRunAdjustedOneAgreeAsFiled() {
    book.undatedBroker("A ABC C 35 20", "A AB6 2030-06-21 3")
        .clearing("A ABC C 35 20", "A AB6 2030-06-21 3");
    assertThat(book.causes())
        .containsExactly("AGREES_AS_FILED A AB6", "AGREES_AS_FILED A ABC C 35");
  }

  @Test
  void adjustedTwiceAdmitsThatTheClearerMayBeLate() {
    Break found = book.broker("A ABC C 16 48").clearing("A ABC C 32 24").only();
    assertThat(found.cause()).isEqualTo(Cause.ADJUSTED_TWICE);
    assertThat(found.explanation()).endsWith("A late clearer would look the same.");
  }

  @Test
  void aBrokerMayChangeOnlySomeOfCountStrikeAndRoot() {
    book.broker("A ABC P 60 26", "B ABC P 29 14", "C ODD1 C 60 1", "D ODD C 40 2")
        .clearing("A ABC P 30 26", "B ABC P 29 28", "C ODD1 C 40 1", "D ODD1 C 40 2");
    assertThat(book.breaks())
        .extracting(Break::cause)
        .hasSize(4)
        .containsOnly(Cause.PARTLY_ADJUSTED);
    assertThat(book.breaks())
        .extracting(found -> found.explanation().replaceAll(".*the rest \\((.*)\\).*", "$1"))
        .containsExactly("strike / 2", "count x 2", "strike / 1.5", "ODD becomes ODD1");
  }

  @Test
  void strikesRoundApartByACentAtMost() {
    book.broker("A ABC C 33.12 32", "B ABC C 33.125 2", "C ABC C 33.11 3")
        .clearing("A ABC C 33.13 32", "B ABC C 33.13 2", "C ABC C 33.13 3");
    assertThat(book.causes())
        .containsExactly(
            "STRIKE_ROUNDING A ABC C 33.13",
            "STRIKE_ROUNDING B ABC C 33.13",
            "MISSING_AT_CLEARING C ABC C 33.11",
            "MISSING_AT_BROKER C ABC C 33.13");
  }

  @Test
  void aStrikeBetweenTwoNeighboursIsNotPaired() {
    book.broker("A ABC C 33.12 2").clearing("A ABC C 33.11 2", "A ABC C 33.13 2");
    assertThat(book.causes()).hasSize(3).allMatch(cause -> cause.startsWith("MISSING"));
  }

  @Test
  void aNoticeThatTheRunAppliedIsNotMissedAndStillNamed() {
    Break found = book.undatedBroker("A AB6 2030-06-21 15").clearing("A AB6 2030-06-21 60").only();
    assertThat(found.cause()).isEqualTo(Cause.QUANTITY);
    assertThat(found.notice()).isEqualTo("S1");
  }

  @Test
  void aNoticeExplainsNothingInAnotherMarketOrKindOrBeforeItsDay() {
    book.broker("A AB6 2030-06-21 1 #OCC", "B AB6 2030-06-21 1", "C ABC 2030-06-21 1")
        .clearing("A AB6 2030-06-21 2", "B AB6 2030-06-21 2 #EUREX", "C ABC 2030-06-21 2");
    assertThat(book.breaks()).extracting(Break::cause).containsOnly(Cause.QUANTITY);
    assertThat(oneAgainstTwo().on(EX_DATE.minusDays(3)).only().cause()).isEqualTo(Cause.QUANTITY);
  }

  @Test
  void aNoticeThatKeepsTheRootExplainsOnlyWhatIsFirstSeenNearIt() {
    assertThat(oneAgainstTwo().on(TENTH_BUSINESS_DAY).only().cause())
        .isEqualTo(Cause.NOT_ADJUSTED_AT_BROKER);
    assertThat(oneAgainstTwo().on(TENTH_BUSINESS_DAY.plusDays(1)).only().cause())
        .isEqualTo(Cause.QUANTITY);
  }

  @Test
  void aBreakKeepsItsCauseAsItAges() {
    TestBook later =
        oneAgainstTwo()
            .on(EX_DATE.plusMonths(2))
            .firstSeen("AB6 2030-06-21", EX_DATE)
            .broker("B AB6 2030-06-21 1")
            .clearing("B AB6 2030-06-21 2");
    assertThat(later.causes()).containsExactly("NOT_ADJUSTED_AT_BROKER A AB6", "QUANTITY B AB6");
  }

  @Test
  void aDifferenceInCountFromBeforeTheNoticeIsNotItsDoing() {
    assertThat(oneAgainstTwo().firstSeen("AB6 2030-06-21", EX_DATE.minusDays(3)).only().cause())
        .isEqualTo(Cause.QUANTITY);
  }

  @Test
  void aChangeOfRootExplainsAtAnyAge() {
    book.on(EX_DATE.plusMonths(2)).broker("A XYZ C 11 10").clearing("A XYZ1 C 11 10");
    assertThat(book.causes()).containsExactly("NOT_ADJUSTED_AT_BROKER A XYZ1 C 11");
  }

  @Test
  void aMissedLotSizeIsNotJustAMultiplier() {
    Notice rights =
        Notice.ready(
            "L1",
            Market.EURONEXT,
            ClassTerms.builder(EX_DATE, ClassKind.FUTURE, "LT6")
                .sizeChange(SizeChange.parse("/ 0.8"))
                .build());
    TestBook lots =
        new TestBook(rights)
            .broker("A LT6 2030-06-21 3 x100", "B LT6 2030-06-21 3 x100")
            .clearing("A LT6 2030-06-21 3 x125", "B LT6 2030-06-21 3 x130");
    assertThat(lots.causes())
        .containsExactly("NOT_ADJUSTED_AT_BROKER A LT6", "MULTIPLIER_DIFFERS B LT6");
  }

  @Test
  void aChainOfNoticesIsOneBreakThatNamesThemAll() {
    Notice second =
        occ(
            "R2",
            ClassTerms.builder(EX_DATE.plusDays(1), ClassKind.OPTION, "XYZ1")
                .newRoot("NEW1")
                .strikeChange(new StrikeChange.Reduce(BigDecimal.ONE)));
    TestBook chain =
        new TestBook(SPIN_OFF, second)
            .broker("A XYZ C 11 4", "B XYZ1 C 11 5", "C NEW1 C 10 6")
            .clearing("A NEW1 C 10 4", "B NEW1 C 10 5", "C XYZ C 11 6");
    assertThat(chain.breaks())
        .extracting(found -> found.cause() + " " + found.notice())
        .containsExactly(
            "NOT_ADJUSTED_AT_BROKER R1; R2",
            "NOT_ADJUSTED_AT_BROKER R2",
            "NOT_ADJUSTED_AT_CLEARING R1; R2");
  }

  @Test
  void printedStrikesAndListedSeriesWin() {
    Notice printed =
        occ(
            "P1",
            option("PRT")
                .strikeChange(new StrikeChange.Divide(TWO))
                .printedStrikes(Map.of(new BigDecimal("66.25"), new BigDecimal("33.12"))));
    Notice flex =
        occ(
            "F1",
            option("1FLX")
                .newRoot("FLX")
                .onlySeries(
                    Map.of(
                        Series.parse("1FLX 2030-06-21 C 5"), Series.parse("FLX 2030-06-21 C 5"))));
    TestBook listed =
        new TestBook(printed, flex)
            .broker("A PRT C 66.25 1", "B 1FLX C 5 1", "C 1FLX C 6 1")
            .clearing("A PRT C 33.12 1", "B FLX C 5 1", "C FLX C 6 1");
    assertThat(listed.breaks())
        .extracting(Break::cause)
        .containsExactly(
            Cause.NOT_ADJUSTED_AT_BROKER,
            Cause.NOT_ADJUSTED_AT_BROKER,
            Cause.MISSING_AT_CLEARING,
            Cause.MISSING_AT_BROKER);
  }

  @Test
  void onlyOrdersFromBeforeTheNoticeInItsClassesAndMarketAreCancelled() {
    LocalDate before = EX_DATE.minusDays(3);
    book.order("O-2", "ABC", Venue.UNKNOWN, before)
        .order("O-1", "ABC", Venue.of(Market.EURONEXT), before)
        .order("O-3", "ABC C 70", Venue.UNKNOWN, before)
        .order("new", "ABC", Venue.UNKNOWN, EX_DATE)
        .order("other class", "AB6", Venue.UNKNOWN, before)
        .order("other market", "ABC", Venue.of(Market.OCC), before)
        .order("other kind", "ABC 2030-06-21", Venue.UNKNOWN, before);
    assertThat(book.breaks()).extracting(Break::order).containsExactly("O-2", "O-1", "O-3");
    assertThat(book.breaks().get(0).explanation())
        .isEqualTo(
            "Order O-2 in ABC, entered on 2030-03-01, is still open at the broker, but notice S1 cancelled the orders entered before 2030-03-04.");
  }

  private static TestBook oneAgainstTwo() {
    return new TestBook(SPLIT).broker("A AB6 2030-06-21 1").clearing("A AB6 2030-06-21 2");
  }
}
