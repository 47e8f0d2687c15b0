package org.exdate.engine.adjust;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.exdate.domain.calendar.Calendars;
import org.exdate.domain.contract.Market;
import org.exdate.domain.contract.Venue;
import org.exdate.domain.result.HeldRoot;
import org.junit.jupiter.api.Test;

class MissingCalendarsTest {
  private static final LocalDate DAY = LocalDate.of(2026, 9, 29);
  private static final List<HeldRoot> EVERY_MARKET =
      Stream.of(Market.values())
          .map(market -> new HeldRoot("ABC", Venue.of(market), DAY, true))
          .toList();

  @Test
  void marketWithoutHolidaysIsNamed() {
    assertThat(MissingCalendars.warnings(EVERY_MARKET, DAY, Calendars.standard()))
        .singleElement()
        .matches(problem -> !problem.blocking())
        .hasToString(
            "config/exdate.yml: Exdate knows no holidays of NSE in 2026, and takes every weekday"
                + " for a business day; list them under \"closures: {NSE: [...]}\"");
  }

  @Test
  void closuresInTheSettingsEndTheWarningForTheirYear() {
    var calendars =
        new Calendars(Market.OCC, Map.of(Market.NSE, List.of(LocalDate.of(2026, 1, 26))));
    assertThat(MissingCalendars.warnings(EVERY_MARKET, DAY, calendars)).isEmpty();
    assertThat(MissingCalendars.warnings(EVERY_MARKET, DAY.plusYears(1), calendars)).hasSize(1);
  }
}
