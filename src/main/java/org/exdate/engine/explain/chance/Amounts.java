package org.exdate.engine.explain.chance;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.exdate.domain.contract.Series;
import org.exdate.domain.position.Side;
import org.exdate.engine.explain.proof.SidePosition;

/** How common each amount is among the positions that did not match. */
final class Amounts {
  /** A wider estimate counts as this many positions, so it decides only where there are few. */
  private static final int WEIGHT_OF_WIDER = 10;

  /** {@code root} is empty for all roots. */
  private record Group(Side side, Series.Kind kind, String root) {
    static Group of(SidePosition position, String root) {
      return new Group(position.side(), position.series().kind(), root);
    }
  }

  private final Map<Group, Counter<BigDecimal>> groups = new HashMap<>();

  Amounts(Stream<SidePosition> broken) {
    broken.forEach(
        position -> {
          for (String root : List.of("", position.series().root())) {
            groups
                .computeIfAbsent(Group.of(position, root), group -> new Counter<>())
                .add(position.quantity().net());
          }
        });
  }

  /** The chance that an unrelated position of this one's side and kind has the amount. */
  double chanceOf(BigDecimal amount, SidePosition like) {
    double inBook = chanceIn("", amount, like, inGeneral(amount));
    // A root has usual amounts of its own, as 4 and 20 are after a split.
    return Math.max(inBook, chanceIn(like.series().root(), amount, like, inBook));
  }

  private double chanceIn(String root, BigDecimal amount, SidePosition like, double wider) {
    Counter<BigDecimal> counts = groups.get(Group.of(like, root));
    int itself = like.quantity().net().compareTo(amount) == 0 ? 1 : 0;
    int same = counts == null ? 0 : Math.max(0, counts.of(amount) - itself);
    int others = counts == null ? 0 : counts.total() - 1;
    return (same + WEIGHT_OF_WIDER * wider) / (others + WEIGHT_OF_WIDER);
  }

  /** Small and round amounts are common: 1, 10 and 100 more than 5, and 5 more than 37. */
  private static double inGeneral(BigDecimal amount) {
    return 0.25 / (1 + amount.stripTrailingZeros().unscaledValue().abs().doubleValue());
  }
}
