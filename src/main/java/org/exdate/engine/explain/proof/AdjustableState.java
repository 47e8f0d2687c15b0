package org.exdate.engine.explain.proof;

import java.math.BigDecimal;
import org.exdate.domain.contract.Series;
import org.exdate.domain.position.Holding;
import org.exdate.domain.position.Quantity;
import org.jspecify.annotations.Nullable;

/** What a notice can change about a holding. */
record AdjustableState(Series series, Quantity quantity, @Nullable BigDecimal multiplier) {
  static AdjustableState of(Holding holding) {
    return new AdjustableState(holding.key().series(), holding.quantity(), holding.multiplier());
  }
}
