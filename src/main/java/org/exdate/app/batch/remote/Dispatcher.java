package org.exdate.app.batch.remote;

import java.io.IOException;
import org.exdate.app.batch.RemoteWorkers;
import org.exdate.app.settings.Settings;
import org.exdate.support.io.Home;
import org.exdate.support.program.ProgressListener;
import org.springframework.batch.core.partition.PartitionHandler;
import org.springframework.batch.core.repository.JobRepository;

/** The run's side of {@code run --distributed}. */
public final class Dispatcher implements RemoteWorkers {
  private final WorkerConnections connections;
  private final WorkerWaitTimer timer;

  private Dispatcher(WorkerConnections connections, WorkerWaitTimer timer) {
    this.connections = connections;
    this.timer = timer;
  }

  /** Fails at once if either server cannot be reached. */
  public static RemoteWorkers connect(Home home, Settings settings, ProgressListener listener)
      throws IOException {
    WorkerConnections connections = WorkerConnections.reach(home, settings);
    return new Dispatcher(
        connections,
        new WorkerWaitTimer(
            settings.workers().longestWait(),
            connections.queue().name(),
            System::nanoTime,
            listener::tell));
  }

  @Override
  public PartitionHandler handler(
      JobRepository repository, String step, String attempt, int partitions) {
    return new RemotePartitionHandler(
        connections.queue(), timer, repository, step, attempt, partitions);
  }

  @Override
  public void close() {
    connections.close();
  }
}
