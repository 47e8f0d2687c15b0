package org.exdate.app.schedule;

import java.time.Clock;
import java.time.Duration;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;

/**
 * Real time. A stop wakes a pause and interrupts nothing, since an interrupt can damage H2's file.
 */
public final class SystemSchedulerClock implements SchedulerClock {
  private final CountDownLatch stop = new CountDownLatch(1);

  @Override
  public Clock clock() {
    return Clock.systemUTC();
  }

  @Override
  public void pause(Duration time) {
    try {
      stop.await(time.toMillis(), TimeUnit.MILLISECONDS);
    } catch (InterruptedException e) {
      stop();
    }
  }

  @Override
  public boolean isStopping() {
    return stop.getCount() == 0;
  }

  /** Lets the day or audit in progress finish, and starts no other. */
  public void stop() {
    stop.countDown();
  }
}
