package org.exdate.app.schedule;

import java.time.Instant;
import java.time.LocalDate;
import java.time.ZonedDateTime;
import java.util.List;
import java.util.stream.Stream;
import org.exdate.app.audit.Period;
import org.exdate.app.notify.NotificationType;
import org.exdate.app.notify.WorkbookAttachment;
import org.exdate.domain.calendar.Calendars;
import org.exdate.report.audit.AuditReport.Result;
import org.exdate.support.yaml.YamlValue;

/** Audits the quarter that ended before each start, and catches up on starts that it missed. */
record AuditAction(CronSchedule schedule, boolean currentNotices) implements JobAction {
  static final List<String> KEYS = List.of("current-notices");

  static AuditAction from(YamlValue job, Calendars calendars) {
    return new AuditAction(
        CronSchedule.from(job, calendars, CronSchedule.WhenClosed.POSTPONE),
        job.find("current-notices").map(YamlValue::bool).orElse(false));
  }

  @Override
  public String describe(ZonedDateTime start) {
    return "audits " + quarterBefore(start.toLocalDate()).name();
  }

  @Override
  public PollOutcome work(JobPoll poll) {
    List<Period> owed = owed(poll.jobState(), poll.now());
    if (owed.isEmpty()) {
      return PollOutcome.DONE;
    }
    return poll.withOpenHome(
        owed.toString(),
        operations -> {
          PollOutcome outcome = PollOutcome.DONE;
          for (Period quarter : owed) {
            outcome =
                outcome.and(
                    poll.attempt(quarter.name(), "", () -> audit(operations, quarter, poll)));
          }
          return outcome;
        });
  }

  private static Period quarterBefore(LocalDate day) {
    return Period.quarterOf(day.minusMonths(3));
  }

  private List<Period> owed(JobState jobState, Instant now) {
    Stream<LocalDate> starts =
        schedule
            .after(jobState.firstDue())
            .takeWhile(start -> !start.toInstant().isAfter(now))
            .map(ZonedDateTime::toLocalDate);
    return Stream.concat(Stream.of(schedule.dateAt(jobState.firstDue())), starts)
        .map(AuditAction::quarterBefore)
        .distinct()
        .filter(quarter -> !jobState.audited().contains(quarter.name()))
        .toList();
  }

  private PollOutcome audit(HomeOperations operations, Period quarter, JobPoll poll) {
    HomeOperations.Audited audit = operations.audit(quarter, currentNotices);
    int differing = audit.count(Result.DIFFERS);
    int damaged = audit.count(Result.ARCHIVE_DAMAGED);
    boolean clean = differing + damaged == 0;
    poll.update(jobState -> jobState.withAudited(quarter.name()));
    poll.announce(
        clean ? NotificationType.FINISHED : NotificationType.FAILED,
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
            + "."
            + (audit.runAgainSinceSigned() == 0
                ? ""
                : " Run again with another result after the sign-off: "
                    + audit.runAgainSinceSigned()
                    + "."),
        null,
        WorkbookAttachment.at(audit.workbook()));
    return clean ? PollOutcome.DONE : PollOutcome.DIFFERENCE;
  }

  private static String verdict(boolean clean, int reproduced) {
    if (!clean) {
      return " found a difference or damage";
    }
    return reproduced == 0 ? " found no run in that quarter" : " reproduced every run";
  }
}
