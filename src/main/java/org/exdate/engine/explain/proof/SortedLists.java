package org.exdate.engine.explain.proof;

import java.math.BigDecimal;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Searches in sorted lists, which need no index beside them. */
public final class SortedLists {
  private SortedLists() {}

  /**
   * The index of the first item that passes the test, or the size if none does. Every later item
   * must pass too.
   */
  public static <T> int firstWhere(List<T> sorted, Predicate<T> test) {
    int low = 0;
    int high = sorted.size();
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (test.test(sorted.get(middle))) {
        high = middle;
      } else {
        low = middle + 1;
      }
    }
    return low;
  }

  /** The items whose measure lies between two bounds, both included. */
  public static <T> List<T> between(
      List<T> sorted, Function<T, BigDecimal> measure, BigDecimal low, BigDecimal high) {
    return sorted.subList(
        firstWhere(sorted, item -> measure.apply(item).compareTo(low) >= 0),
        firstWhere(sorted, item -> measure.apply(item).compareTo(high) > 0));
  }

  /** Passes on each group of two or more items that the comparator finds equal. */
  public static <T> void forEachGroup(
      Stream<T> items, Comparator<T> order, Consumer<List<T>> action) {
    List<T> sorted = items.sorted(order).toList();
    int start = 0;
    for (int end = 1; end <= sorted.size(); end++) {
      if (end == sorted.size() || order.compare(sorted.get(start), sorted.get(end)) != 0) {
        if (end - start > 1) {
          action.accept(sorted.subList(start, end));
        }
        start = end;
      }
    }
  }
}
