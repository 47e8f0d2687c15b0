package org.exdate.app.batch.remote;

import java.time.Duration;
import java.util.function.Consumer;
import java.util.function.LongSupplier;
import org.exdate.support.error.CannotFinishException;

/**
 * How long a command has gone without a worker. Time in which one works does not count, so a large
 * day may take as long as it needs.
 */
final class WorkerWaitTimer {
  /** A worker that listens still needs a moment to start on a partition. */
  private static final Duration TO_START = Duration.ofSeconds(30);

  private final Duration limit;
  private final String queueName;
  private final LongSupplier nanos;
  private final Consumer<String> tell;
  private long idleSince;
  private boolean told;
  private boolean timedOut;

  WorkerWaitTimer(Duration limit, String queueName, LongSupplier nanos, Consumer<String> tell) {
    this.limit = limit;
    this.queueName = queueName;
    this.nanos = nanos;
    this.tell = tell;
  }

  /** Call when partitions have just been sent. */
  void start() {
    idleSince = nanos.getAsLong();
  }

  void sawWork() {
    start();
    told = false;
    timedOut = false;
  }

  /**
   * Throws when the time is up. After one timeout it throws at once unless a worker listens, so
   * that the later days of a backlog do not each wait again.
   */
  void sawNoWork(boolean someoneListens) {
    Duration idle = Duration.ofNanos(nanos.getAsLong() - idleSince);
    if (someoneListens && idle.compareTo(TO_START) < 0) {
      return;
    }
    if (!told) {
      told = true;
      tell.accept(
          "No worker is at work: waiting up to "
              + limitInWords()
              + " for one on "
              + queueName
              + ". Start one with \"exdate worker\".");
    }
    if (idle.compareTo(limit) >= 0 || (timedOut && !someoneListens)) {
      timedOut = true;
      throw new CannotFinishException(
          "no worker took up the work within "
              + limitInWords()
              + " (workers.wait); start \"exdate worker\" in this home, or run without --distributed");
    }
  }

  /** As the setting is written: "10m". */
  private String limitInWords() {
    long seconds = limit.toSeconds();
    return seconds > 0 && seconds % 60 == 0 ? limit.toMinutes() + "m" : seconds + "s";
  }
}
