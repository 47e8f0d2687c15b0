package org.exdate.app.batch;

import org.springframework.batch.core.partition.PartitionHandler;
import org.springframework.batch.core.repository.JobRepository;

/** Other processes, which do the parts of a run's partitioned steps through {@link WorkerSteps}. */
public interface RemoteWorkers extends AutoCloseable {
  /**
   * Hands out a step's parts, and waits for them.
   *
   * @param step the name under which a worker finds the step that does one part
   * @param attempt tells this run from any other, also from an abandoned one with the same id
   * @param parts into how many parts the step is cut, at most
   */
  PartitionHandler handler(JobRepository repository, String step, String attempt, int parts);

  @Override
  void close();
}
