package org.exdate.explain;

import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.exdate.calendar.BusinessCalendar;
import org.exdate.calendar.Calendars;
import org.exdate.contract.Market;
import org.exdate.contract.PositionKey;
import org.exdate.contract.Venue;
import org.exdate.match.Pair;

/**
 * How long a notice that keeps the root can explain a break. A root proves nothing, so nearness in
 * time has to.
 */
final class Window {
  private record Event(Market market, LocalDate effective) {}

  private record Span(LocalDate first, LocalDate last) {}

  private final Calendars calendars;
  private final int businessDays;
  private final Function<PositionKey, LocalDate> firstSeen;
  private final Supplier<NavigableSet<LocalDate>> daysFirstSeen;
  private final Map<Event, Span> spans = new HashMap<>();

  Window(
      Calendars calendars,
      int businessDays,
      Function<PositionKey, LocalDate> firstSeen,
      List<Pair> unmatched) {
    this.calendars = calendars;
    this.businessDays = businessDays;
    this.firstSeen = firstSeen;
    daysFirstSeen =
        new Once<>(
            () ->
                unmatched.stream()
                    .map(Pair::key)
                    .map(firstSeen)
                    .collect(Collectors.toCollection(TreeSet::new)));
  }

  /** Whether any break at all is near enough, which spares trying old notices on each one. */
  boolean admitsAny(Change change) {
    Span span = span(change);
    return !change.keepsRoot()
        || !daysFirstSeen.get().subSet(span.first(), true, span.last(), true).isEmpty();
  }

  /** A difference in count alone that is older than the notice cannot come from it. */
  boolean admits(Change change, List<Leg> legs) {
    if (!change.keepsRoot()) {
      return true;
    }
    Span span = span(change);
    List<PositionKey> keys = legs.stream().map(Leg::key).distinct().toList();
    LocalDate first = keys.size() == 1 ? change.effective() : span.first();
    return keys.stream()
        .map(firstSeen)
        .anyMatch(seen -> !seen.isBefore(first) && !seen.isAfter(span.last()));
  }

  private Span span(Change change) {
    return spans.computeIfAbsent(
        new Event(change.market(), change.effective()),
        event -> {
          BusinessCalendar calendar = calendars.of(Venue.of(event.market()));
          return new Span(
              calendar.plus(event.effective(), -businessDays),
              calendar.plus(event.effective(), businessDays));
        });
  }
}
