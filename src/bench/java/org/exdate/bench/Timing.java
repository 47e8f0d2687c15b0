package org.exdate.bench;

import java.util.List;
import java.util.function.ToDoubleFunction;

/** What a process cost. The memory is its largest resident size, heap and all else. */
record Timing(double seconds, double cpuSeconds, long peakMegabytes) {

  /** The median times, and the highest peak. */
  static Timing summarize(List<Timing> runs) {
    return new Timing(
        median(runs, Timing::seconds),
        median(runs, Timing::cpuSeconds),
        runs.stream().mapToLong(Timing::peakMegabytes).max().orElseThrow());
  }

  private static double median(List<Timing> runs, ToDoubleFunction<Timing> figure) {
    double[] sorted = runs.stream().mapToDouble(figure).sorted().toArray();
    return (sorted[(sorted.length - 1) / 2] + sorted[sorted.length / 2]) / 2;
  }
}
