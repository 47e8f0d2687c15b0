package org.exdate.settings;

import java.time.Duration;
import org.exdate.yaml.Secret;
import org.exdate.yaml.YamlValue;
import org.jspecify.annotations.Nullable;

/**
 * How a distributed run reaches its workers.
 *
 * @param patience how long a run waits while no worker is at work
 */
public record WorkerSettings(@Nullable Secret amqp, Duration patience) {
  static final WorkerSettings DEFAULT = new WorkerSettings(null, Duration.ofMinutes(10));

  static WorkerSettings from(YamlValue yaml) {
    yaml.only("amqp", "wait");
    return new WorkerSettings(
        yaml.find("amqp").map(Secret::new).orElse(null),
        yaml.find("wait").map(YamlValue::duration).orElse(DEFAULT.patience));
  }
}
