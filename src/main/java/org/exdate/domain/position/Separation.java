package org.exdate.domain.position;

import java.util.List;

/**
 * Marks a position as one of several that an account holds in what looks like one series.
 *
 * @param unstated what some rows would have to state before the position is settled; empty where
 *     all state enough
 * @param ofOtherRows whether those are not its own rows, but others that may belong to it
 */
public record Separation(List<Field> unstated, boolean ofOtherRows) {
  /** Named as the columns of a position file are. */
  public enum Field {
    MARKET,
    CURRENCY,
    VERSION,
    EXPIRY,
    MULTIPLIER
  }
}
