package org.exdate.app.batch.remote;

import static java.util.Objects.requireNonNull;

import java.time.LocalDateTime;
import java.time.ZoneId;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.stream.Collectors;
import org.exdate.support.error.CannotFinishException;
import org.exdate.support.error.Failures;
import org.springframework.batch.core.BatchStatus;
import org.springframework.batch.core.repository.JobRepository;
import org.springframework.batch.core.step.StepExecution;
import org.springframework.batch.integration.partition.MessageChannelPartitionHandler;
import org.springframework.batch.integration.partition.StepExecutionRequest;
import org.springframework.integration.core.MessagingTemplate;

/**
 * Spring Batch's handler, which sends a step's partitions to workers and polls the job repository
 * until they end. Its own timeout would also cut off workers that are busy, so this watches it with
 * {@link WorkerWaitTimer}.
 */
final class RemotePartitionHandler extends MessageChannelPartitionHandler {
  private static final long POLL_MILLIS = 50;
  private static final long WATCH_MILLIS = 500;

  private final RabbitQueue queue;
  private final WorkerWaitTimer timer;
  private final JobRepository repository;

  RemotePartitionHandler(
      RabbitQueue queue,
      WorkerWaitTimer timer,
      JobRepository repository,
      String step,
      String attempt,
      int partitions) {
    this.queue = queue;
    this.timer = timer;
    this.repository = repository;
    setStepName(step);
    setGridSize(partitions);
    setJobRepository(repository);
    setPollInterval(POLL_MILLIS);
    setMessagingOperations(
        new MessagingTemplate(
            (message, timeout) -> {
              queue.send(PartitionRequest.of((StepExecutionRequest) message.getPayload(), attempt));
              return true;
            }));
  }

  @Override
  protected Set<StepExecution> doHandle(StepExecution manager, Set<StepExecution> partitions)
      throws Exception {
    afterPropertiesSet();
    queue.clear();
    Map<Long, StepExecution> byId =
        partitions.stream().collect(Collectors.toMap(StepExecution::getId, partition -> partition));
    var handling = new FutureTask<>(() -> super.doHandle(manager, partitions));
    var thread = new Thread(handling, "remote-parts");
    thread.setDaemon(true);
    thread.start();
    try {
      Set<StepExecution> ended = watch(handling, manager, byId.keySet());
      // The job reads the cause of a failure from its own copies of the executions.
      for (StepExecution end : ended) {
        StepExecution own = requireNonNull(byId.get(end.getId()));
        own.setStatus(end.getStatus());
        own.setExecutionContext(end.getExecutionContext());
      }
      return ended;
    } catch (RuntimeException e) {
      handling.cancel(true);
      abandon(manager, byId.keySet());
      throw e;
    }
  }

  private Set<StepExecution> watch(
      FutureTask<Set<StepExecution>> handling, StepExecution manager, Set<Long> ids)
      throws InterruptedException {
    timer.start();
    int open = ids.size();
    while (true) {
      try {
        Set<StepExecution> ended = handling.get(WATCH_MILLIS, TimeUnit.MILLISECONDS);
        timer.sawWork();
        return ended;
      } catch (ExecutionException e) {
        throw Failures.forUser(e);
      } catch (TimeoutException stillOut) {
        List<StepExecution> now = unfinished(manager, ids);
        boolean listening = queue.hasListeners();
        // A killed worker's partition stays STARTED, so that alone proves nothing.
        boolean started =
            now.stream().anyMatch(partition -> partition.getStatus() == BatchStatus.STARTED);
        if (now.size() < open || now.isEmpty() || (listening && started)) {
          timer.sawWork();
        } else {
          waitOn(listening);
        }
        open = now.size();
      }
    }
  }

  private void waitOn(boolean listening) {
    try {
      timer.sawNoWork(listening);
    } catch (CannotFinishException timeIsUp) {
      // Throws a more precise error if RabbitMQ itself cannot be reached.
      queue.declare();
      throw timeIsUp;
    }
  }

  private List<StepExecution> unfinished(StepExecution manager, Set<Long> ids) {
    return requireNonNull(repository.getJobExecution(manager.getJobExecution().getId()))
        .getStepExecutions()
        .stream()
        .filter(partition -> ids.contains(partition.getId()) && partition.getStatus().isRunning())
        .toList();
  }

  /** Only tidies the job repository: workers skip the partitions of a failed job anyway. */
  private void abandon(StepExecution manager, Set<Long> ids) {
    try {
      for (StepExecution partition : unfinished(manager, ids)) {
        partition.setStatus(BatchStatus.ABANDONED);
        partition.setEndTime(LocalDateTime.now(ZoneId.systemDefault()));
        repository.update(partition);
      }
    } catch (RuntimeException e) {
      Logger.getLogger(RemotePartitionHandler.class.getName())
          .log(Level.WARNING, "Parts stay open", e);
    }
  }
}
