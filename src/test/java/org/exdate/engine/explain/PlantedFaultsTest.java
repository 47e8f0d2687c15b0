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
  void errorsOfEveryCauseComeBackExactly(@ForAll long seed) {
    var generated = new PlantedBook(seed, 5, 4, false);
    assertThat(generated.book().causes()).containsExactlyInAnyOrderElementsOf(generated.planted());
  }

  @Property(seed = "20300305", tries = 30)
  void theOrderOfInputsDoesNotMatter(@ForAll long seed, @ForAll long inputOrder) {
    TestBook book = new PlantedBook(seed, 2, 6, true).book();
    assertThat(book.breaks(new Random(inputOrder)))
        .isEqualTo(book.breaks())
        .isSortedAccordingTo(
            Comparator.comparing(Break::key)
                .thenComparing(Break::cause)
                .thenComparing(Break::order));
  }

  @Property(seed = "20300306", tries = 50)
  void noPositionIsLostOrCountedTwice(@ForAll long seed) {
    TestBook book = new PlantedBook(seed, 2, 6, true).book();
    List<Break> breaks = List.copyOf(book.breaks());
    List<Holding> atBroker =
        book.unmatched().stream().map(PositionPair::broker).filter(Objects::nonNull).toList();
    List<Holding> atClearer =
        book.unmatched().stream().map(PositionPair::clearing).filter(Objects::nonNull).toList();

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
    assertThat(new PlantedBook(1, 200, 200, true).book().breaks())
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
  void errorsThatCollideAreMostlyExplainedAndRarelyWrongly(
      int errorsOfEachCause, double leastPercentRight, double mostPercentWrong) {
    var generated = new PlantedBook(1, 200, errorsOfEachCause, true);
    List<String> provable = withoutFallback(generated.planted());
    List<String> named = withoutFallback(generated.book().causes());
    Set<String> planted = Set.copyOf(provable);
    long right = named.stream().filter(planted::contains).count();
    long wrong = named.size() - right;

    System.out.printf(
        Locale.ROOT,
        "%d faults, %d with a cause to find: %d explained, %d wrongly%n",
        generated.planted().size(),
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
