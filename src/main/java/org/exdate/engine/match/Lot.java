package org.exdate.engine.match;

import java.math.BigDecimal;
import org.exdate.domain.contract.Series;
import org.exdate.domain.position.Holding;
import org.exdate.domain.position.Placement;
import org.exdate.domain.position.PositionKey;
import org.exdate.domain.position.Side;
import org.jspecify.annotations.Nullable;

/**
 * Both sides' rows that state exactly the same of their contract.
 *
 * @param stated all that they state, with their multiplier as its size
 * @param broker null where the side has no such rows
 */
record Lot(
    PositionKey stated, @Nullable Holding broker, @Nullable Holding clearing, boolean watched) {
  static PositionKey statedBy(Holding row) {
    return new PositionKey(
        row.key().account(),
        row.key().series(),
        new Placement(row.venue(), row.currency(), row.multiplier()));
  }

  Series series() {
    return stated.series();
  }

  @Nullable BigDecimal size() {
    return stated.placement().size();
  }

  /** What it states but for the size, which tells positions apart only where a side has several. */
  PositionKey identity() {
    return size() == null ? stated : stated.withSize(null);
  }

  Lot withSeries(Series series) {
    return new Lot(stated.withSeries(series), broker, clearing, watched);
  }

  @Nullable Holding of(Side side) {
    return side == Side.BROKER ? broker : clearing;
  }

  boolean isHeldBy(Side side) {
    Holding holding = of(side);
    return holding != null && !holding.quantity().isZero();
  }
}
