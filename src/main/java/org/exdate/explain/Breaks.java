package org.exdate.explain;

import java.util.AbstractList;
import java.util.Comparator;
import java.util.List;
import java.util.RandomAccess;

/**
 * Findings in their final order. Texts take far more room than findings, so they are kept only for
 * a short list.
 */
final class Breaks extends AbstractList<Break> implements RandomAccess {
  private static final Comparator<Finding> ORDER =
      Comparator.comparing(Finding::key)
          .thenComparing(Finding::cause)
          .thenComparing(Finding::orderId);

  private static final int SHORT = 20_000;

  private final List<Finding> findings;
  private final Exposure exposure;

  private Breaks(List<Finding> findings, Exposure exposure) {
    this.findings = findings.stream().sorted(ORDER).toList();
    this.exposure = exposure;
  }

  static List<Break> of(List<Finding> findings, Exposure exposure) {
    var view = new Breaks(findings, exposure);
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
