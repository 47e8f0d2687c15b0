package org.exdate.domain.calendar;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.exdate.domain.contract.MarketHint;

/** A home's calendars: one for each exchange, and the one that its settings choose. */
public final class Calendars {
  private final Map<Exchange, BusinessCalendar> byExchange = new ConcurrentHashMap<>();
  private final Map<Exchange, List<LocalDate>> closures;
  private final Exchange home;

  public Calendars(Exchange home, Map<Exchange, List<LocalDate>> closures) {
    this.home = home;
    this.closures = Map.copyOf(closures);
  }

  public static Calendars standard() {
    return new Calendars(Exchange.NYSE, Map.of());
  }

  /** For ages, schedules, and rows of unknown market. */
  public BusinessCalendar home() {
    return of(home);
  }

  public BusinessCalendar of(Exchange exchange) {
    return byExchange.computeIfAbsent(
        exchange, key -> new BusinessCalendar(key, closures.getOrDefault(key, List.of())));
  }

  /**
   * Only Euronext's notices can touch a row in another currency than USD, so such a row gets
   * Euronext's calendar.
   */
  public BusinessCalendar of(MarketHint venue) {
    return switch (venue) {
      case OCC -> of(Exchange.NYSE);
      case EURONEXT, NOT_OCC -> of(Exchange.EURONEXT);
      case OTHER, UNKNOWN -> home();
    };
  }
}
