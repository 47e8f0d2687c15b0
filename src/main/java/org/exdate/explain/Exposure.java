package org.exdate.explain;

import java.math.BigDecimal;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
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
    BigDecimal price = priced(fault).map(Holding::price).orElse(null);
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
    return Stream.concat(priced(fault).stream(), fault.leading())
        .map(Holding::currency)
        .filter(Objects::nonNull)
        .findFirst()
        .orElse(null);
  }

  private static Optional<Holding> priced(Fault fault) {
    return fault.leading().filter(holding -> holding.price() != null).findFirst();
  }

  private static boolean sidesDifferInKind(Fault fault) {
    return fault.multipliersDiffer()
        || fault.leading().anyMatch(holding -> !holding.key().equals(fault.key()));
  }

  /**
   * That of the contract as the break names it: from a file, else from a notice, else the standard
   * one.
   */
  private @Nullable BigDecimal multiplier(Fault fault) {
    Series series = fault.key().series();
    List<Holding> stating =
        fault.leading().filter(holding -> !holding.multipliers().isEmpty()).toList();
    if (!stating.isEmpty() && stating.get(0).key().series().equals(series)) {
      return stating.get(0).multiplier();
    }
    if (series.kind() == Series.Kind.SHARE) {
      return BigDecimal.ONE;
    }
    BigDecimal multiplier = stating.isEmpty() ? null : stating.get(0).multiplier();
    Venue venue =
        fault
            .leading()
            .map(Holding::venue)
            .filter(known -> known != Venue.UNKNOWN)
            .findFirst()
            .orElse(Venue.UNKNOWN);
    List<String> notices = fault.notices();
    for (Step step : inForce.behind(fault.leading().findFirst().orElseThrow())) {
      if (venue.admits(step.market())
          && (!step.terms().keepsRoot() || notices.contains(step.notice().number()))) {
        multiplier = step.terms().newMultiplier(multiplier);
        venue = Venue.of(step.market());
      }
    }
    return Step.multiplierOrStandard(multiplier, series, venue);
  }
}
