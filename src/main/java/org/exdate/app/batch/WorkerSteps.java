package org.exdate.app.batch;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Stream;
import org.exdate.engine.Reconciliation;
import org.exdate.engine.Stage;
import org.exdate.engine.work.WorkPlan;
import org.exdate.store.archive.Archive;
import org.exdate.store.archive.NoticeArchive;
import org.exdate.store.index.Database;
import org.exdate.support.error.CannotFinishException;
import org.exdate.support.error.Failures;
import org.exdate.support.io.Home;
import org.jspecify.annotations.Nullable;
import org.springframework.batch.core.repository.JobRepository;
import org.springframework.batch.core.step.Step;
import org.springframework.batch.core.step.StepExecution;
import org.springframework.batch.infrastructure.item.ExecutionContext;
import org.springframework.dao.EmptyResultDataAccessException;
import org.springframework.jdbc.BadSqlGrammarException;

/**
 * A worker's side of a run: the steps that do one part. It holds no lock, reads the archive, and
 * writes only to the run's scratch folder and the job repository.
 */
public final class WorkerSteps {
  private final Home home;
  private final String worker;
  private final Archive archive;
  private final JobRepository repository;

  private final NoticeArchive notices;

  private @Nullable OpenRun last;

  private record OpenRun(String attempt, WorkPlan plan, Reconciliation reconciliation) {}

  /** {@code worker} names this process in the run's messages. */
  public WorkerSteps(Home home, Database database, String worker) {
    this.home = home;
    this.worker = worker;
    archive = new Archive(home);
    notices = new NoticeArchive(archive);
    repository = new JobRunner(database).repository();
  }

  /** How many parts this machine can do at once. */
  public static int threads() {
    return StepFactory.threads();
  }

  public JobRepository repository() {
    return repository;
  }

  /** The part, if its run still waits for it. */
  public Optional<StepExecution> due(String step, long execution, String attempt) {
    try {
      // Numbers start again after a rebuild, so the number alone may be another run's.
      return Optional.ofNullable(repository.getStepExecution(execution))
          .filter(part -> part.getStepName().startsWith(step + ":"))
          .filter(part -> attempt.equals(part.getExecutionContext().get(StepFactory.ATTEMPT)))
          .filter(part -> part.getStatus().isRunning() && part.getJobExecution().isRunning());
    } catch (EmptyResultDataAccessException | BadSqlGrammarException noSuchRowOrTable) {
      return Optional.empty();
    }
  }

  /** The step of this name, as a {@link RemoteWorkers} was given it. */
  public Step step(String name) {
    return new StepFactory(repository, step -> {}).part(name, context -> pieces(name, context));
  }

  private StepFactory.Pieces pieces(String step, ExecutionContext context) {
    OpenRun run;
    try {
      run = open(context.getString(StepFactory.ATTEMPT));
    } catch (IOException | RuntimeException e) {
      throw new CannotFinishException(
          "the worker " + worker + " cannot take part: " + Failures.describe(e), e);
    }
    Stage stage =
        Stream.of(Stage.values())
            .filter(one -> StepFactory.partOf(one.toString()).equals(step))
            .findFirst()
            .orElseThrow();
    return piece -> stage.perform(run.reconciliation, run.plan, piece);
  }

  private synchronized OpenRun open(String attempt) throws IOException {
    if (last == null || !last.attempt.equals(attempt)) {
      Path scratch = home.work().resolve(attempt);
      WorkerRunSpec spec = WorkerRunSpec.findIn(scratch);
      RunInputs inputs = spec.inputs();

      last =
          new OpenRun(
              attempt, spec.plan(), inputs.start(archive, notices.terms(inputs.terms()), scratch));
    }
    return last;
  }
}
