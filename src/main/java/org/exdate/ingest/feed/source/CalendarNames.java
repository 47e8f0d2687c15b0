package org.exdate.ingest.feed.source;

import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.exdate.domain.contract.Market;
import org.exdate.support.yaml.YamlValue;

/** Reads the name of a calendar in the settings. */
public final class CalendarNames {
  private CalendarNames() {}

  public static Market read(YamlValue value) {
    return read(value.text(), value);
  }

  /** {@code place} is what an error points at. */
  public static Market read(String name, YamlValue place) {
    return Market.ofCalendar(name)
        .orElseThrow(
            () ->
                place.wrong(
                    "unknown value \""
                        + name
                        + "\"; expected one of "
                        + Stream.of(Market.values())
                            .map(Market::calendarName)
                            .collect(Collectors.joining(", "))));
  }
}
