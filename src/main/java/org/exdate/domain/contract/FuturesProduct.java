package org.exdate.domain.contract;

import org.jspecify.annotations.Nullable;

/**
 * How the contract months of one root relate to its last trading days.
 *
 * @param market null where the root is this product on any market
 * @param monthsBefore by how many months a contract expires before the month that it is named for
 */
public record FuturesProduct(@Nullable Market market, int monthsBefore, ExpiryRule rule) {
  /** A source that is set to OCC for the sake of its options may hold America's futures too. */
  boolean mayBeAt(Venue venue) {
    return market == null
        || venue.mayBe(market)
        || (venue.market() == Market.OCC && market.tradesIn("USD"));
  }
}
