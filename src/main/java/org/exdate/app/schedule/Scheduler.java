package org.exdate.app.schedule;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.channels.FileLock;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.StandardOpenOption;
import java.time.Duration;
import java.time.Instant;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.exdate.support.error.CannotFinishException;
import org.exdate.support.error.Failures;
import org.exdate.support.error.WrongUseException;
import org.exdate.support.io.Home;

/**
 * Polls the jobs of one home. Between polls it holds nothing. During one it holds
 * data/schedule.lock and reads its state afresh, so two schedulers share the work and the messages.
 */
public final class Scheduler {
  private static final Duration POLL = Duration.ofSeconds(15);
  private static final int TIMES_LISTED = 3;
  private static final DateTimeFormatter START =
      DateTimeFormatter.ofPattern("EEE uuuu-MM-dd HH:mm VV", Locale.ENGLISH);

  private final Home home;
  private final Map<String, String> environment;
  private final SchedulerLog log;
  private final SchedulerClock time;
  private final SchedulerState state;
  private final OutboxSender sender;
  private final JobPoll.Services services;
  private List<ScheduledJob> jobs;

  /** Reads and checks the job files. */
  public Scheduler(Home home, HomeOpener homeOpener, SystemSchedulerClock time, SchedulerLog log) {
    this(home, OpenHomeOperations.opener(homeOpener, log), time, log, System.getenv());
  }

  Scheduler(
      Home home,
      HomeOperations.Opener opener,
      SchedulerClock time,
      SchedulerLog log,
      Map<String, String> environment) {
    this.home = home;
    this.environment = environment;
    this.log = log;
    this.time = time;
    jobs = readJobs();
    state = new SchedulerState(home, log);
    sender = new OutboxSender(state, time, log, environment);
    services = new JobPoll.Services(opener, new InputWatcher(home, time.clock()), state, time, log);
  }

  /** Prints each job's next starts. It needs no secret, and writes nothing. */
  public void list() {
    state.load();
    Instant now = time.clock().instant();
    for (ScheduledJob job : jobs) {
      log.result(
          job.name() + (state.knows(job.name()) ? "" : " (has never run, so it is due now)"));
      job.action()
          .schedule()
          .after(now)
          .limit(TIMES_LISTED)
          .forEach(
              start ->
                  log.result("  " + START.format(start) + "  " + job.action().describe(start)));
    }
  }

  /** Does what is due now. */
  public PollOutcome once() {
    checkSecrets(jobs);
    return poll(true);
  }

  /** Polls until the process is told to stop. */
  public void keepRunning() {
    checkSecrets(jobs);
    list();
    while (!time.isStopping()) {
      tick();
      time.pause(untilNextPoll());
    }
  }

  /** One poll of a scheduler that stays, and so outlives a half-edited job or a lost folder. */
  void tick() {
    log.nextPoll();
    try {
      jobs = checkSecrets(readJobs());
    } catch (WrongUseException e) {
      log.note("jobs", e.getMessage() + "; going on with the jobs as they were");
    }
    try {
      poll(false);
    } catch (CannotFinishException e) {
      log.note("poll", Failures.describe(e));
    }
  }

  private PollOutcome poll(boolean lastPoll) {
    try {
      Files.createDirectories(home.data());
      try (var file =
          FileChannel.open(
              home.data().resolve("schedule.lock"),
              StandardOpenOption.CREATE,
              StandardOpenOption.WRITE)) {
        return LockRetry.keepTrying(() -> tryLock(file), lastPoll, time).isPresent()
            ? pollJobs(lastPoll)
            : PollOutcome.UNFINISHED;
      }
    } catch (IOException | UncheckedIOException e) {
      // The home's own lock still guards the work, and people must hear that it fails.
      log.note("lock", Failures.describe(e));
      return pollJobs(lastPoll);
    }
  }

  private PollOutcome pollJobs(boolean lastPoll) {
    state.load();
    sender.dropOrphans(jobs);
    PollOutcome outcome = PollOutcome.DONE;
    for (ScheduledJob job : jobs) {
      outcome = outcome.and(new JobPoll(job, services, lastPoll).run());
      sender.deliver(job, lastPoll);
    }
    return outcome;
  }

  private Optional<FileLock> tryLock(FileChannel file) {
    try {
      FileLock lock = file.tryLock();
      if (lock == null) {
        log.note("lock", "another scheduler is at work in this home");
      }
      return Optional.ofNullable(lock);
    } catch (OverlappingFileLockException e) {
      return Optional.empty();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private Duration untilNextPoll() {
    Instant now = time.clock().instant();
    return jobs.stream()
        .flatMap(job -> job.action().schedule().after(now).findFirst().stream())
        .map(start -> Duration.between(now, start).plusMillis(1))
        .reduce(POLL, (one, other) -> one.compareTo(other) <= 0 ? one : other);
  }

  private List<ScheduledJob> readJobs() {
    List<ScheduledJob> read = JobFiles.read(home);
    for (ScheduledJob job : read) {
      if (job.action().schedule().restrictsBothDayFields()) {
        log.note(
            "cron " + job.name(),
            "Warning: "
                + job.name()
                + ": the cron line restricts both the day of the month and the day of the week. The job starts only when both fit; crontab would start it when either does");
      }
    }
    return read;
  }

  private List<ScheduledJob> checkSecrets(List<ScheduledJob> read) {
    read.forEach(job -> job.channels().forEach(channel -> channel.check(environment)));
    return read;
  }
}
