package org.exdate.engine.explain;

import java.util.AbstractList;
import java.util.Comparator;
import java.util.List;
import java.util.RandomAccess;
import java.util.function.Function;
import org.exdate.domain.breaks.Break;
import org.exdate.engine.explain.proof.PendingBreak;

/**
 * Breaks in their final order. A finished break takes far more memory than a pending one, so a long
 * list builds each break when it is asked for.
 */
final class LazyBreakList extends AbstractList<Break> implements RandomAccess {
  private static final Comparator<PendingBreak> ORDER =
      Comparator.comparing(PendingBreak::key)
          .thenComparing(PendingBreak::cause)
          .thenComparing(PendingBreak::orderId);

  private static final int MOST_BUILT_AT_ONCE = 20_000;

  private final List<PendingBreak> pending;
  private final Function<PendingBreak, Break> build;

  private LazyBreakList(List<PendingBreak> pending, Function<PendingBreak, Break> build) {
    this.pending = pending.stream().sorted(ORDER).toList();
    this.build = build;
  }

  static List<Break> of(List<PendingBreak> pending, Function<PendingBreak, Break> build) {
    var view = new LazyBreakList(pending, build);
    return view.size() <= MOST_BUILT_AT_ONCE ? List.copyOf(view) : view;
  }

  @Override
  public Break get(int index) {
    return build.apply(pending.get(index));
  }

  @Override
  public int size() {
    return pending.size();
  }
}
