package org.exdate.domain.position;

import java.math.BigDecimal;
import java.time.LocalDate;
import org.exdate.domain.contract.Decimals;
import org.exdate.domain.contract.Series;
import org.exdate.domain.contract.Venue;
import org.exdate.support.error.SourceLine;
import org.jspecify.annotations.Nullable;

/**
 * One row of a position or activity file.
 *
 * @param account empty where neither the file nor the settings name one
 * @param price the settlement price on the file's date
 * @param asOf the date that the row, or else its file, states
 * @param opened the day the lot was opened
 * @param tradeDate the day of the trade, in an activity file
 */
public record Position(
    String account,
    Series series,
    Quantity quantity,
    @Nullable BigDecimal multiplier,
    @Nullable BigDecimal price,
    @Nullable String currency,
    Venue venue,
    @Nullable LocalDate asOf,
    @Nullable LocalDate opened,
    @Nullable LocalDate tradeDate,
    SourceLine source) {
  public Position {
    multiplier = Decimals.canonicalOrNull(multiplier);
    price = Decimals.canonicalOrNull(price);
  }

  /** A row that states nothing optional. */
  public static Position of(String account, Series series, Quantity quantity, SourceLine source) {
    return new Position(
        account, series, quantity, null, null, null, Venue.UNKNOWN, null, null, null, source);
  }

  /** The same row on other terms. */
  public Position restated(
      Series newSeries,
      Quantity newQuantity,
      @Nullable BigDecimal newMultiplier,
      @Nullable BigDecimal newPrice) {
    return new Position(
        account,
        newSeries,
        newQuantity,
        newMultiplier,
        newPrice,
        currency,
        venue,
        asOf,
        opened,
        tradeDate,
        source);
  }

  /** The same row in a file of another date. */
  public Position statedOn(LocalDate day) {
    return new Position(
        account,
        series,
        quantity,
        multiplier,
        price,
        currency,
        venue,
        day,
        opened,
        tradeDate,
        source);
  }

  public Position at(Venue known) {
    return new Position(
        account,
        series,
        quantity,
        multiplier,
        price,
        currency,
        known,
        asOf,
        opened,
        tradeDate,
        source);
  }
}
