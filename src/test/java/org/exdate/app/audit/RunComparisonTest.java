package org.exdate.app.audit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.exdate.domain.breaks.Cause.MISSING_AT_BROKER;
import static org.exdate.domain.breaks.Cause.MISSING_AT_CLEARING;
import static org.exdate.domain.breaks.Cause.MULTIPLIER_DIFFERS;
import static org.exdate.domain.breaks.Cause.NOT_ADJUSTED_AT_BROKER;
import static org.exdate.domain.breaks.Cause.QUANTITY;
import static org.exdate.domain.breaks.Cause.SIDE_REVERSED;
import static org.exdate.domain.breaks.Cause.WRONG_ACCOUNT;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import org.exdate.domain.breaks.Break;
import org.exdate.domain.breaks.BreakView;
import org.exdate.domain.breaks.Cause;
import org.exdate.domain.breaks.ReviewState;
import org.exdate.domain.breaks.TrackedBreak;
import org.exdate.domain.contract.Series;
import org.exdate.domain.position.PositionKey;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RunComparisonTest {
  private static final LocalDate DAY = LocalDate.of(2024, 6, 10);

  /** Each side is "account strike quantity", or empty. */
  private static BreakView row(Cause cause, String broker, String clearing) {
    PositionKey brokerKey = broker.isEmpty() ? null : key(broker);
    String notice = cause == NOT_ADJUSTED_AT_BROKER ? "1" : "";
    var found =
        new Break(
            cause,
            clearing.isEmpty() ? brokerKey : key(clearing),
            brokerKey,
            quantity(broker),
            quantity(clearing),
            "",
            notice,
            "",
            "",
            broker.endsWith(" merged") ? "b.csv:2; b.csv:3" : "b.csv:2",
            "",
            null,
            null);
    return new BreakView(new TrackedBreak("X", DAY, "", found), 0, ReviewState.NONE);
  }

  private static PositionKey key(String side) {
    String[] parts = side.split(" ", -1);
    return new PositionKey(parts[0], Series.parse("ABC 2024-09-20 C " + parts[1]));
  }

  private static BigDecimal quantity(String side) {
    return side.isEmpty() ? BigDecimal.ZERO : new BigDecimal(side.split(" ", -1)[2]);
  }

  private static void assertSame(List<BreakView> one, List<BreakView> other) {
    for (var comparison :
        List.of(new RunComparison(one, other, false), new RunComparison(other, one, false))) {
      assertThat(comparison.hasTheSamePositions()).isTrue();
      assertThat(comparison.differences(DAY)).isEmpty();
    }
  }

  @Test
  void aPairingThatIsGivenUpIsOnlyAnotherExplanation() {
    var paired = List.of(row(WRONG_ACCOUNT, "A 70 5", "B 70 5"), row(QUANTITY, "C 70 1", "C 70 2"));
    var apart =
        List.of(
            row(MISSING_AT_CLEARING, "A 70 5", ""),
            row(MISSING_AT_BROKER, "", "B 70 5"),
            row(QUANTITY, "C 70 1", "C 70 2"));

    assertSame(paired, apart);
    assertThat(new RunComparison(paired, apart, false).explainedDifferently(DAY)).isEqualTo(1);
    assertThat(new RunComparison(apart, paired, false).explainedDifferently(DAY)).isEqualTo(2);
  }

  @Test
  void aLadderMayTakeInAStrikeThatAgrees() {
    assertSame(
        List.of(
            row(NOT_ADJUSTED_AT_BROKER, "A 70 5", "A 35 10"),
            row(NOT_ADJUSTED_AT_BROKER, "A 35 10", "A 17.5 20")),
        List.of(row(MISSING_AT_CLEARING, "A 70 5", ""), row(MISSING_AT_BROKER, "", "A 17.5 20")));
  }

  @Test
  void strikesThatRoundToOneMayBeListedAsOne() {
    assertSame(
        List.of(row(NOT_ADJUSTED_AT_BROKER, "A 70 7 merged", "A 7 70")),
        List.of(
            row(MISSING_AT_CLEARING, "A 70 5", ""),
            row(MISSING_AT_CLEARING, "A 70.01 2", ""),
            row(MISSING_AT_BROKER, "", "A 7 70")));
  }

  @Test
  void anotherQuantityIsADifferenceAndAnotherCauseBesideItIsNot() {
    var comparison =
        new RunComparison(
            List.of(row(QUANTITY, "A 70 5", "A 70 6"), row(SIDE_REVERSED, "B 70 1", "B 70 -1")),
            List.of(row(QUANTITY, "A 70 4", "A 70 6"), row(QUANTITY, "B 70 1", "B 70 -1")),
            false);

    assertThat(comparison.hasTheSamePositions()).isFalse();
    assertThat(comparison.differences(DAY))
        .singleElement()
        .satisfies(one -> assertThat(one.row().tracked().found().key().account()).isEqualTo("A"));
    assertThat(comparison.explainedDifferently(DAY)).isEqualTo(1);
  }

  @Test
  void equalQuantitiesThatNoLongerMatchAreADifference() {
    for (var rerun :
        List.of(
            List.of(row(MULTIPLIER_DIFFERS, "A 70 5", "A 70 5")),
            List.of(
                row(MISSING_AT_CLEARING, "A 70 5", ""), row(MISSING_AT_BROKER, "", "A 70 5")))) {
      assertThat(new RunComparison(List.of(), rerun, false).hasTheSamePositions()).isFalse();
    }
  }

  private static List<BreakView> quantityBreak(String series, int atClearer) {
    var key = new PositionKey("A", Series.parse(series));
    var found =
        new Break(
            QUANTITY,
            key,
            key,
            BigDecimal.ONE,
            BigDecimal.valueOf(atClearer),
            "",
            "",
            "",
            "",
            "",
            "",
            null,
            null);
    return List.of(new BreakView(new TrackedBreak("X", DAY, "", found), 0, ReviewState.NONE));
  }

  @ParameterizedTest
  @CsvSource({
    "CLH7, CL 2027-03, 2, true",
    "ZN 2026-12-18, ZN 2026-12, 2, true",
    "ZN 2026-12-18, ZN 2026-12, 3, false",
    "ZN 2026-12-18, ZN 2027-03, 2, false",
    "ABC 2026-12-18 C 5, ABC 2026-12-11 C 5, 2, false"
  })
  void aBreakThatTheFirstReleaseSpelledOtherwiseIsTheSame(
      String then, String now, int atClearer, boolean same) {
    assertThat(
            new RunComparison(quantityBreak(then, 2), quantityBreak(now, atClearer), false)
                .hasTheSamePositions())
        .isEqualTo(same);
  }
}
