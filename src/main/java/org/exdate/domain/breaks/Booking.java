package org.exdate.domain.breaks;

import java.math.BigDecimal;
import org.exdate.domain.contract.Series;
import org.exdate.domain.position.Quantity;
import org.exdate.domain.position.Side;
import org.jspecify.annotations.Nullable;

/**
 * A signed change to one side's books: a row of bookings.csv. It is on the terms of the run's day.
 *
 * @param account as that side names it
 * @param market as a {@code market} column shows it; empty where the position states none
 * @param quantity with its long part where long and short are held apart
 */
public record Booking(
    Side at,
    String account,
    Series series,
    String market,
    @Nullable String currency,
    @Nullable BigDecimal multiplier,
    Quantity quantity) {
  public Booking in(String otherAccount) {
    return new Booking(at, otherAccount, series, market, currency, multiplier, quantity);
  }

  public Booking of(Quantity otherQuantity) {
    return new Booking(at, account, series, market, currency, multiplier, otherQuantity);
  }
}
