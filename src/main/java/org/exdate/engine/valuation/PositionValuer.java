package org.exdate.engine.valuation;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.exdate.domain.contract.Decimals;
import org.exdate.domain.contract.Deliverable;
import org.exdate.domain.contract.Market;
import org.exdate.domain.contract.PutCall;
import org.exdate.domain.contract.Series;
import org.exdate.domain.contract.Venue;
import org.exdate.domain.position.Holding;
import org.exdate.domain.result.DeliverableLine;
import org.exdate.domain.result.Valuation;
import org.exdate.domain.terms.AdjustmentStep;
import org.jspecify.annotations.Nullable;

/** Values one broker position, and notes what is missing on the way. */
final class PositionValuer {
  private final Holding broker;
  private final @Nullable Holding clearing;
  private final Series series;
  private final Underlying underlying;
  private final String notice;

  /** Remarks on this position, besides those on its underlying. */
  private final Set<String> remarks = new LinkedHashSet<>();

  private final @Nullable BigDecimal multiplier;

  PositionValuer(Holding broker, @Nullable Holding clearing, Underlying underlying, String notice) {
    this.notice = notice;
    this.broker = broker;
    this.clearing = clearing;
    this.underlying = underlying;
    series = broker.key().series();
    multiplier = multiplier(broker, clearing, underlying.terms());
    if (multiplier == null) {
      remarks.add("No single multiplier is known.");
    }
  }

  Valuation ofOption(LocalDate day) {
    BigDecimal cash = equalisation(day);
    BigDecimal exercise = null;
    BigDecimal intrinsic = null;
    if (multiplier != null) {
      exercise = requireNonNull(series.strike()).multiply(multiplier);
      BigDecimal value = underlying.contractValue(multiplier);
      if (value != null) {
        BigDecimal gain =
            series.putCall() == PutCall.CALL ? value.subtract(exercise) : exercise.subtract(value);
        intrinsic = Decimals.toCent(gain.max(BigDecimal.ZERO));
      }
      exercise = Decimals.toCent(exercise);
    }
    return new Valuation(
        broker.key(),
        broker.quantity().net(),
        underlying.priceAt(multiplier),
        exercise,
        intrinsic,
        null,
        null,
        null,
        cash,
        cash == null
            ? null
            : Decimals.toCent(
                cash.multiply(
                    broker.notices().isEmpty() ? broker.quantity().net() : adjustedQuantity())),
        notice,
        remark(),
        deliveries());
  }

  /** {@code traded} tells whether activity since the broker's file is part of the position. */
  Valuation ofFuture(boolean traded, Dividends dividends, LocalDate day) {
    RootTerms terms = underlying.terms();
    BigDecimal reference = priceOf(broker, "broker");
    BigDecimal margin = reference != null && isAllCarried(traded) ? marginFrom(reference) : null;
    BigDecimal total =
        terms.countDividends() ? dividends.total(series, terms.steps(), day, remarks) : null;
    return new Valuation(
        broker.key(),
        broker.quantity().net(),
        underlying.priceAt(multiplier),
        null,
        null,
        reference,
        margin,
        total,
        null,
        null,
        notice,
        remark(),
        deliveries());
  }

  /**
   * The cash for one contract, from notices that take effect on the day or that this run applied.
   */
  private @Nullable BigDecimal equalisation(LocalDate day) {
    List<AdjustmentStep> steps = underlying.terms().steps();
    BigDecimal cash = null;
    for (int i = 0; i < steps.size(); i++) {
      AdjustmentStep step = steps.get(i);
      if ((!step.terms().equalisations().isEmpty() || step.paysForRounding())
          && (step.effective().equals(day) || broker.notices().contains(step.notice().number()))) {
        // After a later step the series is no longer the one that the cash was printed for.
        List<BigDecimal> amounts = i == steps.size() - 1 ? step.equalisations(series) : List.of();
        cash = amounts.size() == 1 ? amounts.get(0) : null;
        remarks.add(
            cash == null
                ? "Notice "
                    + step.notice().number()
                    + " settles a rounded size in cash, but prints no single amount for this series: take it from the clearer's statement."
                : "The equalisation is as printed; the notice does not say who pays it.");
      }
    }
    return cash;
  }

  private String remark() {
    if (remarks.isEmpty()) {
      return underlying.remark();
    }
    var all = new LinkedHashSet<>(underlying.remarks());
    all.addAll(remarks);
    return String.join(" ", all);
  }

  private List<DeliverableLine> deliveries() {
    Deliverable deliverable = underlying.terms().deliverable();
    if (deliverable == null) {
      return List.of();
    }
    var deliveries = new ArrayList<DeliverableLine>(deliverable.components().size());
    for (Deliverable.Component part : deliverable.components()) {
      BigDecimal quantity = Decimals.canonical(part.amount().multiply(broker.quantity().net()));
      deliveries.add(new DeliverableLine(broker.key(), part, quantity, notice));
    }
    return deliveries;
  }

  /**
   * Whether margin on the whole position can be measured from the broker's price. It cannot for
   * contracts traded after that price was set.
   */
  private boolean isAllCarried(boolean traded) {
    boolean adjusted = !broker.notices().isEmpty();
    if (adjusted ? adjustedQuantity().compareTo(broker.quantity().net()) != 0 : traded) {
      remarks.add("No margin: part of the position does not run from the reference price.");
      return false;
    }
    if (!adjusted) {
      remarks.add("The reference price is the broker's as filed.");
    }
    return true;
  }

  private BigDecimal adjustedQuantity() {
    BigDecimal sum = BigDecimal.ZERO;
    for (Holding.Filing filing : broker.filings()) {
      if (!filing.notices().isEmpty()) {
        sum =
            sum.add(
                underlying.terms().steps().stream()
                    .filter(step -> filing.notices().contains(step.notice().number()))
                    .map(step -> step.terms().positionFactor())
                    .reduce(filing.quantity().net(), BigDecimal::multiply));
      }
    }
    return sum;
  }

  private @Nullable BigDecimal marginFrom(BigDecimal reference) {
    BigDecimal settlement = priceOf(clearing, "clearer");
    return settlement == null || multiplier == null
        ? null
        : Decimals.toCent(
            settlement.subtract(reference).multiply(multiplier).multiply(broker.quantity().net()));
  }

  private @Nullable BigDecimal priceOf(@Nullable Holding side, String name) {
    BigDecimal price = side == null ? null : side.price();
    if (price == null) {
      remarks.add("The " + name + " gives no single settlement price.");
    }
    return Decimals.canonicalOrNull(price);
  }

  /**
   * At OCC and Montreal a notice's multiplier holds for the whole root; elsewhere sizes can differ
   * by series.
   */
  private static @Nullable BigDecimal multiplier(
      Holding broker, @Nullable Holding clearing, RootTerms terms) {
    Market market = terms.market();
    if (terms.multiplier() != null
        && ((market != null && market.hasOneSizeForARoot()) || broker.multipliers().isEmpty())) {
      return terms.multiplier();
    }
    Holding side = broker.multipliers().isEmpty() && clearing != null ? clearing : broker;
    if (side.multipliers().isEmpty()) {
      return AdjustmentStep.multiplierOrStandard(
          null, broker.key().series(), market == null ? broker.venue() : Venue.of(market));
    }
    BigDecimal stated = side.multiplier();
    return stated != null && stated.signum() > 0 ? stated : null;
  }
}
