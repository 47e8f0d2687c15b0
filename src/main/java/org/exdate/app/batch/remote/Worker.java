package org.exdate.app.batch.remote;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Consumer;
import org.exdate.app.batch.WorkerSteps;
import org.exdate.app.settings.Settings;
import org.exdate.support.error.CannotFinishException;
import org.exdate.support.error.Failures;
import org.exdate.support.io.Home;
import org.springframework.amqp.ImmediateRequeueAmqpException;
import org.springframework.batch.core.BatchStatus;
import org.springframework.batch.core.step.StepExecution;
import org.springframework.batch.integration.partition.StepExecutionRequestHandler;
import org.springframework.core.NestedExceptionUtils;
import org.springframework.dao.OptimisticLockingFailureException;

/** A process that reads and matches partitions of one home's runs, until it is stopped. */
public final class Worker {
  private static final long CHECK_SECONDS = 5;

  private final WorkerConnections connections;
  private final Consumer<String> tell;
  private final WorkerSteps steps;
  private final StepExecutionRequestHandler handler = new StepExecutionRequestHandler();
  private final CompletableFuture<Void> stop = new CompletableFuture<>();

  private Worker(Home home, WorkerConnections connections, Consumer<String> tell) {
    this.connections = connections;
    this.tell = tell;
    // "4711@host"
    steps =
        new WorkerSteps(
            home, connections.database(), ManagementFactory.getRuntimeMXBean().getName());
    handler.setJobRepository(steps.repository());
    handler.setStepLocator(steps::step);
  }

  /**
   * Returns if the thread is interrupted, and throws if the database fails in the middle of a
   * partition, which then goes to another worker.
   */
  public static void serve(Home home, Settings settings, int threads, Consumer<String> tell)
      throws IOException {
    try (WorkerConnections connections = WorkerConnections.reach(home, settings)) {
      new Worker(home, connections, tell).listen(threads);
    }
  }

  private void listen(int threads) {
    Runnable stopListening = connections.queue().listen(threads, this::receive);
    try {
      tell.accept(
          "Worker ready: waiting for work on "
              + connections.queue().name()
              + ", with "
              + threads
              + (threads == 1 ? " thread." : " threads."));
      boolean connected = true;
      while (!stoppedWithin(CHECK_SECONDS)) {
        connected = keepQueue(connected);
      }
    } finally {
      stopListening.run();
    }
  }

  private boolean stoppedWithin(long seconds) {
    try {
      stop.get(seconds, TimeUnit.SECONDS);
      return true;
    } catch (TimeoutException e) {
      return false;
    } catch (InterruptedException e) {
      return true;
    } catch (ExecutionException e) {
      throw connections.database().cannotUse(NestedExceptionUtils.getMostSpecificCause(e));
    }
  }

  /**
   * Declares the queue again, and reports when RabbitMQ is lost or back: the listeners reconnect by
   * themselves, but do neither. Returns whether it is connected.
   */
  private boolean keepQueue(boolean wasConnected) {
    try {
      connections.queue().declare();
      if (!wasConnected) {
        tell.accept("The message broker is back.");
      }
      return true;
    } catch (CannotFinishException e) {
      if (wasConnected) {
        tell.accept("Trying again until it works: " + e.getMessage());
      }
      return false;
    }
  }

  private void receive(byte[] message) {
    boolean handled = false;
    try {
      Optional<PartitionRequest> request = PartitionRequest.parse(message);
      if (request.isEmpty()) {
        tell.accept("Dropped a message that Exdate did not send.");
      }
      handled = request.isEmpty() || process(request.get());
    } catch (RuntimeException e) {
      stop.completeExceptionally(e);
    }
    if (!handled) {
      throw new ImmediateRequeueAmqpException("the part's end was not recorded");
    }
  }

  /** Runs the requested partition. False if it must be delivered again. */
  private boolean process(PartitionRequest request) {
    Optional<StepExecution> due = due(request);
    if (due.isEmpty()) {
      tell.accept(request.attempt() + ": passed over a part that no run waits for.");
      return true;
    }
    String partition = request.attempt() + ": " + due.get().getStepName();
    boolean again = due.get().getStatus() == BatchStatus.STARTED;
    tell.accept(
        partition + (again ? " started again, as its worker did not finish." : " started."));
    StepExecution end = handler.handle(request.toBatchRequest());
    if (end.getStatus() == BatchStatus.COMPLETED) {
      tell.accept(partition + " done, " + end.getWriteCount() + " rows.");
      return true;
    }
    if (end.getFailureExceptions().stream()
        .anyMatch(OptimisticLockingFailureException.class::isInstance)) {
      tell.accept(partition + " was taken over or given up meanwhile.");
      return true;
    }
    tell.accept(
        partition
            + " failed"
            + end.getFailureExceptions().stream()
                .findFirst()
                .map(failure -> ": " + Failures.describe(failure))
                .orElse("."));
    return due(request).isEmpty();
  }

  private Optional<StepExecution> due(PartitionRequest request) {
    return steps.due(request.step(), request.execution(), request.attempt());
  }
}
