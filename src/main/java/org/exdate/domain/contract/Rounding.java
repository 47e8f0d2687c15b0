package org.exdate.domain.contract;

import java.math.BigDecimal;
import java.math.RoundingMode;

/** How a market rounds a strike or a contract's size: to a multiple of a step. */
public record Rounding(BigDecimal step, RoundingMode mode) {
  public static Rounding halfUp(String step) {
    return new Rounding(new BigDecimal(step), RoundingMode.HALF_UP);
  }

  public BigDecimal applyTo(BigDecimal value) {
    return Decimals.canonical(value.divide(step, 0, mode).multiply(step));
  }
}
