package org.exdate.app.batch;

import static java.util.Objects.requireNonNull;

import java.util.function.Consumer;
import java.util.logging.Logger;
import org.exdate.store.index.Database;
import org.exdate.support.error.Failures;
import org.springframework.batch.core.BatchStatus;
import org.springframework.batch.core.configuration.support.MapJobRegistry;
import org.springframework.batch.core.job.Job;
import org.springframework.batch.core.job.JobExecution;
import org.springframework.batch.core.job.builder.JobBuilder;
import org.springframework.batch.core.job.parameters.JobParametersBuilder;
import org.springframework.batch.core.launch.support.TaskExecutorJobOperator;
import org.springframework.batch.core.repository.JobRepository;
import org.springframework.batch.core.repository.dao.JacksonExecutionContextStringSerializer;
import org.springframework.batch.core.repository.support.JdbcJobRepositoryFactoryBean;
import org.springframework.jdbc.datasource.DataSourceTransactionManager;
import org.springframework.transaction.annotation.Isolation;

/**
 * Spring Batch on the JDBC job repository. It is wired by hand, since an application context would
 * only slow the start.
 */
public final class JobRunner {
  private static final Logger LOG = Logger.getLogger(JobRunner.class.getName());

  /** A fifth of the column: a server stores some characters as five. */
  private static final int EXIT_MESSAGE_LENGTH = 500;

  private final JobRepository repository;
  private final TaskExecutorJobOperator operator = new TaskExecutorJobOperator();

  public JobRunner(Database database) {
    try {
      var factory = new JdbcJobRepositoryFactoryBean();
      factory.setDataSource(database.dataSource());
      factory.setDatabaseType(database.isEmbedded() ? "H2" : "POSTGRES");
      if (!database.isEmbedded()) {
        // Workers read these contexts, and must not deserialize Java objects from a shared server.
        factory.setSerializer(new JacksonExecutionContextStringSerializer());
        factory.setMaxVarCharLengthForExitMessage(EXIT_MESSAGE_LENGTH);
      }
      factory.setTransactionManager(new DataSourceTransactionManager(database.dataSource()));
      // Only the holder of the home's lock starts jobs.
      factory.setIsolationLevelForCreateEnum(Isolation.READ_COMMITTED);
      factory.afterPropertiesSet();
      repository = requireNonNull(factory.getObject());
      operator.setJobRepository(repository);
      operator.setJobRegistry(new MapJobRegistry());
      operator.afterPropertiesSet();
    } catch (Exception e) {
      throw Failures.forUser(e);
    }
  }

  JobRepository repository() {
    return repository;
  }

  /** {@code onStep} is told each step's name as it starts. */
  public JobSteps steps(Consumer<String> onStep) {
    return new JobSteps(new StepFactory(repository, onStep));
  }

  /** Runs a job to its end, and throws what stopped it. The caller holds the home's lock. */
  public void run(String name, String subject, JobSteps steps) {
    Job job = steps.toJob(new JobBuilder(name, repository));
    JobExecution execution;
    try {
      // Under the lock, a job that seems to be running was killed.
      for (JobExecution killed : repository.findRunningJobExecutions(job.getName())) {
        LOG.warning(
            "Marking as failed what a killed process left running: " + killed.getJobParameters());
        operator.recover(killed);
      }
      execution =
          operator.start(
              job,
              new JobParametersBuilder()
                  .addString("subject", subject)
                  .addLong("started", System.currentTimeMillis())
                  .toJobParameters());
    } catch (Exception e) {
      throw Failures.forUser(e);
    }
    if (execution.getStatus() != BatchStatus.COMPLETED) {
      throw StepFactory.failure(execution);
    }
  }
}
