package org.exdate.engine.source;

import java.util.AbstractList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.RandomAccess;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.exdate.domain.breaks.Break;
import org.exdate.domain.breaks.Cause;
import org.exdate.domain.breaks.Holders;
import org.exdate.domain.breaks.TrackedBreak;
import org.exdate.domain.position.PositionKey;
import org.exdate.engine.tracking.RunBreaks;
import org.jspecify.annotations.Nullable;

/**
 * A day's breaks: those that it found, each with who holds its account, and then those that it
 * carries because their accounts were left out.
 */
public final class DayBreaks extends AbstractList<TrackedBreak> implements RandomAccess {
  private final List<TrackedBreak> found;
  private final AccountHolders holders;
  private final List<TrackedBreak> carried;

  public DayBreaks(
      List<TrackedBreak> found,
      AccountHolders holders,
      ExpectedSources expected,
      RunBreaks previous) {
    this.holders = holders;
    Map<String, TrackedBreak> leftOut =
        expected.leavesAnyOut() ? leftOut(expected, previous) : Map.of();
    this.found = leftOut.isEmpty() ? found : settle(found, leftOut);
    carried = List.copyOf(leftOut.values());
  }

  /**
   * Of a break across two accounts, one may still be compared. While that half is as it was, the
   * break is carried, since the half alone would ask for a wrong booking. Once it changes, it goes
   * on as a found one, and leaves {@code leftOut}.
   */
  private static List<TrackedBreak> settle(
      List<TrackedBreak> found, Map<String, TrackedBreak> leftOut) {
    int[] kept =
        IntStream.range(0, found.size())
            .filter(
                index -> {
                  TrackedBreak one = found.get(index);
                  TrackedBreak before = leftOut.get(one.id());
                  if (before != null && isHalfOf(one.found(), before.found())) {
                    return false;
                  }
                  leftOut.remove(one.id());
                  return true;
                })
            .toArray();
    return new AbstractList<>() {
      @Override
      public TrackedBreak get(int index) {
        return found.get(kept[index]);
      }

      @Override
      public int size() {
        return kept.length;
      }
    };
  }

  private static boolean isHalfOf(Break half, Break whole) {
    return whole.cause() == Cause.WRONG_ACCOUNT
        && (half.cause() == Cause.MISSING_AT_CLEARING
            ? half.brokerQuantity().compareTo(whole.brokerQuantity()) == 0
            : half.cause() == Cause.MISSING_AT_BROKER
                && half.clearingQuantity().compareTo(whole.clearingQuantity()) == 0);
  }

  private static Map<String, TrackedBreak> leftOut(ExpectedSources expected, RunBreaks previous) {
    var byId = new LinkedHashMap<String, TrackedBreak>();
    try (Stream<TrackedBreak> open = previous.whole().stream()) {
      open.filter(
              one ->
                  isLeftOut(expected, one.found().key())
                      || isLeftOut(expected, one.found().brokerKey()))
          .forEach(one -> byId.put(one.id(), one.carriedFrom(previous.date())));
    }
    return byId;
  }

  private static boolean isLeftOut(ExpectedSources expected, @Nullable PositionKey key) {
    return key != null && expected.isLeftOut(key.account());
  }

  @Override
  public TrackedBreak get(int index) {
    TrackedBreak one = index < found.size() ? found.get(index) : carried.get(index - found.size());
    Holders now = holders.of(one.found());
    return one.heldBy(
        one.carried()
            ? new Holders(now.brokers(), now.clearers(), one.holders().brokerAccounts())
            : now);
  }

  @Override
  public int size() {
    return found.size() + carried.size();
  }

  /** The same without ids. */
  public List<Break> untracked() {
    return new AbstractList<>() {
      @Override
      public Break get(int index) {
        return (index < found.size() ? found.get(index) : carried.get(index - found.size()))
            .found();
      }

      @Override
      public int size() {
        return DayBreaks.this.size();
      }
    };
  }
}
