package org.exdate.app.schedule;

import java.time.Duration;
import java.time.Instant;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.exdate.app.notify.Message;
import org.jspecify.annotations.Nullable;

/**
 * A message that one channel has yet to deliver.
 *
 * @param recipients those who still lack it, if others have it already
 */
record PendingMessage(
    Message message,
    String channel,
    int tries,
    Instant nextTry,
    @Nullable List<String> recipients) {
  private static final Duration LONGEST_PAUSE = Duration.ofHours(1);
  private static final Duration KEPT_FOR = Duration.ofDays(7);

  PendingMessage {
    Stream.of(message, channel, nextTry).forEach(Objects::requireNonNull);
  }

  PendingMessage(Message message, String channel, int tries, Instant nextTry) {
    this(message, channel, tries, nextTry, null);
  }

  PendingMessage onlyFor(List<String> deferred) {
    return new PendingMessage(message, channel, tries, nextTry, deferred);
  }

  /** The pause doubles from a minute to an hour. */
  PendingMessage postponed(Instant now) {
    Duration pause = Duration.ofMinutes(1L << Math.min(tries, 6));
    return new PendingMessage(
        message,
        channel,
        tries + 1,
        now.plus(Collections.min(List.of(pause, LONGEST_PAUSE))),
        recipients);
  }

  boolean isTooOld(Instant now) {
    return message.at().plus(KEPT_FOR).isBefore(now);
  }
}
