package org.exdate.carry;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.BiPredicate;
import java.util.function.ToLongFunction;

/**
 * Pairs the breaks of an earlier result with those of a later one, one to one. On a ladder of
 * strikes one key can be an old contract's and a new one's, so each kind of likeness is tried on
 * all breaks before the next, weaker one.
 */
final class Lineage {
  static final int NONE = -1;

  private final List<Forecast> earlier;
  private final List<Mark> later;
  private final int[] heirs;
  private final BitSet taken = new BitSet();

  Lineage(List<Forecast> earlier, List<Mark> later) {
    this.earlier = earlier;
    this.later = later;
    heirs = new int[earlier.size()];
    Arrays.fill(heirs, NONE);
    pairUnchanged();
    pairChanged();
    pairByOneSide();
  }

  /** The later break that continues an earlier one, or {@link #NONE}. */
  int heirOf(int earlierIndex) {
    return heirs[earlierIndex];
  }

  boolean isUnchanged(int earlierIndex) {
    return earlier.get(earlierIndex).standsAs(later.get(heirs[earlierIndex]));
  }

  private void pairUnchanged() {
    pair(old -> both(old.moved(), old.moved()), Lineage::both, Forecast::standsAs);
    pair(old -> both(old.unmoved(), old.unmoved()), Lineage::both, Forecast::standsAs);
  }

  /** Both sides adjusted; or only the broker; or only the clearer. */
  private void pairChanged() {
    pair(old -> both(old.moved(), old.moved()), Lineage::both);
    pair(
        old -> both(old.unmoved(), old.moved()),
        Lineage::both,
        (old, now) -> now.brokerKey() != Mark.NO_KEY);
    pair(old -> both(old.moved(), old.unmoved()), Lineage::both);
    pair(old -> both(old.caughtUp(), old.caughtUp()), Lineage::both, Forecast::standsAs);
  }

  private void pairByOneSide() {
    pair(old -> old.moved().brokerKey(), Mark::brokerKey);
    pair(old -> old.moved().key(), Mark::key);
    pair(old -> old.moved().brokerKey(), Mark::key);
    pair(old -> old.moved().key(), Mark::brokerKey);
    pair(
        old -> old.unmoved().key(),
        Mark::key,
        (old, now) -> old.mayStayBehind() || !now.bothSidesHoldKey());
  }

  private void pair(ToLongFunction<Forecast> earlierKey, ToLongFunction<Mark> laterKey) {
    pair(earlierKey, laterKey, (old, now) -> true);
  }

  private void pair(
      ToLongFunction<Forecast> earlierKey,
      ToLongFunction<Mark> laterKey,
      BiPredicate<Forecast, Mark> alike) {
    if (Arrays.stream(heirs).noneMatch(heir -> heir == NONE)) {
      return;
    }
    var index = new KeyIndex(later.size(), i -> laterKey.applyAsLong(later.get(i)));
    for (int old = 0; old < heirs.length; old++) {
      if (heirs[old] == NONE) {
        Forecast forecast = earlier.get(old);
        heirs[old] =
            index
                .rowsWith(earlierKey.applyAsLong(forecast))
                .filter(i -> !taken.get(i) && alike.test(forecast, later.get(i)))
                .findFirst()
                .orElse(NONE);
        if (heirs[old] != NONE) {
          taken.set(heirs[old]);
        }
      }
    }
  }

  private static long both(Mark mark) {
    return both(mark, mark);
  }

  private static long both(Mark clearer, Mark broker) {
    return 31 * clearer.key() + broker.brokerKey();
  }
}
