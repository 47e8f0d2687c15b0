package org.exdate.notify;

import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import org.exdate.yaml.YamlValue;

/** What a message is about. */
public enum Event {
  FINISHED,
  INCOMPLETE,
  FAILED,
  LATE;

  /** The events that a channel's settings ask for; by default, all. */
  static Set<Event> chosen(YamlValue channel) {
    return channel
        .find("events")
        .map(
            events ->
                events.items().stream()
                    .map(item -> item.choice(Event.class))
                    .collect(Collectors.toSet()))
        .orElse(Set.of(values()));
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
