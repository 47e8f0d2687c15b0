package org.exdate.domain.contract;

import java.math.BigDecimal;
import java.math.RoundingMode;
import org.jspecify.annotations.Nullable;

/** Exact numbers in their one canonical form, so that 10 and 10.000 are equal and print alike. */
public final class Decimals {
  private Decimals() {}

  /** No trailing zeros after the point, and no exponent. */
  public static BigDecimal canonical(BigDecimal value) {
    if (value.scale() == 0) {
      return value;
    }
    BigDecimal stripped = value.stripTrailingZeros();
    return stripped.scale() < 0 ? stripped.setScale(0, RoundingMode.UNNECESSARY) : stripped;
  }

  public static @Nullable BigDecimal canonicalOrNull(@Nullable BigDecimal value) {
    return value == null ? null : canonical(value);
  }

  /** The canonical text; empty for a missing value. */
  public static String text(@Nullable BigDecimal value) {
    return value == null ? "" : canonical(value).toPlainString();
  }

  /** The canonical form of a term that makes sense only above zero. */
  public static BigDecimal positive(String what, BigDecimal value) {
    if (value.signum() <= 0) {
      throw new IllegalArgumentException(what + " must be above zero, not " + text(value));
    }
    return canonical(value);
  }

  public static BigDecimal toCent(BigDecimal value) {
    return canonical(value.setScale(2, RoundingMode.HALF_UP));
  }
}
