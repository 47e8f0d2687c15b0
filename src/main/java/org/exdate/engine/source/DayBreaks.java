package org.exdate.engine.source;

import java.util.AbstractList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.RandomAccess;
import java.util.stream.Stream;
import org.exdate.domain.breaks.Break;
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
    this.found = found;
    this.holders = holders;
    carried = expected.leavesAnyOut() ? carry(expected, previous) : List.of();
  }

  private List<TrackedBreak> carry(ExpectedSources expected, RunBreaks previous) {
    var byId = new LinkedHashMap<String, TrackedBreak>();
    try (Stream<TrackedBreak> open = previous.whole().stream()) {
      open.filter(
              one ->
                  isLeftOut(expected, one.found().key())
                      || isLeftOut(expected, one.found().brokerKey()))
          .forEach(one -> byId.put(one.id(), one.carriedFrom(previous.date())));
    }
    // A break across two accounts goes on as a found one while either of them is compared.
    found.forEach(one -> byId.remove(one.id()));
    return List.copyOf(byId.values());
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
