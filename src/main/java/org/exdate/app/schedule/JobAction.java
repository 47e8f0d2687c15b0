package org.exdate.app.schedule;

import java.time.ZonedDateTime;

/** What a job does, and when. */
sealed interface JobAction permits ReconcileAction, AuditAction {
  CronSchedule schedule();

  /** What one start is for, such as "reconciles 2021-02-16". */
  String describe(ZonedDateTime start);

  /** Does whatever is due. */
  PollOutcome work(JobPoll poll);
}
