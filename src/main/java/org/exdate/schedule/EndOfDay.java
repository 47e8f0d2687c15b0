package org.exdate.schedule;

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
import org.exdate.notify.Event;
import org.exdate.notify.Workbook;
import org.exdate.report.Totals;

/**
 * One turn of a reconciling job: runs the days that are due, and reports those that are late.
 *
 * <p>Days run oldest first. A day whose files are being written holds back the days after it. One
 * that failed or lacks a file does not, since that may last.
 */
final class EndOfDay {
  private static final DateTimeFormatter DEADLINE =
      DateTimeFormatter.ofPattern("uuuu-MM-dd HH:mm VV", Locale.ROOT);

  private final ReconcileTask task;
  private final Turn turn;
  private final Inbox inbox;
  private final Instant now;
  private final Set<LocalDate> lackingFiles = new TreeSet<>();

  EndOfDay(ReconcileTask task, Turn turn) {
    this.task = task;
    this.turn = turn;
    this.inbox = turn.inbox();
    this.now = turn.now();
  }

  Outcome work() {
    LocalDate lastDue = lastDueDay();
    String input = inbox.fingerprint(lastDue, task.quietFor());
    if (inbox.isArriving(lastDue, task.quietFor()) && turn.pause(task.quietFor())) {
      input = inbox.fingerprint(lastDue, task.quietFor());
    }
    Outcome outcome = turn.withBooks(input, books -> catchUp(books, lastDue));
    return outcome.and(watchDeadlines());
  }

  /** A job that has never run is due, so its first day counts whatever the time. */
  private LocalDate lastDueDay() {
    LocalDate first = task.timetable().dateAt(turn.progress().firstDue());
    return task.dayFor(
        task.timetable()
            .upTo(now)
            .findFirst()
            .map(ZonedDateTime::toLocalDate)
            .filter(first::isBefore)
            .orElse(first));
  }

  private Outcome catchUp(Books books, LocalDate lastDue) {
    Outcome outcome = Outcome.DONE;
    for (LocalDate day : books.pendingDays()) {
      if (day.isAfter(lastDue)) {
        break;
      }
      if (inbox.isBeingWritten(day, task.quietFor())) {
        turn.waiting(day.toString(), day + " waits for files that are still being written");
        turn.lookAgain();
        return Outcome.UNFINISHED;
      }
      if (inbox.missing(day, task.waitFor()).isEmpty()) {
        outcome =
            outcome.and(
                turn.attempt(
                    day.toString(), inbox.fingerprintOf(day), () -> reconcile(books, day)));
      } else if (task.timetable().calendar().isOpen(day) || inbox.hasFiles(day)) {
        lackingFiles.add(day);
        outcome = Outcome.UNFINISHED;
      }
    }
    return outcome;
  }

  private Outcome reconcile(Books books, LocalDate day) {
    Books.Reconciled result = books.reconcile(day);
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
    turn.announce(
        totals.complete() ? Event.FINISHED : Event.INCOMPLETE,
        day.toString(),
        day + (totals.complete() ? " finished with " : " is incomplete, with ") + exceptions,
        totals.complete()
            ? figures
            : figures + "\nA row was rejected, or a notice needs review: see problems.csv.",
        totals,
        Workbook.at(result.workbook()));
    return totals.complete() ? Outcome.DONE : Outcome.INCOMPLETE;
  }

  private Outcome watchDeadlines() {
    SortedMap<LocalDate, ZonedDateTime> awaited = awaited();
    var late = new TreeMap<String, String>();
    awaited.forEach(
        (day, deadline) -> {
          String waits = day + " waits for " + reason(day);
          if (deadline.toInstant().isAfter(now)) {
            turn.waiting(day.toString(), waits + "; its deadline is " + DEADLINE.format(deadline));
          } else if (turn.wasReported(day.toString())) {
            turn.waiting(day.toString(), waits);
          } else {
            late.put(day.toString(), waits + "; its deadline was " + DEADLINE.format(deadline));
          }
        });
    if (!late.isEmpty()) {
      turn.announceLate(late);
    }
    watchedStarts()
        .map(start -> task.deadlineOf(start).toInstant())
        .filter(deadline -> !deadline.isAfter(now))
        .findFirst()
        .ifPresent(deadline -> turn.update(progress -> progress.withWatchedUntil(deadline)));
    return awaited.isEmpty() ? Outcome.DONE : Outcome.UNFINISHED;
  }

  /** The days that are due and have no result, each with its deadline. */
  private SortedMap<LocalDate, ZonedDateTime> awaited() {
    var awaited = new TreeMap<LocalDate, ZonedDateTime>();
    for (LocalDate day : lackingFiles) {
      task.timetable()
          .after(day.atStartOfDay(task.timetable().zone()).minusSeconds(1).toInstant())
          .filter(start -> !task.dayFor(start.toLocalDate()).isBefore(day))
          .findFirst()
          .ifPresent(start -> awaited.put(day, task.deadlineOf(start)));
    }
    watchedStarts()
        .forEach(
            start -> {
              LocalDate day = task.dayFor(start.toLocalDate());
              if (!inbox.hasResult(day) && !turn.progress().hasFailed(day.toString())) {
                awaited.put(day, task.deadlineOf(start));
              }
            });
    return awaited;
  }

  /**
   * The starts from the last deadline that was looked at up to now, latest first. Nothing was
   * expected before the job first ran.
   */
  private Stream<ZonedDateTime> watchedStarts() {
    Instant since = turn.progress().watchedUntil();
    return task.timetable()
        .upTo(now)
        .takeWhile(start -> !task.deadlineOf(start).toInstant().isBefore(since));
  }

  private String reason(LocalDate day) {
    List<String> missing = inbox.missing(day, task.waitFor());
    if (!missing.isEmpty()) {
      return String.join(" and ", missing);
    }
    return inbox.isArriving(day, task.quietFor())
        ? "files that are still being written"
        : "the home, which is busy or cannot be opened";
  }
}
