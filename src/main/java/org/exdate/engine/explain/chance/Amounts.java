package org.exdate.engine.explain.chance;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.Stream;
import org.exdate.domain.contract.Series;
import org.exdate.domain.position.Side;
import org.exdate.engine.explain.proof.SidePosition;

/** How common each amount is among the positions that did not match. */
final class Amounts {
  /** The general rule counts as this many positions, so it decides only in a small book. */
  private static final int WEIGHT_OF_RULE = 10;

  private record Group(Side side, Series.Kind kind) {
    static Group of(SidePosition position) {
      return new Group(position.side(), position.series().kind());
    }
  }

  private final Map<Group, Counter<BigDecimal>> groups = new HashMap<>();

  Amounts(Stream<SidePosition> broken) {
    broken.forEach(
        position ->
            groups
                .computeIfAbsent(Group.of(position), group -> new Counter<>())
                .add(position.quantity().net()));
  }

  /** The chance that an unrelated position of this one's side and kind has the amount. */
  double chanceOf(BigDecimal amount, SidePosition like) {
    Counter<BigDecimal> counts = groups.get(Group.of(like));
    int itself = like.quantity().net().compareTo(amount) == 0 ? 1 : 0;
    int same = counts == null ? 0 : Math.max(0, counts.of(amount) - itself);
    int others = counts == null ? 0 : counts.total() - 1;
    return (same + WEIGHT_OF_RULE * inGeneral(amount)) / (others + WEIGHT_OF_RULE);
  }

  /** Small and round amounts are common: 1, 10 and 100 more than 5, and 5 more than 37. */
  private static double inGeneral(BigDecimal amount) {
    return 0.25 / (1 + amount.stripTrailingZeros().unscaledValue().abs().doubleValue());
  }
}
