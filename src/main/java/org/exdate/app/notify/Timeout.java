package org.exdate.app.notify;

import java.time.Duration;
import org.exdate.support.yaml.YamlValue;

/** The {@code timeout} key of a channel. */
final class Timeout {
  private static final Duration USUAL = Duration.ofSeconds(20);
  private static final Duration LONGEST = Duration.ofMinutes(10);

  private Timeout() {}

  static Duration of(YamlValue channel) {
    Duration timeout = channel.find("timeout").map(YamlValue::duration).orElse(USUAL);
    if (timeout.isZero() || timeout.compareTo(LONGEST) > 0) {
      throw channel.require("timeout").wrong("expected a time from 1s to 10m");
    }
    return timeout;
  }
}
