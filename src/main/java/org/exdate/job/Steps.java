package org.exdate.job;

import java.io.IOException;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import org.exdate.problem.CannotFinishException;
import org.exdate.problem.Failures;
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
final class Steps {
  private static final String FIRST = "first";
  private static final String END = "end";
  private static final String FAILURE = "failure";

  /**
   * Each part costs a few writes to the job repository, so many small pieces of work are handed out
   * in groups.
   */
  private static final int PARTS_PER_THREAD = 2;

  /** What a thread may need of the heap, for its buffers and one partition. */
  private static final long BYTES_PER_THREAD = 60L << 20;

  private final JobRepository repository;
  private final Consumer<String> progress;

  Steps(JobRepository repository, Consumer<String> progress) {
    this.repository = repository;
    this.progress = progress;
  }

  interface Work {
    void perform() throws IOException;
  }

  /** Work in numbered pieces. A piece returns how many rows it had. */
  interface Pieces {
    long perform(int piece) throws IOException;
  }

  static int threads() {
    Runtime runtime = Runtime.getRuntime();
    return (int)
        Math.max(
            1,
            Math.min(
                Math.min(32, runtime.availableProcessors()),
                runtime.maxMemory() / BYTES_PER_THREAD));
  }

  Step single(String name, Work work) {
    return new StepBuilder(name, repository)
        .tasklet(
            (contribution, chunk) -> {
              progress.accept(name);
              work.perform();
              return RepeatStatus.FINISHED;
            })
        .build();
  }

  /** A partitioned step, on this machine's threads. */
  Step partitioned(String name, java.util.function.IntSupplier count, Pieces pieces) {
    var executor = new SimpleAsyncTaskExecutor(name + "-");
    executor.setConcurrencyLimit(threads());
    return new StepBuilder(name, repository)
        .partitioner(name + "-part", groups(count))
        .step(part(name, context -> pieces))
        .gridSize(threads() * PARTS_PER_THREAD)
        .taskExecutor(executor)
        .build();
  }

  /** Deals the pieces into at most as many parts as the grid has. */
  static Partitioner groups(java.util.function.IntSupplier count) {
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
    return new StepBuilder(name + "-part", repository)
        .tasklet(
            (contribution, chunk) -> {
              ExecutionContext context = contribution.getStepExecution().getExecutionContext();
              try {
                Pieces pieces = work.apply(context);
                for (int piece = context.getInt(FIRST); piece < context.getInt(END); piece++) {
                  progress.accept(name);
                  contribution.incrementWriteCount(pieces.perform(piece));
                }
              } catch (IOException | RuntimeException | OutOfMemoryError e) {
                context.putString(FAILURE, Failures.describe(e));
                throw e;
              }
              return RepeatStatus.FINISHED;
            })
        .build();
  }

  /** What stopped a job: the first part's failure, or else the step's. */
  static RuntimeException failure(JobExecution job) {
    Optional<String> ofAPart =
        job.getStepExecutions().stream()
            .filter(
                step ->
                    step.getStatus() != BatchStatus.COMPLETED
                        && step.getExecutionContext().containsKey(FAILURE))
            .min(
                Comparator.comparingInt(
                    (StepExecution step) -> step.getExecutionContext().getInt(FIRST)))
            .map(step -> step.getExecutionContext().getString(FAILURE));
    if (ofAPart.isPresent()) {
      return new CannotFinishException(ofAPart.get());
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
