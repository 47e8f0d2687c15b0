package org.exdate.app.schedule;

import java.time.Duration;
import java.time.Instant;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.exdate.app.notify.Message;

/** A message that one channel has yet to deliver. */
record PendingMessage(Message message, String channel, int tries, Instant nextTry) {
  private static final Duration LONGEST_PAUSE = Duration.ofHours(1);
  private static final Duration KEPT_FOR = Duration.ofDays(7);

  PendingMessage {
    Stream.of(message, channel, nextTry).forEach(Objects::requireNonNull);
  }

  /** The pause doubles from a minute to an hour. */
  PendingMessage postponed(Instant now) {
    Duration pause = Duration.ofMinutes(1L << Math.min(tries, 6));
    return new PendingMessage(
        message, channel, tries + 1, now.plus(Collections.min(List.of(pause, LONGEST_PAUSE))));
  }

  boolean isTooOld(Instant now) {
    return message.at().plus(KEPT_FOR).isBefore(now);
  }
}
