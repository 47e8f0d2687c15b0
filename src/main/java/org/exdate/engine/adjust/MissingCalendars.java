package org.exdate.engine.adjust;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.exdate.domain.calendar.Calendars;
import org.exdate.domain.contract.Market;
import org.exdate.domain.result.HeldRoot;
import org.exdate.support.error.Problem;

/** Warns of each market in a day's book whose holidays are not known for that year. */
public final class MissingCalendars {
  private MissingCalendars() {}

  public static List<Problem> warnings(List<HeldRoot> held, LocalDate day, Calendars calendars) {
    Set<Market> markets = EnumSet.noneOf(Market.class);
    for (HeldRoot root : held) {
      markets.add(calendars.of(root.venue()).market());
    }
    var warnings = new ArrayList<Problem>();
    for (Market market : markets) {
      if (!calendars.of(market).knows(day.getYear())) {
        warnings.add(
            Problem.warning(
                Problem.Kind.NO_CALENDAR,
                "config/exdate.yml",
                0,
                "Exdate knows no holidays of "
                    + market.title()
                    + " in "
                    + day.getYear()
                    + ", and takes every weekday for a business day; list them under \"closures: {"
                    + market.calendarName()
                    + ": [...]}\""));
      }
    }
    return warnings;
  }
}
