package org.exdate.engine.explain.chance;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.util.stream.Stream;
import org.exdate.domain.position.Side;
import org.exdate.engine.explain.proof.SidePosition;

/**
 * How the two sides' counts of one series differ where no notice is involved. If 1 against 2 is a
 * common slip there, it says little for a missed split.
 */
final class CountDifferences {
  /** How many positions a wider estimate counts as, beside the narrower one. */
  private static final int WEIGHT_OF_WIDER = 4;

  private record Held(Side side, BigDecimal count) {}

  private record Against(Held held, BigDecimal other) {}

  private record Ratio(Side side, double otherToHeld) {
    static Ratio of(Against against) {
      return new Ratio(
          against.held.side, against.other.doubleValue() / against.held.count.doubleValue());
    }
  }

  private final Counter<Held> counts = new Counter<>();
  private final Counter<Against> pairs = new Counter<>();
  private final Counter<Ratio> ratios = new Counter<>();

  /** {@code plain} has both sides of each difference that no notice was tried on. */
  CountDifferences(Stream<SidePosition> plain) {
    plain.forEach(
        position -> {
          Against against = against(position, requireNonNull(position.opposite()).quantity().net());
          counts.add(against.held);
          pairs.add(against);
          ratios.add(Ratio.of(against));
        });
  }

  /**
   * The chance that an ordinary difference puts this count against a position.
   *
   * @param anywhere the chance of that count on any position
   */
  double chanceOf(BigDecimal count, SidePosition position, double anywhere) {
    // Either side may be the one that slipped, and roots differ in their usual counts.
    var mirrored = new Against(new Held(position.side().other(), count), position.quantity().net());
    return Math.max(chanceOf(against(position, count), anywhere), chanceOf(mirrored, anywhere));
  }

  private double chanceOf(Against against, double anywhere) {
    double ofRatio = (ratios.of(Ratio.of(against)) + anywhere) / (ratios.total() / 2.0 + 1);
    return (pairs.of(against) + WEIGHT_OF_WIDER * ofRatio)
        / (counts.of(against.held) + WEIGHT_OF_WIDER);
  }

  private static Against against(SidePosition position, BigDecimal other) {
    return new Against(new Held(position.side(), position.quantity().net()), other);
  }
}
