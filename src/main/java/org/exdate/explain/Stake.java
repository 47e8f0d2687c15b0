package org.exdate.explain;

import java.math.BigDecimal;
import org.exdate.contract.Quantity;
import org.exdate.contract.Series;
import org.exdate.match.Holding;
import org.jspecify.annotations.Nullable;

/** What a notice can change about a holding. */
record Stake(Series series, Quantity quantity, @Nullable BigDecimal multiplier) {
  static Stake of(Holding holding) {
    return new Stake(holding.key().series(), holding.quantity(), holding.multiplier());
  }
}
