package org.exdate.schedule;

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
import org.exdate.problem.CannotFinishException;
import org.exdate.problem.Failures;
import org.exdate.problem.WrongUseException;
import org.exdate.settings.Home;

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
  private final Console console;
  private final Pace pace;
  private final Memory memory;
  private final Courier courier;
  private final Turn.Means means;
  private List<Job> jobs;

  /** Reads and checks the job files. */
  public Scheduler(Home home, Desks desks, WallClock time, Console console) {
    this(home, DeskBooks.opener(desks, console), time, console, System.getenv());
  }

  Scheduler(
      Home home, Books.Opener books, Pace pace, Console console, Map<String, String> environment) {
    this.home = home;
    this.environment = environment;
    this.console = console;
    this.pace = pace;
    jobs = JobFiles.read(home);
    memory = new Memory(home, console);
    courier = new Courier(memory, pace, console, environment);
    means = new Turn.Means(books, new Inbox(home, pace.clock()), memory, pace, console);
  }

  /** Prints each job's next starts. It needs no secret, and writes nothing. */
  public void list() {
    memory.load();
    Instant now = pace.clock().instant();
    for (Job job : jobs) {
      console.result(
          job.name() + (memory.knows(job.name()) ? "" : " (has never run, so it is due now)"));
      job.task()
          .timetable()
          .after(now)
          .limit(TIMES_LISTED)
          .forEach(
              start ->
                  console.result("  " + START.format(start) + "  " + job.task().describe(start)));
    }
  }

  /** Does what is due now. */
  public Outcome once() {
    checkSecrets(jobs);
    return poll(true);
  }

  /** Polls until the process is told to stop. */
  public void keepRunning() {
    checkSecrets(jobs);
    list();
    while (!pace.isStopping()) {
      tick();
      pace.pause(untilNextPoll());
    }
  }

  /** One poll of a scheduler that stays, and so outlives a half-edited job or a lost folder. */
  void tick() {
    console.nextPoll();
    try {
      jobs = checkSecrets(JobFiles.read(home));
    } catch (WrongUseException e) {
      console.note("jobs", e.getMessage() + "; going on with the jobs as they were");
    }
    try {
      poll(false);
    } catch (CannotFinishException e) {
      console.note("poll", Failures.describe(e));
    }
  }

  private Outcome poll(boolean lastChance) {
    try {
      Files.createDirectories(home.data());
      try (var file =
          FileChannel.open(
              home.data().resolve("schedule.lock"),
              StandardOpenOption.CREATE,
              StandardOpenOption.WRITE)) {
        return Patience.keepTrying(() -> tryLock(file), lastChance, pace).isPresent()
            ? takeTurns(lastChance)
            : Outcome.UNFINISHED;
      }
    } catch (IOException | UncheckedIOException e) {
      // The home's own lock still guards the work, and people must hear that it fails.
      console.note("lock", Failures.describe(e));
      return takeTurns(lastChance);
    }
  }

  private Outcome takeTurns(boolean lastChance) {
    memory.load();
    courier.dropOrphans(jobs);
    Outcome outcome = Outcome.DONE;
    for (Job job : jobs) {
      outcome = outcome.and(new Turn(job, means, lastChance).take());
      courier.deliver(job, lastChance);
    }
    return outcome;
  }

  private Optional<FileLock> tryLock(FileChannel file) {
    try {
      FileLock lock = file.tryLock();
      if (lock == null) {
        console.note("lock", "another scheduler is at work in this home");
      }
      return Optional.ofNullable(lock);
    } catch (OverlappingFileLockException e) {
      return Optional.empty();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private Duration untilNextPoll() {
    Instant now = pace.clock().instant();
    return jobs.stream()
        .flatMap(job -> job.task().timetable().after(now).findFirst().stream())
        .map(start -> Duration.between(now, start).plusMillis(1))
        .reduce(POLL, (one, other) -> one.compareTo(other) <= 0 ? one : other);
  }

  private List<Job> checkSecrets(List<Job> read) {
    read.forEach(job -> job.channels().forEach(channel -> channel.check(environment)));
    return read;
  }
}
