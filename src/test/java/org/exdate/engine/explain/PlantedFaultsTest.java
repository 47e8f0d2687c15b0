package org.exdate.engine.explain;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.exdate.domain.breaks.Break;
import org.exdate.domain.breaks.Cause;
import org.exdate.domain.position.Holding;
import org.exdate.domain.position.PositionPair;
import org.exdate.engine.explain.proof.DiagnosedPositions;
import org.exdate.support.error.SourceLine;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PlantedFaultsTest {
  private static final Set<Cause> FALLBACK =
      EnumSet.of(Cause.QUANTITY, Cause.MISSING_AT_CLEARING, Cause.MISSING_AT_BROKER);

  @Property(seed = "20300304", tries = 50)
  void faultsOfEveryCauseComeBackExactly(@ForAll long seed) {
    var book = new PlantedBook(seed, 5, 4, false);
    assertThat(book.desk().causes()).containsExactlyInAnyOrderElementsOf(book.planted());
  }

  @Property(seed = "20300305", tries = 30)
  void theOrderOfInputsDoesNotMatter(@ForAll long seed, @ForAll long inputOrder) {
    TestBook desk = new PlantedBook(seed, 2, 6, true).desk();
    assertThat(desk.breaks(new Random(inputOrder)))
        .isEqualTo(desk.breaks())
        .isSortedAccordingTo(
            Comparator.comparing(Break::key)
                .thenComparing(Break::cause)
                .thenComparing(Break::order));
  }

  @Property(seed = "20300306", tries = 50)
  void noPositionIsLostOrCountedTwice(@ForAll long seed) {
    TestBook desk = new PlantedBook(seed, 2, 6, true).desk();
    List<Break> breaks = List.copyOf(desk.breaks());
    List<Holding> atBroker =
        desk.unmatched().stream().map(PositionPair::broker).filter(Objects::nonNull).toList();
    List<Holding> atClearer =
        desk.unmatched().stream().map(PositionPair::clearing).filter(Objects::nonNull).toList();

    assertThat(breaks.stream().map(Break::difference).reduce(BigDecimal.ZERO, BigDecimal::add))
        .isEqualByComparingTo(
            DiagnosedPositions.net(atBroker).subtract(DiagnosedPositions.net(atClearer)));
    assertThat(
            breaks.stream()
                .flatMap(
                    found ->
                        Stream.of(
                            (found.brokerSource() + "; " + found.clearingSource()).split("; ")))
                .filter(source -> !source.isEmpty()))
        .doesNotHaveDuplicates()
        .containsAll(
            Stream.concat(atBroker.stream(), atClearer.stream())
                .flatMap(holding -> holding.sources().stream())
                .map(SourceLine::toString)
                .toList());
  }

  @Test
  void aKnownSplitIsNeverCalledUnknown() {
    assertThat(new PlantedBook(1, 200, 200, true).desk().breaks())
        .filteredOn(found -> found.cause() == Cause.UNKNOWN_ADJUSTMENT)
        .isNotEmpty()
        .noneMatch(
            found ->
                found.key().series().root().equals("ABC")
                    && found.explanation().contains("(count x 2, strike / 2)"));
  }

  /** Prints how many were explained, and how many wrongly. */
  @ParameterizedTest
  @CsvSource({"60, 97, 0.5", "600, 80, 3"})
  void faultsThatCollideAreMostlyExplainedAndRarelyWrongly(
      int faultsOfEachCause, double leastPercentRight, double mostPercentWrong) {
    var book = new PlantedBook(1, 200, faultsOfEachCause, true);
    List<String> provable = withoutFallback(book.planted());
    List<String> named = withoutFallback(book.desk().causes());
    Set<String> planted = Set.copyOf(provable);
    long right = named.stream().filter(planted::contains).count();
    long wrong = named.size() - right;

    System.out.printf(
        Locale.ROOT,
        "%d faults, %d with a cause to find: %d explained, %d wrongly%n",
        book.planted().size(),
        provable.size(),
        right,
        wrong);
    assertThat(100.0 * right / provable.size()).isGreaterThan(leastPercentRight);
    assertThat(100.0 * wrong / provable.size()).isLessThan(mostPercentWrong);
  }

  private static List<String> withoutFallback(List<String> summaries) {
    return summaries.stream()
        .filter(
            summary ->
                !FALLBACK.contains(Cause.valueOf(summary.substring(0, summary.indexOf(' ')))))
        .toList();
  }
}
