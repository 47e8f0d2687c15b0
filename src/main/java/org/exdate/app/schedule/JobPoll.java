package org.exdate.app.schedule;

import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import java.util.SortedMap;
import java.util.UUID;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.exdate.app.notify.Message;
import org.exdate.app.notify.NotificationType;
import org.exdate.app.notify.WorkbookAttachment;
import org.exdate.domain.result.Totals;
import org.exdate.support.error.Failures;
import org.jspecify.annotations.Nullable;

/** One job's part of one poll: its way to the books, to its own progress, and to people. */
final class JobPoll {
  private static final Duration RETRY_AFTER = Duration.ofMinutes(30);

  /** The period of a failure that belongs to no one day. */
  private static final String WHOLE_JOB = "";

  /** What all turns of a scheduler share. */
  record Means(
      HomeOperations.Opener books,
      InputWatcher inbox,
      SchedulerState memory,
      SchedulerClock pace,
      SchedulerLog console) {}

  private final ScheduledJob job;
  private final Means means;
  private final boolean lastChance;
  private boolean failed;
  private boolean cutShort;

  /**
   * @param lastChance whether the process ends after this poll, so that nothing can be left to the
   *     next
   */
  JobPoll(ScheduledJob job, Means means, boolean lastChance) {
    this.job = job;
    this.means = means;
    this.lastChance = lastChance;
  }

  /** Does what is due. No failure escapes: people are told of it. */
  PollOutcome take() {
    try {
      return job.task().work(this);
    } catch (RuntimeException e) {
      return fail(WHOLE_JOB, "", e);
    } finally {
      means.memory().save();
    }
  }

  Instant now() {
    return means.pace().clock().instant();
  }

  InputWatcher inbox() {
    return means.inbox();
  }

  JobState progress() {
    return means.memory().progress(job.name(), now());
  }

  void update(UnaryOperator<JobState> change) {
    means.memory().put(job.name(), change.apply(progress()));
  }

  /** Waits here only if no later poll will come, and says whether it did. */
  boolean pause(Duration time) {
    if (lastChance) {
      waiting(WHOLE_JOB, "waiting " + time.toSeconds() + "s, since files have only just changed");
      means.pace().pause(time);
    }
    return lastChance;
  }

  /**
   * Opens the books for some work, unless the last turn did so for the same and no retry is due.
   *
   * @param look stands for everything that the work depends on
   */
  PollOutcome withBooks(String look, Function<HomeOperations, PollOutcome> work) {
    if (!lastChance && !progress().needsLook(look, now())) {
      return PollOutcome.DONE;
    }
    PollOutcome outcome;
    try {
      outcome = open(work);
    } catch (RuntimeException e) {
      outcome = fail(WHOLE_JOB, "", e);
    }
    update(
        jobState ->
            jobState.withLook(cutShort ? "" : look, failed ? now().plus(RETRY_AFTER) : null));
    return outcome;
  }

  /** Has the next turn open the books even if nothing changes. */
  void lookAgain() {
    cutShort = true;
  }

  /**
   * Works on one day or quarter.
   *
   * @param input stands for its files: the same failure on other files is news
   */
  PollOutcome attempt(String period, String input, Supplier<PollOutcome> work) {
    if (means.pace().isStopping()) {
      lookAgain();
      return PollOutcome.UNFINISHED;
    }
    try {
      PollOutcome outcome = work.get();
      update(jobState -> jobState.withSuccess(period));
      return outcome;
    } catch (RuntimeException | OutOfMemoryError e) {
      return fail(period, input, e);
    } finally {
      means.memory().save();
    }
  }

  void waiting(String period, String text) {
    means.console().note(job.name() + " " + period, job.name() + ": " + text);
  }

  boolean wasReported(String day) {
    return progress().late().contains(day);
  }

  /** One message for all the days, so that a long outage does not flood anyone. */
  void announceLate(SortedMap<String, String> reasonByDay) {
    update(jobState -> jobState.withLate(reasonByDay.keySet()));
    String last = reasonByDay.lastKey();
    String headline =
        reasonByDay.size() == 1
            ? last + " missed its deadline"
            : reasonByDay.size() + " days up to " + last + " missed their deadlines";
    announce(
        NotificationType.LATE, last, headline, String.join("\n", reasonByDay.values()), null, null);
  }

  void announce(
      NotificationType type,
      String period,
      String headline,
      String detail,
      @Nullable Totals totals,
      @Nullable WorkbookAttachment workbook) {
    var message =
        new Message(
            UUID.randomUUID(), now(), job.name(), type, period, headline, detail, totals, workbook);
    String text = job.name() + ": " + message.text().replace("\n", "\n  ");
    if (workbook == null) {
      means.console().trouble(text);
    } else {
      means.console().result(text + "\n  " + workbook.path());
    }
    job.channels().stream()
        .filter(channel -> channel.wants(type))
        .forEach(
            channel ->
                means.memory().add(new PendingMessage(message, channel.name(), 0, message.at())));
  }

  private PollOutcome open(Function<HomeOperations, PollOutcome> work) {
    Optional<HomeOperations> opened =
        means.pace().isStopping()
            ? Optional.empty()
            : LockRetry.keepTrying(means.books()::tryOpen, lastChance, means.pace());
    if (opened.isEmpty()) {
      waiting(WHOLE_JOB, "another command is at work in this home");
      lookAgain();
      return PollOutcome.UNFINISHED;
    }
    try (HomeOperations books = opened.get()) {
      PollOutcome outcome = work.apply(books);
      update(jobState -> jobState.withSuccess(WHOLE_JOB));
      return outcome;
    }
  }

  private PollOutcome fail(String period, String input, Throwable failure) {
    failed = true;
    String why = Failures.describe(failure);
    String identity = (why + " " + input).strip();
    if (identity.equals(progress().failed().get(period))) {
      waiting(period, (period + " still fails: " + why).strip());
    } else {
      update(jobState -> jobState.withFailure(period, identity));
      announce(
          NotificationType.FAILED, period, (period + " could not finish").strip(), why, null, null);
    }
    return PollOutcome.UNFINISHED;
  }
}
