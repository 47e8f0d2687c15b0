package org.exdate.engine.match;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.exdate.domain.position.Holding;
import org.exdate.domain.position.PositionKey;

/** The rows of one hash, summed by key. */
final class ExactSums {
  private final Map<PositionKey, ExactSum> sums = new TreeMap<>();
  private long rows;

  /** {@code files} are the file names listed by the task that wrote the row. */
  void add(StoredRow row, List<String> files) {
    Holding holding = row.toHolding(files);
    sums.computeIfAbsent(holding.key(), key -> new ExactSum())
        .add(row.side(), holding, row.isWatched());
    rows++;
  }

  long rows() {
    return rows;
  }

  Collection<ExactSum> byKey() {
    return sums.values();
  }
}
