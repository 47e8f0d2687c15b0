package org.exdate.engine.work;

import java.util.List;
import java.util.stream.Stream;
import org.exdate.domain.result.DayFile;
import org.exdate.ingest.feed.source.Slice;

/**
 * How a day's work is cut up. It holds references only, so another process can take any part.
 *
 * @param partitions how many hash partitions the rows go to
 */
public record WorkPlan(List<Task> tasks, int partitions) {
  public static final String SHARES = "shares";

  /** A slice of a position file. */
  public record Task(String name, DayFile file, Slice slice) {}

  /** The names of the tasks that read a file. */
  public List<String> tasksOf(DayFile file) {
    return tasks.stream().filter(task -> task.file().equals(file)).map(Task::name).toList();
  }

  /** Every task that writes rows: the reading ones, and the one that carries shares. */
  public List<String> writers() {
    return Stream.concat(tasks.stream().map(Task::name), Stream.of(SHARES)).toList();
  }
}
