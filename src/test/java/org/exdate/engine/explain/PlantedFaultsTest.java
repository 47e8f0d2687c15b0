package org.exdate.engine.explain;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Random;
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

class PlantedFaultsTest {

  @Property(seed = "20300304", tries = 50)
  void errorsOfEveryCauseComeBackExactly(@ForAll long seed) {
    var generated = new PlantedBook(seed, PlantedBook.Shape.APART, 4);
    assertThat(generated.book().causes()).containsExactlyInAnyOrderElementsOf(generated.planted());
  }

  @Property(seed = "20300305", tries = 30)
  void theOrderOfInputsDoesNotMatter(@ForAll long seed, @ForAll long inputOrder) {
    TestBook book = new PlantedBook(seed, PlantedBook.Shape.PACKED, 6).book();
    assertThat(book.breaks(new Random(inputOrder)))
        .isEqualTo(book.breaks())
        .isSortedAccordingTo(
            Comparator.comparing(Break::key)
                .thenComparing(Break::cause)
                .thenComparing(Break::order));
  }

  @Property(seed = "20300306", tries = 50)
  void noPositionIsLostOrCountedTwice(@ForAll long seed) {
    TestBook book = new PlantedBook(seed, PlantedBook.Shape.PACKED, 6).book();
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
    assertThat(new PlantedBook(1, new PlantedBook.Shape(200, 1, 4, false, 1), 200).book().breaks())
        .filteredOn(found -> found.cause() == Cause.UNKNOWN_ADJUSTMENT)
        .isNotEmpty()
        .noneMatch(
            found ->
                found.key().series().root().equals("ABC")
                    && found.explanation().contains("(count x 2, strike / 2)"));
  }
}
