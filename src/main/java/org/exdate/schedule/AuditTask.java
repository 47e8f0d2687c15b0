package org.exdate.schedule;

import java.time.Instant;
import java.time.LocalDate;
import java.time.ZonedDateTime;
import java.util.List;
import java.util.stream.Stream;
import org.exdate.calendar.Calendars;
import org.exdate.job.Period;
import org.exdate.notify.Event;
import org.exdate.notify.Workbook;
import org.exdate.report.AuditReport.Result;
import org.exdate.yaml.YamlValue;

/** Audits the quarter that ended before each start, and catches up on starts that it missed. */
record AuditTask(Timetable timetable, boolean currentNotices) implements Task {
  static final List<String> KEYS = List.of("current-notices");

  static AuditTask from(YamlValue job, Calendars calendars) {
    return new AuditTask(
        Timetable.from(job, calendars, Timetable.WhenClosed.POSTPONE),
        job.find("current-notices").map(YamlValue::bool).orElse(false));
  }

  @Override
  public String describe(ZonedDateTime start) {
    return "audits " + quarterBefore(start.toLocalDate()).name();
  }

  @Override
  public Outcome work(Turn turn) {
    List<Period> owed = owed(turn.progress(), turn.now());
    if (owed.isEmpty()) {
      return Outcome.DONE;
    }
    return turn.withBooks(
        owed.toString(),
        books -> {
          Outcome outcome = Outcome.DONE;
          for (Period quarter : owed) {
            outcome =
                outcome.and(turn.attempt(quarter.name(), "", () -> audit(books, quarter, turn)));
          }
          return outcome;
        });
  }

  private static Period quarterBefore(LocalDate day) {
    return Period.quarterOf(day.minusMonths(3));
  }

  private List<Period> owed(Progress progress, Instant now) {
    Stream<LocalDate> starts =
        timetable
            .after(progress.firstDue())
            .takeWhile(start -> !start.toInstant().isAfter(now))
            .map(ZonedDateTime::toLocalDate);
    return Stream.concat(Stream.of(timetable.dateAt(progress.firstDue())), starts)
        .map(AuditTask::quarterBefore)
        .distinct()
        .filter(quarter -> !progress.audited().contains(quarter.name()))
        .toList();
  }

  private Outcome audit(Books books, Period quarter, Turn turn) {
    Books.Audited audit = books.audit(quarter, currentNotices);
    int differing = audit.count(Result.DIFFERS);
    int damaged = audit.count(Result.ARCHIVE_DAMAGED);
    boolean clean = differing + damaged == 0;
    turn.update(progress -> progress.withAudited(quarter.name()));
    turn.announce(
        clean ? Event.FINISHED : Event.FAILED,
        quarter.name(),
        "the audit of " + quarter.name() + verdict(clean, audit.count(Result.REPRODUCED)),
        "Days reproduced: "
            + audit.count(Result.REPRODUCED)
            + ", different: "
            + differing
            + ", damaged: "
            + damaged
            + ", without a run: "
            + audit.count(Result.NOT_RUN)
            + ".",
        null,
        Workbook.at(audit.workbook()));
    return clean ? Outcome.DONE : Outcome.DIFFERENCE;
  }

  private static String verdict(boolean clean, int reproduced) {
    if (!clean) {
      return " found a difference or damage";
    }
    return reproduced == 0 ? " found no run in that quarter" : " reproduced every run";
  }
}
