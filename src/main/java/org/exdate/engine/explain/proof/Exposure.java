package org.exdate.engine.explain.proof;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.util.List;
import org.exdate.domain.breaks.Cause;
import org.exdate.domain.contract.Decimals;
import org.exdate.domain.contract.Series;
import org.exdate.domain.contract.Venue;
import org.exdate.domain.position.Holding;
import org.exdate.domain.position.Tolerances;
import org.exdate.domain.terms.AdjustmentStep;
import org.jspecify.annotations.Nullable;

/** The money that a break puts at risk: count x multiplier x price. */
public record Exposure(EffectiveNotices effectiveNotices) {
  /** More decimals than any file states: they come from dividing a price by a split's ratio. */
  private static final int MOST_DECIMALS = 10;

  /** Null where the price or the multiplier is unknown. */
  @Nullable BigDecimal of(DiagnosedPositions diagnosed) {
    BigDecimal price = price(diagnosed);
    BigDecimal multiplier = price == null ? null : multiplier(diagnosed);
    if (price == null || multiplier == null) {
      return null;
    }
    BigDecimal count =
        diagnosed.cause() == Cause.PRICE_DIFFERS || sidesDifferInKind(diagnosed)
            ? DiagnosedPositions.net(diagnosed.clearing())
            : diagnosed.difference();
    BigDecimal amount = Decimals.canonical(count.multiply(multiplier).multiply(price).abs());
    return amount.scale() > MOST_DECIMALS ? Decimals.toCent(amount) : amount;
  }

  /** Where only the prices differ, what is at risk is their difference. */
  private static @Nullable BigDecimal price(DiagnosedPositions diagnosed) {
    return diagnosed.cause() == Cause.PRICE_DIFFERS
        ? requireNonNull(
                Tolerances.Prices.of(diagnosed.broker().get(0), diagnosed.clearing().get(0)))
            .gap()
        : diagnosed.stated(Holding::price);
  }

  /** The currency of the side that gives the price, or else of either side. */
  static @Nullable String currency(DiagnosedPositions diagnosed) {
    Holding priced = diagnosed.stated(holding -> holding.price() == null ? null : holding);
    return priced == null || priced.currency() == null
        ? diagnosed.stated(Holding::currency)
        : priced.currency();
  }

  private static boolean sidesDifferInKind(DiagnosedPositions diagnosed) {
    return diagnosed.multipliersDiffer()
        || (!diagnosed.broker().isEmpty()
            && !diagnosed.broker().get(0).key().equals(diagnosed.key()));
  }

  /**
   * The multiplier of the break's contract: from a file, else from a notice, else the standard one.
   */
  private @Nullable BigDecimal multiplier(DiagnosedPositions diagnosed) {
    Series series = diagnosed.key().series();
    Holding stating = diagnosed.stated(holding -> holding.multipliers().isEmpty() ? null : holding);
    if (stating != null && stating.key().series().equals(series)) {
      return stating.multiplier();
    }
    if (series.kind() == Series.Kind.SHARE) {
      return BigDecimal.ONE;
    }
    BigDecimal multiplier = stating == null ? null : stating.multiplier();
    Venue venue =
        diagnosed.clearerThenBroker().stream()
            .map(Holding::venue)
            .filter(known -> known != Venue.UNKNOWN)
            .findFirst()
            .orElse(Venue.UNKNOWN);
    List<String> notices = diagnosed.notices();
    for (AdjustmentStep step : effectiveNotices.leadingTo(diagnosed.clearerThenBroker().get(0))) {
      if (venue.admits(step.market())
          && (!step.terms().keepsRoot() || notices.contains(step.notice().number()))) {
        multiplier = step.newMultiplier(series, multiplier);
        venue = Venue.of(step.market());
      }
    }
    return AdjustmentStep.multiplierOrStandard(multiplier, series, venue);
  }
}
