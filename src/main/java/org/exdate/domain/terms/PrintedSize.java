package org.exdate.domain.terms;

import java.math.BigDecimal;
import org.exdate.domain.contract.Decimals;
import org.jspecify.annotations.Nullable;

/**
 * A contract size that a notice prints, old and new. It holds only for contracts of the old size.
 *
 * @param version the old version, where the notice gives sizes by version
 * @param lepo whether it is the size of the low-exercise-price options
 */
public record PrintedSize(
    BigDecimal old, BigDecimal adjusted, @Nullable Integer version, boolean lepo) {
  public PrintedSize {
    old = Decimals.positive("a contract size", old);
    adjusted = Decimals.positive("a contract size", adjusted);
  }

  public static PrintedSize of(BigDecimal old, BigDecimal adjusted) {
    return new PrintedSize(old, adjusted, null, false);
  }

  /** A row's size decides. A row without one is of its version's size, or else a standard one. */
  boolean isFor(@Nullable BigDecimal size, @Nullable Integer rowVersion) {
    if (size != null) {
      return size.compareTo(old) == 0;
    }
    return rowVersion == null || rowVersion == (version == null ? 0 : version.intValue());
  }

  @Override
  public String toString() {
    return (lepo ? "LEPO " : "")
        + (version == null ? "" : "version " + version + ": ")
        + Decimals.text(old)
        + " becomes "
        + Decimals.text(adjusted);
  }
}
