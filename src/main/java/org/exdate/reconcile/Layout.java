package org.exdate.reconcile;

import java.util.List;
import java.util.stream.Stream;
import org.exdate.feed.Slice;

/**
 * How a day's work is cut up. It holds references only, so another process can take any part.
 *
 * @param partitions how many hash partitions the rows go to
 */
public record Layout(List<Task> tasks, int partitions) {
  static final String SHARES = "shares";

  /** A slice of a position file. */
  public record Task(String name, DayFile file, Slice slice) {}

  /** Every task that writes rows: the reading ones, and the one that carries shares. */
  List<String> writers() {
    return Stream.concat(tasks.stream().map(Task::name), Stream.of(SHARES)).toList();
  }
}
