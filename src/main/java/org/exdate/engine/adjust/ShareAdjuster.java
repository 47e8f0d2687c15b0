package org.exdate.engine.adjust;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.exdate.domain.contract.Decimals;
import org.exdate.domain.contract.Series;
import org.exdate.domain.position.Position;
import org.exdate.domain.position.Quantity;
import org.exdate.domain.terms.Adjustment;
import org.exdate.domain.terms.ShareStep;
import org.exdate.domain.terms.ShareTerms;
import org.exdate.support.error.Problem;

/**
 * Carries shares from their terms date to the run's day.
 *
 * <p>A fraction is cash, but it is the fraction of an account's whole holding, not of each lot. So
 * one instance must see all the rows, and each row gets what it adds to the account's running total
 * of whole shares.
 */
public final class ShareAdjuster {
  private record Entitlement(String account, String ticker, String notice, int place) {}

  private static final Quantity NOTHING = Quantity.ofGross(BigDecimal.ZERO, BigDecimal.ZERO);

  private final CorporateActionIndex actions;
  private final LocalDate day;
  private final Map<String, String> accounts;
  private final Map<Entitlement, Quantity> totals = new HashMap<>();

  public ShareAdjuster(CorporateActionIndex actions, LocalDate day, Map<String, String> accounts) {
    this.actions = actions;
    this.day = day;
    this.accounts = accounts;
  }

  public void adjust(Position row, LocalDate termsDate, AdjustedRowSink out) {
    adjust(row, row, termsDate, List.of(), out);
  }

  private void adjust(
      Position filed,
      Position now,
      LocalDate termsDate,
      List<String> notices,
      AdjustedRowSink out) {
    List<ShareStep> steps = actions.nextForShares(now, termsDate);
    if (steps.isEmpty()) {
      out.held(filed, now, notices);
      return;
    }
    LocalDate effective = steps.get(0).effective();
    boolean oldSharesStay = true;
    for (ShareStep step : steps) {
      ShareTerms terms = step.terms();
      Position brought = brought(now, step);
      Optional<String> pending = whyPending(terms);
      if (pending.isPresent()) {
        out.problem(pendingProblem(now, brought, step, pending.get()));
        oldSharesStay &= terms.additive() || terms.newTicker().equals(terms.ticker());
      } else {
        oldSharesStay &= terms.additive();
        out.adjusted(adjustment(now, brought, step));
        adjust(
            filed,
            brought,
            effective,
            Stream.concat(notices.stream(), Stream.of(step.notice().number())).toList(),
            out);
      }
    }
    if (oldSharesStay) {
      adjust(filed, now, effective, notices, out);
    }
  }

  private Position brought(Position old, ShareStep step) {
    ShareTerms terms = step.terms();
    Series series = Series.share(terms.newTicker());
    if (!terms.additive() && terms.gives().compareTo(terms.per()) == 0) {
      return old.restated(series, old.quantity(), old.multiplier(), old.price());
    }
    var entitlement =
        new Entitlement(old.account(), old.series().root(), step.notice().number(), step.place());
    Quantity before = totals.getOrDefault(entitlement, NOTHING);
    Quantity after = before.plus(old.quantity());
    totals.put(entitlement, after);
    Quantity added =
        wholeShares(after, terms).plus(wholeShares(before, terms).times(BigDecimal.ONE.negate()));
    BigDecimal price = old.price();
    boolean split = !terms.additive() && terms.newTicker().equals(terms.ticker());
    return old.restated(
        series,
        added,
        old.multiplier(),
        split && price != null
            ? price.multiply(terms.per()).divide(terms.gives(), MathContext.DECIMAL64)
            : null);
  }

  private static Quantity wholeShares(Quantity held, ShareTerms terms) {
    UnaryOperator<BigDecimal> scale =
        count -> count.multiply(terms.gives()).divide(terms.per(), 0, RoundingMode.DOWN);
    BigDecimal longs = held.longs();
    return longs == null
        ? Quantity.ofNet(scale.apply(held.net()))
        : Quantity.ofGross(scale.apply(longs), scale.apply(requireNonNull(held.shorts())));
  }

  private Optional<String> whyPending(ShareTerms terms) {
    if (!terms.hasTicker()) {
      return Optional.of("they have no ticker yet");
    }
    LocalDate payable = terms.payable();
    return payable != null && payable.isAfter(day)
        ? Optional.of("they are payable on " + payable)
        : Optional.empty();
  }

  private static Problem pendingProblem(
      Position old, Position brought, ShareStep step, String why) {
    String message =
        "under notice "
            + step.notice().number()
            + ", "
            + Decimals.text(old.quantity().net())
            + " "
            + old.series()
            + " in account "
            + old.account()
            + " bring "
            + Decimals.text(brought.quantity().net())
            + " "
            + brought.series()
            + "; the new shares are not expected at the clearer, as "
            + why;
    return Problem.warning(
        Problem.Kind.PENDING_SHARES, old.source().file(), old.source().line(), message);
  }

  private Adjustment adjustment(Position old, Position brought, ShareStep step) {
    return new Adjustment(
        accounts.getOrDefault(old.account(), old.account()),
        step.notice().number(),
        step.effective(),
        old.series(),
        old.quantity().net(),
        brought.series(),
        brought.quantity().net(),
        null,
        "",
        old.source(),
        old.venue());
  }
}
