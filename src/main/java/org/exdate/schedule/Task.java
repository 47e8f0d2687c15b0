package org.exdate.schedule;

import java.time.ZonedDateTime;

/** What a job does, and when. */
sealed interface Task permits ReconcileTask, AuditTask {
  Timetable timetable();

  /** What one start is for, such as "reconciles 2021-02-16". */
  String describe(ZonedDateTime start);

  /** Does whatever is due. */
  Outcome work(Turn turn);
}
