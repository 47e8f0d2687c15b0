package org.exdate.app.schedule;

import static java.util.Objects.requireNonNull;

import java.time.Instant;
import java.time.LocalDate;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.exdate.app.notify.NotificationType;
import org.exdate.app.notify.WorkbookAttachment;
import org.exdate.domain.result.Totals;

/**
 * One poll of a reconciling job: runs the days that are due, and reports those that are late.
 *
 * <p>Days run oldest first. A day whose files are being written holds back the days after it. One
 * that failed or lacks a file does not, since it may stay that way for long.
 */
final class ReconcilePoll {
  private static final DateTimeFormatter DEADLINE =
      DateTimeFormatter.ofPattern("uuuu-MM-dd HH:mm VV", Locale.ROOT);

  private final ReconcileAction action;
  private final JobPoll poll;
  private final InputWatcher watcher;
  private final Instant now;
  private final Set<LocalDate> lackingFiles = new TreeSet<>();

  ReconcilePoll(ReconcileAction action, JobPoll poll) {
    this.action = action;
    this.poll = poll;
    this.watcher = poll.watcher();
    this.now = poll.now();
  }

  PollOutcome work() {
    LocalDate lastDue = lastDueDay();
    String input = watcher.fingerprint(lastDue, action.quietFor());
    if (watcher.isArriving(lastDue, action.quietFor()) && poll.pause(action.quietFor())) {
      input = watcher.fingerprint(lastDue, action.quietFor());
    }
    PollOutcome outcome = poll.withOpenHome(input, operations -> catchUp(operations, lastDue));
    return outcome.and(watchDeadlines());
  }

  /** A job that has never run is due, so its first day counts whatever the time. */
  private LocalDate lastDueDay() {
    LocalDate first = action.schedule().dateAt(poll.jobState().firstDue());
    return action.dayFor(
        action
            .schedule()
            .upTo(now)
            .findFirst()
            .map(ZonedDateTime::toLocalDate)
            .filter(first::isBefore)
            .orElse(first));
  }

  private PollOutcome catchUp(HomeOperations operations, LocalDate lastDue) {
    PollOutcome outcome = PollOutcome.DONE;
    var pending = new TreeSet<>(operations.pendingDays());
    while (!pending.isEmpty() && !pending.first().isAfter(lastDue)) {
      LocalDate day = requireNonNull(pending.pollFirst());
      if (watcher.isBeingWritten(day, action.quietFor())) {
        poll.waiting(day.toString(), day + " waits for files that are still being written");
        poll.reopenNextPoll();
        return PollOutcome.UNFINISHED;
      }
      if (watcher.missing(day, action.waitFor()).isEmpty()) {
        outcome =
            outcome.and(
                poll.attempt(
                    day.toString(), watcher.fingerprintOf(day), () -> reconcile(operations, day)));
        operations.outdatedBy(day).ifPresent(pending::add);
      } else if (action.schedule().calendar().isOpen(day) || watcher.hasFiles(day)) {
        lackingFiles.add(day);
        outcome = PollOutcome.UNFINISHED;
      }
    }
    return outcome;
  }

  private PollOutcome reconcile(HomeOperations operations, LocalDate day) {
    HomeOperations.Reconciled result = operations.reconcile(day);
    Totals totals = result.totals();
    String exceptions =
        totals.exceptions() + (totals.exceptions() == 1 ? " exception" : " exceptions");
    String figures =
        "Broker rows: "
            + totals.brokerRows()
            + ", clearing rows: "
            + totals.clearingRows()
            + ", rejected: "
            + totals.rejectedRows()
            + ", adjusted: "
            + totals.adjustedRows()
            + ", positions matched: "
            + totals.matched()
            + ".";
    poll.announce(
        totals.complete() ? NotificationType.FINISHED : NotificationType.INCOMPLETE,
        day.toString(),
        day + (totals.complete() ? " finished with " : " is incomplete, with ") + exceptions,
        totals.complete()
            ? figures
            : figures
                + "\nA source is late, a row was rejected, or a notice needs review: see problems.csv.",
        totals,
        WorkbookAttachment.at(result.workbook()));
    return totals.complete() ? PollOutcome.DONE : PollOutcome.INCOMPLETE;
  }

  private PollOutcome watchDeadlines() {
    SortedMap<LocalDate, ZonedDateTime> awaited = awaited();
    var late = new TreeMap<String, String>();
    awaited.forEach(
        (day, deadline) -> {
          String waits = day + " waits for " + reason(day);
          if (deadline.toInstant().isAfter(now)) {
            poll.waiting(day.toString(), waits + "; its deadline is " + DEADLINE.format(deadline));
          } else if (poll.wasReported(day.toString())) {
            poll.waiting(day.toString(), waits);
          } else {
            late.put(day.toString(), waits + "; its deadline was " + DEADLINE.format(deadline));
          }
        });
    if (!late.isEmpty()) {
      poll.announceLate(late);
    }
    watchedStarts()
        .map(start -> action.deadlineOf(start).toInstant())
        .filter(deadline -> !deadline.isAfter(now))
        .findFirst()
        .ifPresent(deadline -> poll.update(jobState -> jobState.withWatchedUntil(deadline)));
    return awaited.isEmpty() ? PollOutcome.DONE : PollOutcome.UNFINISHED;
  }

  /** The days that are due and have no result, each with its deadline. */
  private SortedMap<LocalDate, ZonedDateTime> awaited() {
    var awaited = new TreeMap<LocalDate, ZonedDateTime>();
    for (LocalDate day : lackingFiles) {
      action
          .schedule()
          .after(day.atStartOfDay(action.schedule().zone()).minusSeconds(1).toInstant())
          .filter(start -> !action.dayFor(start.toLocalDate()).isBefore(day))
          .findFirst()
          .ifPresent(start -> awaited.put(day, action.deadlineOf(start)));
    }
    watchedStarts()
        .forEach(
            start -> {
              LocalDate day = action.dayFor(start.toLocalDate());
              if (!watcher.hasResult(day) && !poll.jobState().hasFailed(day.toString())) {
                awaited.put(day, action.deadlineOf(start));
              }
            });
    return awaited;
  }

  /**
   * The starts from the last deadline that was looked at up to now, latest first. Nothing was
   * expected before the job first ran.
   */
  private Stream<ZonedDateTime> watchedStarts() {
    Instant since = poll.jobState().watchedUntil();
    return action
        .schedule()
        .upTo(now)
        .takeWhile(start -> !action.deadlineOf(start).toInstant().isBefore(since));
  }

  private String reason(LocalDate day) {
    List<String> missing = watcher.missing(day, action.waitFor());
    if (!missing.isEmpty()) {
      return String.join(" and ", missing);
    }
    return watcher.isArriving(day, action.quietFor())
        ? "files that are still being written"
        : "the home, which is busy or cannot be opened";
  }
}
