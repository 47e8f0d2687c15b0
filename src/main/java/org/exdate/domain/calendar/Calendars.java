package org.exdate.domain.calendar;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.exdate.domain.contract.Market;
import org.exdate.domain.contract.Venue;

/** A home's calendars: one for each market, and the one that its settings choose. */
public final class Calendars {
  private final Map<Market, BusinessCalendar> byMarket = new ConcurrentHashMap<>();
  private final Map<Market, List<LocalDate>> closures;
  private final Market home;

  public Calendars(Market home, Map<Market, List<LocalDate>> closures) {
    this.home = home;
    this.closures = Map.copyOf(closures);
  }

  public static Calendars standard() {
    return new Calendars(Market.OCC, Map.of());
  }

  /** For ages, schedules, and rows of unknown market. */
  public BusinessCalendar home() {
    return of(home);
  }

  public Calendars withHome(Market market) {
    return new Calendars(market, closures);
  }

  public BusinessCalendar of(Market market) {
    return byMarket.computeIfAbsent(
        market, key -> new BusinessCalendar(key, closures.getOrDefault(key, List.of())));
  }

  /** A row that states only a currency gets the calendar of the market that claims it. */
  public BusinessCalendar of(Venue venue) {
    Market market = venue.likelyMarket();
    return market == null ? home() : of(market);
  }
}
