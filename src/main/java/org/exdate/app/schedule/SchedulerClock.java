package org.exdate.app.schedule;

import java.time.Clock;
import java.time.Duration;

/** The scheduler's sense of time, and the way to stop it. */
interface SchedulerClock {
  Clock clock();

  /** Waits, but no longer than until a stop is asked for. */
  void pause(Duration time);

  boolean isStopping();
}
