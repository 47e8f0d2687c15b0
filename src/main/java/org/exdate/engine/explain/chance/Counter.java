package org.exdate.engine.explain.chance;

import java.util.HashMap;
import java.util.Map;

/** How often each value was added. */
final class Counter<T> {
  private final Map<T, Integer> counts = new HashMap<>();
  private int total;

  void add(T value) {
    counts.merge(value, 1, Integer::sum);
    total++;
  }

  int of(T value) {
    return counts.getOrDefault(value, 0);
  }

  int total() {
    return total;
  }
}
