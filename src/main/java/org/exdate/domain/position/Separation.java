package org.exdate.domain.position;

import java.util.List;

/**
 * Marks a position as one of several that an account holds in what looks like one series.
 *
 * @param unstated what its rows would have to state to join one of the others; empty where they
 *     state enough
 */
public record Separation(List<Field> unstated) {
  /** Named as the columns of a position file are. */
  public enum Field {
    MARKET,
    CURRENCY,
    VERSION,
    EXPIRY,
    MULTIPLIER
  }
}
