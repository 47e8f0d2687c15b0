package org.exdate.engine.match;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.exdate.engine.match.Row.DAY;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.exdate.domain.contract.Series;
import org.exdate.domain.position.Holding;
import org.exdate.domain.position.Position;
import org.exdate.domain.position.PositionPair;
import org.exdate.domain.position.Quantity;
import org.exdate.domain.position.Side;
import org.exdate.domain.position.Tolerances;
import org.exdate.support.error.SourceLine;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PartitionedMatcherTest {
  private static final Series FUTURE = Series.future("AB6", DAY);
  private static final List<Long> AGREES = List.of(2L, 1L, 0L);
  private static final List<Long> DIFFERS = List.of(2L, 0L, 1L);

  @TempDir Path folder;

  @Test
  void longAndShortAreComparedApartOnlyWhenBothSidesGiveThem() throws IOException {
    assertThat(count(row(gross(5, 2)), row(gross(5, 2)))).isEqualTo(AGREES);
    assertThat(count(row(gross(5, 2)), row(gross(3, 0)))).isEqualTo(DIFFERS);
    assertThat(count(row(gross(5, 2)), row(net(3)))).isEqualTo(AGREES);
  }

  @Test
  void aZeroPositionIsNoneButEqualLongAndShortIsOne() throws IOException {
    assertThat(count(row(net(0)), row(gross(0, 0)))).isEqualTo(List.of(2L, 0L, 0L));
    assertThat(count(row(gross(4, 4)), row(gross(0, 0)))).isEqualTo(DIFFERS);
  }

  @Test
  void multipliersCountOnlyWhenBothSidesStateOne() throws IOException {
    assertThat(count(sized(100), row(net(1)))).isEqualTo(AGREES);
    assertThat(count(sized(100), sized(150))).isEqualTo(DIFFERS);
  }

  @Test
  void aContractAgreesUntilTheDayAfterItExpires() throws IOException {
    assertThat(count(row(net(1)), row(net(1)))).isEqualTo(AGREES);
    Position expired =
        row(net(1)).restated(Series.future("AB6", DAY.minusDays(1)), net(1), null, null);
    assertThat(count(expired, expired)).isEqualTo(DIFFERS);
  }

  @Test
  void keysWithOneHashStayApart() throws IOException {
    Position one = row(net(1)).restated(Series.share("AP"), net(1), null, null);
    Position other = one.restated(Series.share("B1"), net(1), null, null);
    assertThat(KeyHash.of(Holding.of(one).key())).isEqualTo(KeyHash.of(Holding.of(other).key()));
    assertThat(count(one, other)).isEqualTo(List.of(2L, 0L, 2L));
  }

  @Test
  void aTaskThatIsDoneAgainCountsOnce() {
    var matcher = new PartitionedMatcher(folder, 1);
    write(matcher, 7);
    write(matcher, 9);
    assertThat(figures(matcher.match(0, List.of("task"), DAY, Tolerances.NONE)))
        .isEqualTo(List.of(1L, 0L, 1L));
    assertThat(figures(matcher.match(0, List.of("task"), DAY, Tolerances.NONE)))
        .isEqualTo(List.of(1L, 0L, 1L));
    assertThat(matcher.unmatched())
        .containsExactly(new PositionPair(Holding.of(row(net(9))), null));
    assertThatThrownBy(() -> matcher.match(0, List.of("task", "task"), DAY, Tolerances.NONE))
        .hasMessage("a task is named twice in [task, task]");
  }

  @Test
  void aTaskOrAPartitionThatIsNotWholeIsAFailure() throws IOException {
    var matcher = new PartitionedMatcher(folder, 2);
    try (PartitionWriter writer = matcher.writer("task", Side.BROKER)) {
      writer.add(Holding.of(row(net(1))), false);
    }
    assertThatThrownBy(() -> matcher.match(0, List.of("task"), DAY, Tolerances.NONE))
        .hasMessageEndingWith("task.rows: it is missing");

    write(matcher, 1);
    matcher.match(0, List.of("task"), DAY, Tolerances.NONE);
    assertThatThrownBy(matcher::unmatched).hasMessageEndingWith("it is missing");
    assertThatThrownBy(
            () -> new PartitionedMatcher(folder, 3).match(0, List.of("task"), DAY, Tolerances.NONE))
        .hasMessageEndingWith("was not dealt into 3 partitions");

    Path file = folder.resolve("task.rows");
    Files.write(file, Arrays.copyOf(Files.readAllBytes(file), (int) Files.size(file) - 1));
    assertThatThrownBy(() -> matcher.match(1, List.of("task"), DAY, Tolerances.NONE))
        .hasMessageEndingWith("task.rows: it is cut short");
  }

  private static void write(PartitionedMatcher matcher, int count) {
    try (PartitionWriter writer = matcher.writer("task", Side.BROKER)) {
      writer.add(Holding.of(row(net(count))), false);
      writer.commit();
    }
  }

  /** The same by the quick sums and, with no room to load rows, by the exact ones. */
  private static List<Long> figures(MatchCount count) {
    return List.of(count.rows(), count.matched(), count.unmatched());
  }

  private static List<Long> count(Position broker, Position clearing) throws IOException {
    List<Row> rows =
        List.of(
            new Row(Side.BROKER, broker, "A", false), new Row(Side.CLEARING, clearing, "A", false));
    MatchCount packed = Matched.tuned(rows, 2, MemoryLimits.USUAL, Row::add).count();
    assertThat(Matched.tuned(rows, 2, new MemoryLimits(1, 1), Row::add).count()).isEqualTo(packed);
    return figures(packed);
  }

  private static Position row(Quantity quantity) {
    return Position.of("A", FUTURE, quantity, new SourceLine("f", 2));
  }

  private static Position sized(int multiplier) {
    return row(net(1)).restated(FUTURE, net(1), BigDecimal.valueOf(multiplier), null);
  }

  private static Quantity net(int count) {
    return Quantity.ofNet(BigDecimal.valueOf(count));
  }

  private static Quantity gross(int longs, int shorts) {
    return Quantity.ofGross(BigDecimal.valueOf(longs), BigDecimal.valueOf(shorts));
  }
}
