package org.exdate.engine.explain.proof;

import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.exdate.domain.calendar.BusinessCalendar;
import org.exdate.domain.calendar.Calendars;
import org.exdate.domain.contract.Market;
import org.exdate.domain.contract.Venue;
import org.exdate.domain.position.PositionKey;
import org.exdate.domain.position.PositionPair;
import org.exdate.support.io.Lazy;

/**
 * How long a notice that keeps the root can explain a break. With no change of root to point to the
 * notice, a break must have been first seen near its effective date.
 */
public final class RecencyWindow {
  private record Event(Market market, LocalDate effective) {}

  private record Span(LocalDate first, LocalDate last) {}

  private final Calendars calendars;
  private final int businessDays;
  private final Function<PositionKey, LocalDate> firstSeen;
  private final Supplier<NavigableSet<LocalDate>> daysFirstSeen;
  private final Map<Event, Span> spans = new HashMap<>();

  public RecencyWindow(
      Calendars calendars,
      int businessDays,
      Function<PositionKey, LocalDate> firstSeen,
      List<PositionPair> unmatched) {
    this.calendars = calendars;
    this.businessDays = businessDays;
    this.firstSeen = firstSeen;
    daysFirstSeen =
        new Lazy<>(
            () ->
                unmatched.stream()
                    .map(PositionPair::key)
                    .map(firstSeen)
                    .collect(Collectors.toCollection(TreeSet::new)));
  }

  /**
   * Whether any break at all was first seen near the notice. This saves trying old notices on every
   * break.
   */
  boolean admitsAny(NoticeEffect effect) {
    Span span = span(effect);
    return !effect.keepsRoot()
        || !daysFirstSeen.get().subSet(span.first(), true, span.last(), true).isEmpty();
  }

  /** A difference in count alone that is older than the notice cannot come from it. */
  public boolean admits(NoticeEffect effect, List<SidePosition> positions) {
    if (!effect.keepsRoot()) {
      return true;
    }
    Span span = span(effect);
    List<PositionKey> keys = positions.stream().map(SidePosition::key).distinct().toList();
    LocalDate first = keys.size() == 1 ? effect.effective() : span.first();
    return keys.stream()
        .map(firstSeen)
        .anyMatch(seen -> !seen.isBefore(first) && !seen.isAfter(span.last()));
  }

  private Span span(NoticeEffect effect) {
    return spans.computeIfAbsent(
        new Event(effect.market(), effect.effective()),
        event -> {
          BusinessCalendar calendar = calendars.of(Venue.of(event.market()));
          return new Span(
              calendar.plus(event.effective(), -businessDays),
              calendar.plus(event.effective(), businessDays));
        });
  }
}
