package org.exdate.domain.position;

import java.math.BigDecimal;
import java.time.LocalDate;
import org.exdate.domain.contract.Decimals;
import org.exdate.domain.contract.Series;
import org.jspecify.annotations.Nullable;

/**
 * The differences that still match.
 *
 * @param price null where prices are not compared
 * @param shares the largest difference in a count of shares; contracts have none
 */
public record Tolerances(@Nullable PriceLimit price, BigDecimal shares) {
  public static final Tolerances NONE = new Tolerances(null, BigDecimal.ZERO);

  /** How the two sides of a position compare. */
  public enum Verdict {
    EQUAL,
    WITHIN_TOLERANCE,
    PRICES_DIFFER,
    POSITIONS_DIFFER
  }

  /** An amount, or a percentage of the clearer's price. */
  public record PriceLimit(BigDecimal value, boolean percent) {
    boolean allows(Prices prices) {
      BigDecimal limit = percent ? prices.clearing().abs().multiply(value).movePointLeft(2) : value;
      return prices.gap().compareTo(limit) <= 0;
    }

    /** As the settings spell it. */
    @Override
    public String toString() {
      return Decimals.text(value) + (percent ? "%" : "");
    }
  }

  /** A price of each side. */
  public record Prices(BigDecimal broker, BigDecimal clearing) {
    /** The two furthest apart; null unless both sides state prices, all of the run's day. */
    public static @Nullable Prices of(@Nullable Holding broker, @Nullable Holding clearing) {
      if (broker == null || clearing == null || broker.stalePrice()) {
        return null;
      }
      Prices furthest = null;
      for (BigDecimal atBroker : broker.prices()) {
        for (BigDecimal atClearer : clearing.prices()) {
          var prices = new Prices(atBroker, atClearer);
          if (furthest == null || prices.gap().compareTo(furthest.gap()) > 0) {
            furthest = prices;
          }
        }
      }
      return furthest;
    }

    public BigDecimal gap() {
      return Decimals.canonical(broker.subtract(clearing).abs());
    }
  }

  public boolean comparesPrices() {
    return price != null;
  }

  public boolean matches(PositionPair pair, LocalDate day) {
    Verdict verdict = compare(pair, day);
    return verdict == Verdict.EQUAL || verdict == Verdict.WITHIN_TOLERANCE;
  }

  public Verdict compare(PositionPair pair, LocalDate day) {
    boolean equal = pair.agreesOn(day);
    if (!equal && !sharesAreClose(pair)) {
      return Verdict.POSITIONS_DIFFER;
    }
    Prices prices = price == null ? null : Prices.of(pair.broker(), pair.clearing());
    if (price != null && prices != null && prices.gap().signum() != 0) {
      return price.allows(prices) ? Verdict.WITHIN_TOLERANCE : Verdict.PRICES_DIFFER;
    }
    return equal ? Verdict.EQUAL : Verdict.WITHIN_TOLERANCE;
  }

  /** A fraction that only one side holds is a difference from none. */
  private boolean sharesAreClose(PositionPair pair) {
    if (shares.signum() == 0
        || pair.key().series().kind() != Series.Kind.SHARE
        || pair.multipliersDiffer()) {
      return false;
    }
    Quantity broker = quantityOf(pair.broker());
    Quantity clearing = quantityOf(pair.clearing());
    return isClose(broker.net(), clearing.net())
        && isClose(broker.longs(), clearing.longs())
        && isClose(broker.shorts(), clearing.shorts());
  }

  private static Quantity quantityOf(@Nullable Holding side) {
    return side == null ? Quantity.ofGross(BigDecimal.ZERO, BigDecimal.ZERO) : side.quantity();
  }

  private boolean isClose(@Nullable BigDecimal one, @Nullable BigDecimal other) {
    return one == null || other == null || one.subtract(other).abs().compareTo(shares) <= 0;
  }
}
