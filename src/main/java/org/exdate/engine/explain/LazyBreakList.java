package org.exdate.engine.explain;

import java.util.AbstractList;
import java.util.Comparator;
import java.util.List;
import java.util.RandomAccess;
import org.exdate.domain.breaks.Break;
import org.exdate.engine.explain.proof.Exposure;
import org.exdate.engine.explain.proof.PendingBreak;

/**
 * Findings in their final order. Texts take far more room than findings, so they are kept only for
 * a short list.
 */
final class LazyBreakList extends AbstractList<Break> implements RandomAccess {
  private static final Comparator<PendingBreak> ORDER =
      Comparator.comparing(PendingBreak::key)
          .thenComparing(PendingBreak::cause)
          .thenComparing(PendingBreak::orderId);

  private static final int SHORT = 20_000;

  private final List<PendingBreak> findings;
  private final Exposure exposure;

  private LazyBreakList(List<PendingBreak> findings, Exposure exposure) {
    this.findings = findings.stream().sorted(ORDER).toList();
    this.exposure = exposure;
  }

  static List<Break> of(List<PendingBreak> findings, Exposure exposure) {
    var view = new LazyBreakList(findings, exposure);
    return view.size() <= SHORT ? List.copyOf(view) : view;
  }

  @Override
  public Break get(int index) {
    return findings.get(index).toBreak(exposure);
  }

  @Override
  public int size() {
    return findings.size();
  }
}
