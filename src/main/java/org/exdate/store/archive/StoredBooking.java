package org.exdate.store.archive;

import static java.util.Objects.requireNonNullElse;

import java.math.BigDecimal;
import org.exdate.domain.breaks.Booking;
import org.exdate.domain.breaks.Break;
import org.exdate.domain.contract.Decimals;
import org.exdate.domain.contract.Series;
import org.exdate.domain.position.PositionKey;
import org.exdate.domain.position.Quantity;
import org.exdate.domain.position.Side;
import org.jspecify.annotations.Nullable;

/**
 * A booking within a {@link StoredBreak}. This is a stored format. Most bookings repeat their
 * break, so what is absent is the broker, the break's own account, series and currency, and no
 * market.
 *
 * @param currency empty for none
 */
public record StoredBooking(
    @Nullable Side at,
    @Nullable String account,
    @Nullable String series,
    @Nullable String market,
    @Nullable String currency,
    @Nullable BigDecimal multiplier,
    BigDecimal quantity,
    @Nullable BigDecimal longs) {

  static StoredBooking of(Booking booking, Break found) {
    return new StoredBooking(
        unless(booking.at(), Side.BROKER),
        unless(booking.account(), found.key().account()),
        booking.series().equals(found.key().series()) ? null : booking.series().toString(),
        unless(booking.market(), ""),
        unless(
            requireNonNullElse(booking.currency(), ""), requireNonNullElse(found.currency(), "")),
        booking.multiplier(),
        booking.quantity().net(),
        booking.quantity().longs());
  }

  Booking toBooking(PositionKey key, @Nullable String breakCurrency) {
    return new Booking(
        requireNonNullElse(at, Side.BROKER),
        requireNonNullElse(account, key.account()),
        series == null ? key.series() : Series.parse(series),
        requireNonNullElse(market, ""),
        currency == null ? breakCurrency : unless(currency, ""),
        Decimals.canonicalOrNull(multiplier),
        new Quantity(quantity, longs));
  }

  private static <T> @Nullable T unless(T value, T usual) {
    return value.equals(usual) ? null : value;
  }
}
