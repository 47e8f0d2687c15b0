package org.exdate.app.schedule;

import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import java.util.function.Supplier;

/**
 * Retries a lock on the last poll of a process. Any other poll tries once, since the next will try
 * again.
 */
final class LockRetry {
  private static final Duration STEP = Duration.ofSeconds(1);
  private static final Duration LIMIT = Duration.ofMinutes(10);

  private LockRetry() {}

  static <T> Optional<T> keepTrying(
      Supplier<Optional<T>> attempt, boolean lastPoll, SchedulerClock time) {
    Instant end = time.clock().instant().plus(LIMIT);
    Optional<T> result = attempt.get();
    while (result.isEmpty()
        && lastPoll
        && !time.isStopping()
        && time.clock().instant().isBefore(end)) {
      time.pause(STEP);
      result = attempt.get();
    }
    return result;
  }
}
