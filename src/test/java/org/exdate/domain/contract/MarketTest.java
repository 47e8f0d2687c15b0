package org.exdate.domain.contract;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MarketTest {
  @ParameterizedTest
  @CsvSource({
    "USD,OCC",
    "CAD,MONTREAL",
    "AUD,ASX",
    "EUR,EURONEXT EUREX",
    "CHF,EURONEXT EUREX",
    "JPY,''"
  })
  void aCurrencyAdmitsTheNoticesOfItsMarketsButStatesNone(String currency, String markets) {
    Venue venue = Venue.ofCurrency(currency);
    assertThat(
            Stream.of(Market.values())
                .filter(venue::admits)
                .map(Market::name)
                .collect(Collectors.joining(" ")))
        .isEqualTo(markets);
    assertThat(venue.isStated()).isFalse();
  }

  @Test
  void noNameIsOfTwoMarkets() {
    assertThat(Stream.of(Market.values()).flatMap(market -> market.names().stream()))
        .doesNotHaveDuplicates();
  }

  @Test
  void aVenuesTextAndCodeReadBack() {
    var venues =
        new ArrayList<>(List.of(Venue.UNKNOWN, Venue.ofMic("XLON"), Venue.ofCurrency("JPY")));
    for (Market market : Market.values()) {
      venues.add(Venue.of(market));
      market.claimedCurrencies().forEach(currency -> venues.add(Venue.ofCurrency(currency)));
    }
    for (Venue venue : venues) {
      assertThat(Venue.parse(venue.toString())).isSameAs(venue);
      assertThat(Venue.ofCode(venue.code())).isSameAs(venue);
    }
  }

  @ParameterizedTest
  @CsvSource({
    "OCC,2026-12,2026-12-18",
    "ASX,2026-12,2026-12-17",
    "HKEX,2026-11,2026-11-27",
    "NSE,2026-11,2026-11-24",
    "NSE,2025-07,2025-07-31",
    "CME,2026-12,"
  })
  void aMonthBecomesADayByTheMarketsRule(Market market, YearMonth month, LocalDate day) {
    assertThat(market.expiryRule().dayIn(month, date -> date.getDayOfWeek().getValue() < 6))
        .isEqualTo(day);
  }
}
