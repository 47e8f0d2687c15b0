package org.exdate.engine.valuation;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.Month;
import java.time.temporal.TemporalAdjusters;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.exdate.domain.contract.Decimals;
import org.exdate.domain.contract.Series;
import org.exdate.domain.marketdata.Dividend;
import org.exdate.domain.terms.AdjustmentStep;
import org.exdate.support.error.Problem;
import org.jspecify.annotations.Nullable;

/** The dividends that dividend futures settle on. */
public final class Dividends {
  private final Map<String, List<Dividend>> byRoot = new HashMap<>();
  private final List<Problem> problems = new ArrayList<>();
  private final boolean complete;

  /** {@code complete} is false if a row was rejected, since any total may then be too low. */
  public Dividends(List<Dividend> dividends, boolean complete) {
    this.complete = complete;
    var seen = new HashMap<List<?>, Dividend>();
    for (Dividend dividend : dividends) {
      byRoot.computeIfAbsent(dividend.root(), root -> new ArrayList<>()).add(dividend);
      Dividend first = seen.putIfAbsent(List.of(dividend.root(), Payment.of(dividend)), dividend);
      if (first != null) {
        problems.add(repeated(first, dividend));
      }
    }
  }

  /** The December expiry of the year before the contract's. That Friday is never a holiday. */
  static LocalDate periodStart(Series future) {
    return LocalDate.of(requireNonNull(future.expiry()).getYear() - 1, Month.DECEMBER, 1)
        .with(TemporalAdjusters.dayOfWeekInMonth(3, DayOfWeek.FRIDAY));
  }

  /**
   * The contract's dividends so far, listed under any root that it has had. Null, with a remark,
   * where none is listed or one is listed twice.
   */
  @Nullable BigDecimal total(
      Series future, List<AdjustmentStep> steps, LocalDate day, Collection<String> remarks) {
    if (!complete) {
      remarks.add("A row of the dividends was rejected.");
      return null;
    }
    LocalDate start = periodStart(future);
    LocalDate end = Collections.min(List.of(day, requireNonNull(future.expiry())));
    List<Payment> payments =
        Stream.concat(Stream.of(future.root()), steps.stream().map(step -> step.terms().root()))
            .distinct()
            .flatMap(root -> byRoot.getOrDefault(root, List.of()).stream())
            .filter(dividend -> dividend.exDate().isAfter(start) && !dividend.exDate().isAfter(end))
            .map(Payment::of)
            .toList();
    if (payments.isEmpty()) {
      remarks.add("No dividend is listed for " + future.root() + " since " + start + ".");
      return null;
    }
    if (new HashSet<>(payments).size() < payments.size()) {
      remarks.add("A dividend of " + future.root() + " is listed twice.");
      return null;
    }
    return Decimals.canonical(
        payments.stream()
            .map(payment -> payment.scaledBy(steps))
            .reduce(BigDecimal.ZERO, BigDecimal::add));
  }

  List<Problem> problems() {
    return problems;
  }

  private static Problem repeated(Dividend first, Dividend again) {
    return Problem.warning(
        Problem.Kind.SUSPECT_FILE,
        again.source().file(),
        again.source().line(),
        "the %s dividend of %s is also in %s, so no total includes it; list equal dividends of one day as their sum"
            .formatted(again.root(), again.exDate(), first.source()));
  }

  private record Payment(LocalDate exDate, BigDecimal amount) {
    static Payment of(Dividend dividend) {
      return new Payment(dividend.exDate(), Decimals.canonical(dividend.amount()));
    }

    /** A notice scales what went ex on or before its effective date. */
    BigDecimal scaledBy(List<AdjustmentStep> steps) {
      BigDecimal scaled = amount;
      for (AdjustmentStep step : steps) {
        if (!exDate.isAfter(step.effective())) {
          scaled = step.terms().rescaled(scaled);
        }
      }
      return scaled;
    }
  }
}
