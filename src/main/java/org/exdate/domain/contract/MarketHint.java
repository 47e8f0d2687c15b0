package org.exdate.domain.contract;

/**
 * What is known of a row's market. Roots collide across markets, so this decides which notices may
 * touch it.
 */
public enum MarketHint {
  OCC,
  EURONEXT,
  /** A named market that is neither, such as Eurex. */
  OTHER,
  /** Only a currency other than USD is known. */
  NOT_OCC,
  UNKNOWN;

  public static MarketHint of(Market market) {
    return switch (market) {
      case OCC -> OCC;
      case EURONEXT -> EURONEXT;
    };
  }

  public boolean admits(Market market) {
    return switch (this) {
      case OCC, EURONEXT -> this == of(market);
      case OTHER -> false;
      case NOT_OCC -> market != Market.OCC;
      case UNKNOWN -> true;
    };
  }
}
