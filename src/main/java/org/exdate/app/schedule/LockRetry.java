package org.exdate.app.schedule;

import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import java.util.function.Supplier;

/** Waiting for a lock. A scheduler that polls need not wait, since it comes back anyway. */
final class LockRetry {
  private static final Duration STEP = Duration.ofSeconds(1);
  private static final Duration LIMIT = Duration.ofMinutes(10);

  private LockRetry() {}

  static <T> Optional<T> keepTrying(
      Supplier<Optional<T>> attempt, boolean lastChance, SchedulerClock pace) {
    Instant end = pace.clock().instant().plus(LIMIT);
    Optional<T> result = attempt.get();
    while (result.isEmpty()
        && lastChance
        && !pace.isStopping()
        && pace.clock().instant().isBefore(end)) {
      pace.pause(STEP);
      result = attempt.get();
    }
    return result;
  }
}
