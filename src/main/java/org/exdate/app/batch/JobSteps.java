package org.exdate.app.batch;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.IntSupplier;
import java.util.function.Supplier;
import org.exdate.support.io.IoTask;
import org.springframework.batch.core.job.Job;
import org.springframework.batch.core.job.builder.JobBuilder;
import org.springframework.batch.core.step.Step;

/**
 * A job's steps, in running order. A step hands its result to later ones through the supplier that
 * adding it returns.
 */
public final class JobSteps {
  private final StepFactory factory;
  private final List<Step> steps = new ArrayList<>();

  JobSteps(StepFactory factory) {
    this.factory = factory;
  }

  /** The work of a step that has a result. */
  public interface Producer<T> {
    T produce() throws IOException;
  }

  /** The supplier gives the result once the step has run. */
  public <T> Supplier<T> produce(String name, Producer<T> work) {
    var result = new AtomicReference<T>();
    perform(name, () -> result.set(work.produce()));
    return () -> requireNonNull(result.get(), name);
  }

  public void perform(String name, IoTask work) {
    steps.add(factory.single(name, work));
  }

  /** A step whose pieces are shared among this machine's threads. */
  public void partition(String name, IntSupplier count, StepFactory.Pieces pieces) {
    steps.add(factory.partitioned(name, count, pieces));
  }

  /**
   * A step whose pieces are shared among workers.
   *
   * @param attempt the name of the run's scratch folder
   */
  public void distribute(
      String name, IntSupplier count, RemoteWorkers workers, String attempt, IntSupplier parts) {
    steps.add(factory.remote(name, count, workers, attempt, parts));
  }

  Job toJob(JobBuilder builder) {
    var job = builder.start(steps.get(0));
    steps.subList(1, steps.size()).forEach(job::next);
    return job.build();
  }
}
