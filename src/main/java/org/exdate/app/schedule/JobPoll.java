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

/**
 * One job's part of one poll. It opens the home, updates the job's state and queues notifications.
 */
final class JobPoll {
  private static final Duration RETRY_AFTER = Duration.ofMinutes(30);

  /** The period of a failure that belongs to no one day. */
  private static final String WHOLE_JOB = "";

  /** What all polls of a scheduler share. */
  record Services(
      HomeOperations.Opener opener,
      InputWatcher watcher,
      SchedulerState state,
      SchedulerClock time,
      SchedulerLog log) {}

  private final ScheduledJob job;
  private final Services services;
  private final boolean lastPoll;
  private boolean failed;
  private boolean mustReopen;

  /**
   * @param lastPoll whether the process ends after this poll, so that nothing can be left to the
   *     next
   */
  JobPoll(ScheduledJob job, Services services, boolean lastPoll) {
    this.job = job;
    this.services = services;
    this.lastPoll = lastPoll;
  }

  /** Does what is due. No failure escapes: people are told of it. */
  PollOutcome run() {
    try {
      return job.action().work(this);
    } catch (RuntimeException e) {
      return fail(WHOLE_JOB, "", e);
    } finally {
      services.state().save();
    }
  }

  Instant now() {
    return services.time().clock().instant();
  }

  InputWatcher watcher() {
    return services.watcher();
  }

  JobState jobState() {
    return services.state().jobState(job.name(), now());
  }

  void update(UnaryOperator<JobState> change) {
    services.state().put(job.name(), change.apply(jobState()));
  }

  /** Waits here only if no later poll will come, and says whether it did. */
  boolean pause(Duration duration) {
    if (lastPoll) {
      waiting(
          WHOLE_JOB, "waiting " + duration.toSeconds() + "s, since files have only just changed");
      services.time().pause(duration);
    }
    return lastPoll;
  }

  /**
   * Opens the home and does the work, unless the last poll did so for the same input and no retry
   * is due.
   *
   * @param fingerprint changes whenever anything that the work depends on does
   */
  PollOutcome withOpenHome(String fingerprint, Function<HomeOperations, PollOutcome> work) {
    if (!lastPoll && !jobState().needsOpening(fingerprint, now())) {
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
            jobState.withFingerprint(
                mustReopen ? "" : fingerprint, failed ? now().plus(RETRY_AFTER) : null));
    return outcome;
  }

  /** Makes the next poll open the home even if nothing changes. */
  void reopenNextPoll() {
    mustReopen = true;
  }

  /**
   * Works on one day or quarter.
   *
   * @param input a fingerprint of its files, so that the same failure on changed files is reported
   *     again
   */
  PollOutcome attempt(String period, String input, Supplier<PollOutcome> work) {
    if (services.time().isStopping()) {
      reopenNextPoll();
      return PollOutcome.UNFINISHED;
    }
    try {
      PollOutcome outcome = work.get();
      update(jobState -> jobState.withSuccess(period));
      return outcome;
    } catch (RuntimeException | OutOfMemoryError e) {
      return fail(period, input, e);
    } finally {
      services.state().save();
    }
  }

  void waiting(String period, String text) {
    services.log().note(job.name() + " " + period, job.name() + ": " + text);
  }

  boolean wasReported(String day) {
    return jobState().late().contains(day);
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
      services.log().trouble(text);
    } else {
      services.log().result(text + "\n  " + workbook.path());
    }
    job.channels().stream()
        .filter(channel -> channel.wants(type))
        .forEach(
            channel ->
                services.state().add(new PendingMessage(message, channel.name(), 0, message.at())));
  }

  private PollOutcome open(Function<HomeOperations, PollOutcome> work) {
    Optional<HomeOperations> opened =
        services.time().isStopping()
            ? Optional.empty()
            : LockRetry.keepTrying(services.opener()::tryOpen, lastPoll, services.time());
    if (opened.isEmpty()) {
      waiting(WHOLE_JOB, "another command is at work in this home");
      reopenNextPoll();
      return PollOutcome.UNFINISHED;
    }
    try (HomeOperations operations = opened.get()) {
      PollOutcome outcome = work.apply(operations);
      update(jobState -> jobState.withSuccess(WHOLE_JOB));
      return outcome;
    }
  }

  private PollOutcome fail(String period, String input, Throwable failure) {
    failed = true;
    String why = Failures.describe(failure);
    String identity = (why + " " + input).strip();
    if (identity.equals(jobState().failed().get(period))) {
      waiting(period, (period + " still fails: " + why).strip());
    } else {
      update(jobState -> jobState.withFailure(period, identity));
      announce(
          NotificationType.FAILED, period, (period + " could not finish").strip(), why, null, null);
    }
    return PollOutcome.UNFINISHED;
  }
}
