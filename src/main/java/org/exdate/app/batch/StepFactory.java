package org.exdate.app.batch;

import java.io.IOException;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntSupplier;
import org.exdate.support.error.CannotFinishException;
import org.exdate.support.error.Failures;
import org.exdate.support.io.IoTask;
import org.springframework.batch.core.BatchStatus;
import org.springframework.batch.core.job.JobExecution;
import org.springframework.batch.core.partition.Partitioner;
import org.springframework.batch.core.repository.JobRepository;
import org.springframework.batch.core.step.Step;
import org.springframework.batch.core.step.StepExecution;
import org.springframework.batch.core.step.builder.StepBuilder;
import org.springframework.batch.infrastructure.item.ExecutionContext;
import org.springframework.batch.infrastructure.repeat.RepeatStatus;
import org.springframework.core.task.SimpleAsyncTaskExecutor;

/**
 * Makes Spring Batch steps of plain methods. Nothing is skipped or retried: bad data is a value
 * that a step passes on, and any failure stops the job.
 */
public final class StepFactory {
  /** In a remote part's context: the name of its run's scratch folder. */
  static final String ATTEMPT = "attempt";

  private static final String FIRST = "first";
  private static final String END = "end";
  private static final String FAILURE = "failure";
  private static final String STARTS = "starts";

  /** A part that kills each worker that takes it must not go round for ever. */
  private static final int MOST_STARTS = 10;

  /**
   * Each part costs a few writes to the job repository, so many small pieces of work are handed out
   * in groups.
   */
  private static final int PARTS_PER_THREAD = 2;

  /** What a thread may need of the heap, for its buffers and one partition. */
  private static final long BYTES_PER_THREAD = 60L << 20;

  private final JobRepository repository;
  private final Consumer<String> progress;

  StepFactory(JobRepository repository, Consumer<String> progress) {
    this.repository = repository;
    this.progress = progress;
  }

  /** Work in numbered pieces. A piece returns how many rows it had. */
  public interface Pieces {
    long perform(int piece) throws IOException;
  }

  public static int threads() {
    Runtime runtime = Runtime.getRuntime();
    return (int)
        Math.max(
            1,
            Math.min(
                Math.min(32, runtime.availableProcessors()),
                runtime.maxMemory() / BYTES_PER_THREAD));
  }

  Step single(String name, IoTask work) {
    return new StepBuilder(name, repository)
        .tasklet(
            (contribution, chunk) -> {
              progress.accept(name);
              work.run();
              return RepeatStatus.FINISHED;
            })
        .build();
  }

  /** A partitioned step, on this machine's threads. */
  Step partitioned(String name, IntSupplier count, Pieces pieces) {
    var executor = new SimpleAsyncTaskExecutor(name + "-");
    executor.setConcurrencyLimit(threads());
    return new StepBuilder(name, repository)
        .partitioner(partOf(name), groups(count))
        .step(
            part(
                partOf(name),
                context -> {
                  progress.accept(name);
                  return pieces;
                }))
        .gridSize(threads() * PARTS_PER_THREAD)
        .taskExecutor(executor)
        .build();
  }

  /** A partitioned step whose parts workers do. */
  Step remote(
      String name, IntSupplier count, RemoteWorkers workers, String attempt, IntSupplier parts) {
    Partitioner marked =
        grid -> {
          Map<String, ExecutionContext> contexts = groups(count).partition(grid);
          contexts.values().forEach(context -> context.putString(ATTEMPT, attempt));
          return contexts;
        };
    return new StepBuilder(name, repository)
        .partitioner(partOf(name), marked)
        .partitionHandler(
            (splitter, manager) -> {
              progress.accept(name);
              return workers
                  .handler(repository, partOf(name), attempt, parts.getAsInt())
                  .handle(splitter, manager);
            })
        .build();
  }

  static String partOf(String step) {
    return step + "-part";
  }

  /** Deals the pieces into at most as many parts as the grid has. */
  private static Partitioner groups(IntSupplier count) {
    return grid -> {
      int pieces = count.getAsInt();
      int parts = Math.max(1, Math.min(grid, pieces));
      var contexts = new LinkedHashMap<String, ExecutionContext>();
      for (int part = 0; part < parts; part++) {
        var context = new ExecutionContext();
        context.putInt(FIRST, pieces * part / parts);
        context.putInt(END, pieces * (part + 1) / parts);
        contexts.put(Integer.toString(part), context);
      }
      return contexts;
    };
  }

  /**
   * The step that does one part. Why it failed goes into the job repository, where a job in another
   * process finds it.
   */
  Step part(String name, Function<ExecutionContext, Pieces> work) {
    return new StepBuilder(name, repository)
        .tasklet(
            (contribution, chunk) -> {
              StepExecution part = contribution.getStepExecution();
              ExecutionContext context = part.getExecutionContext();
              try {
                if (context.containsKey(ATTEMPT)) {
                  countStart(part);
                }
                Pieces pieces = work.apply(context);
                for (int piece = context.getInt(FIRST); piece < context.getInt(END); piece++) {
                  contribution.incrementWriteCount(pieces.perform(piece));
                }
              } catch (IOException | RuntimeException | OutOfMemoryError e) {
                context.putString(FAILURE, Failures.describe(e));
                // Spring Batch saves the status first, and the run may look in between.
                repository.updateExecutionContext(part);
                throw e;
              }
              return RepeatStatus.FINISHED;
            })
        .build();
  }

  private void countStart(StepExecution part) {
    int starts = part.getExecutionContext().getInt(STARTS, 0);
    if (starts >= MOST_STARTS) {
      throw new CannotFinishException(
          starts
              + " workers in turn took "
              + part.getStepName()
              + " and none finished it; check their memory, and the broker's consumer_timeout");
    }
    // A worker may have died between saving its count and its end.
    part.setWriteCount(0);
    part.getExecutionContext().putInt(STARTS, starts + 1);
    repository.updateExecutionContext(part);
  }

  /** What stopped a job: the first part's failure, or else the step's. */
  static RuntimeException failure(JobExecution job) {
    Optional<StepExecution> part =
        job.getStepExecutions().stream()
            .filter(
                step ->
                    step.getStatus() != BatchStatus.COMPLETED
                        && step.getExecutionContext().containsKey(FAILURE))
            .min(Comparator.comparingInt(step -> step.getExecutionContext().getInt(FIRST)));
    if (part.isPresent()) {
      // Only the words of a worker's failure reach this process.
      return part.get().getFailureExceptions().stream()
          .findFirst()
          .map(Failures::forUser)
          .orElseGet(
              () -> new CannotFinishException(part.get().getExecutionContext().getString(FAILURE)));
    }
    return job.getAllFailureExceptions().stream()
        .findFirst()
        .map(Failures::forUser)
        .orElseGet(
            () ->
                new CannotFinishException(
                    "the job ended as " + job.getStatus() + "; data/exdate.log may say more"));
  }
}
