package org.exdate.app.schedule;

import java.time.Clock;
import java.time.Duration;

/** The scheduler's clock, its pauses and its stop signal. */
interface SchedulerClock {
  Clock clock();

  /** Waits, but no longer than until a stop is asked for. */
  void pause(Duration time);

  boolean isStopping();
}
