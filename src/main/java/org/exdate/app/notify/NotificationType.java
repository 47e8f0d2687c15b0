package org.exdate.app.notify;

import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import org.exdate.support.yaml.YamlValue;

/** What a message is about. */
public enum NotificationType {
  FINISHED,
  INCOMPLETE,
  FAILED,
  LATE;

  /** The events that a channel's settings ask for; by default, all. */
  static Set<NotificationType> chosen(YamlValue channel) {
    return channel
        .find("events")
        .map(
            events ->
                events.items().stream()
                    .map(item -> item.choice(NotificationType.class))
                    .collect(Collectors.toSet()))
        .orElse(Set.of(values()));
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
