package org.exdate.explain;

import java.math.BigDecimal;
import java.util.List;
import org.exdate.adjust.Step;
import org.exdate.contract.Decimals;
import org.exdate.contract.Series;
import org.exdate.contract.Venue;
import org.exdate.match.Holding;
import org.jspecify.annotations.Nullable;

/** How much is at stake in a fault: count x multiplier x price. */
record Exposure(InForce inForce) {
  /** More decimals than any file states: they come from dividing a price by a split's ratio. */
  private static final int MOST_DECIMALS = 10;

  /** Null where the price or the multiplier is unknown. */
  @Nullable BigDecimal of(Fault fault) {
    BigDecimal price = fault.stated(Holding::price);
    BigDecimal multiplier = price == null ? null : multiplier(fault);
    if (price == null || multiplier == null) {
      return null;
    }
    BigDecimal count = sidesDifferInKind(fault) ? Fault.net(fault.clearing()) : fault.difference();
    BigDecimal amount = Decimals.canonical(count.multiply(multiplier).multiply(price).abs());
    return amount.scale() > MOST_DECIMALS ? Decimals.toCent(amount) : amount;
  }

  /** That of the price, if its side states one. */
  static @Nullable String currency(Fault fault) {
    Holding priced = fault.stated(holding -> holding.price() == null ? null : holding);
    return priced == null || priced.currency() == null
        ? fault.stated(Holding::currency)
        : priced.currency();
  }

  private static boolean sidesDifferInKind(Fault fault) {
    return fault.multipliersDiffer()
        || (!fault.broker().isEmpty() && !fault.broker().get(0).key().equals(fault.key()));
  }

  /**
   * That of the contract as the break names it: from a file, else from a notice, else the standard
   * one.
   */
  private @Nullable BigDecimal multiplier(Fault fault) {
    Series series = fault.key().series();
    Holding stating = fault.stated(holding -> holding.multipliers().isEmpty() ? null : holding);
    if (stating != null && stating.key().series().equals(series)) {
      return stating.multiplier();
    }
    if (series.kind() == Series.Kind.SHARE) {
      return BigDecimal.ONE;
    }
    BigDecimal multiplier = stating == null ? null : stating.multiplier();
    Venue venue =
        fault.leading().stream()
            .map(Holding::venue)
            .filter(known -> known != Venue.UNKNOWN)
            .findFirst()
            .orElse(Venue.UNKNOWN);
    List<String> notices = fault.notices();
    for (Step step : inForce.behind(fault.leading().get(0))) {
      if (venue.admits(step.market())
          && (!step.terms().keepsRoot() || notices.contains(step.notice().number()))) {
        multiplier = step.terms().newMultiplier(multiplier);
        venue = Venue.of(step.market());
      }
    }
    return Step.multiplierOrStandard(multiplier, series, venue);
  }
}
