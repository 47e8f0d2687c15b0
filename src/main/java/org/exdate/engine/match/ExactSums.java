package org.exdate.engine.match;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.exdate.domain.position.Holding;
import org.exdate.domain.position.PositionKey;

/** The rows of one hash, summed by all that they state of their contract. */
final class ExactSums {
  private final NavigableMap<PositionKey, ExactSum> sums = new TreeMap<>();
  private long rows;

  /** {@code files} are the file names listed by the task that wrote the row. */
  void add(StoredRow row, List<String> files) {
    Holding holding = row.toHolding(files);
    sums.computeIfAbsent(Lot.statedBy(holding), key -> new ExactSum())
        .add(row.side(), holding, row.isWatched());
    rows++;
  }

  long rows() {
    return rows;
  }

  List<JoinedLots> positions() {
    if (sums.size() == 1) {
      Map.Entry<PositionKey, ExactSum> only = sums.firstEntry();
      return PositionSplitter.split(List.of(only.getValue().toLot(only.getKey())));
    }
    var families = new HashMap<PositionKey, List<Lot>>();
    sums.forEach(
        (stated, sum) ->
            families
                .computeIfAbsent(stated.family(), family -> new ArrayList<>(2))
                .add(sum.toLot(stated)));
    var positions = new ArrayList<JoinedLots>(1);
    families.values().forEach(lots -> positions.addAll(PositionSplitter.split(lots)));
    return positions;
  }
}
