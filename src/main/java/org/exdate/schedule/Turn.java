package org.exdate.schedule;

import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import java.util.SortedMap;
import java.util.UUID;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.exdate.notify.Event;
import org.exdate.notify.Message;
import org.exdate.notify.Workbook;
import org.exdate.problem.Failures;
import org.exdate.report.Totals;
import org.jspecify.annotations.Nullable;

/** One job's part of one poll: its way to the books, to its own progress, and to people. */
final class Turn {
  private static final Duration RETRY_AFTER = Duration.ofMinutes(30);

  /** The period of a failure that belongs to no one day. */
  private static final String WHOLE_JOB = "";

  /** What all turns of a scheduler share. */
  record Means(Books.Opener books, Inbox inbox, Memory memory, Pace pace, Console console) {}

  private final Job job;
  private final Means means;
  private final boolean lastChance;
  private boolean failed;
  private boolean cutShort;

  /**
   * @param lastChance whether the process ends after this poll, so that nothing can be left to the
   *     next
   */
  Turn(Job job, Means means, boolean lastChance) {
    this.job = job;
    this.means = means;
    this.lastChance = lastChance;
  }

  /** Does what is due. No failure escapes: people are told of it. */
  Outcome take() {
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

  Inbox inbox() {
    return means.inbox();
  }

  Progress progress() {
    return means.memory().progress(job.name(), now());
  }

  void update(UnaryOperator<Progress> change) {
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
  Outcome withBooks(String look, Function<Books, Outcome> work) {
    if (!lastChance && !progress().needsLook(look, now())) {
      return Outcome.DONE;
    }
    Outcome outcome;
    try {
      outcome = open(work);
    } catch (RuntimeException e) {
      outcome = fail(WHOLE_JOB, "", e);
    }
    update(
        progress ->
            progress.withLook(cutShort ? "" : look, failed ? now().plus(RETRY_AFTER) : null));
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
  Outcome attempt(String period, String input, Supplier<Outcome> work) {
    if (means.pace().isStopping()) {
      lookAgain();
      return Outcome.UNFINISHED;
    }
    try {
      Outcome outcome = work.get();
      update(progress -> progress.withSuccess(period));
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
    update(progress -> progress.withLate(reasonByDay.keySet()));
    String last = reasonByDay.lastKey();
    String headline =
        reasonByDay.size() == 1
            ? last + " missed its deadline"
            : reasonByDay.size() + " days up to " + last + " missed their deadlines";
    announce(Event.LATE, last, headline, String.join("\n", reasonByDay.values()), null, null);
  }

  void announce(
      Event event,
      String period,
      String headline,
      String detail,
      @Nullable Totals totals,
      @Nullable Workbook workbook) {
    var message =
        new Message(
            UUID.randomUUID(),
            now(),
            job.name(),
            event,
            period,
            headline,
            detail,
            totals,
            workbook);
    String text = job.name() + ": " + message.text().replace("\n", "\n  ");
    if (workbook == null) {
      means.console().trouble(text);
    } else {
      means.console().result(text + "\n  " + workbook.path());
    }
    job.channels().stream()
        .filter(channel -> channel.wants(event))
        .forEach(
            channel -> means.memory().add(new Letter(message, channel.name(), 0, message.at())));
  }

  private Outcome open(Function<Books, Outcome> work) {
    Optional<Books> opened =
        means.pace().isStopping()
            ? Optional.empty()
            : Patience.keepTrying(means.books()::tryOpen, lastChance, means.pace());
    if (opened.isEmpty()) {
      waiting(WHOLE_JOB, "another command is at work in this home");
      lookAgain();
      return Outcome.UNFINISHED;
    }
    try (Books books = opened.get()) {
      Outcome outcome = work.apply(books);
      update(progress -> progress.withSuccess(WHOLE_JOB));
      return outcome;
    }
  }

  private Outcome fail(String period, String input, Throwable failure) {
    failed = true;
    String why = Failures.describe(failure);
    String identity = (why + " " + input).strip();
    if (identity.equals(progress().failed().get(period))) {
      waiting(period, (period + " still fails: " + why).strip());
    } else {
      update(progress -> progress.withFailure(period, identity));
      announce(Event.FAILED, period, (period + " could not finish").strip(), why, null, null);
    }
    return Outcome.UNFINISHED;
  }
}
