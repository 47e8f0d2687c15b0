package org.exdate.engine.valuation;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.exdate.domain.contract.Deliverable;
import org.exdate.domain.contract.Market;
import org.exdate.domain.contract.PriceFormula;
import org.exdate.domain.contract.Series;
import org.exdate.domain.contract.Venue;
import org.exdate.domain.terms.AdjustmentStep;
import org.exdate.domain.terms.ClassKind;
import org.exdate.domain.terms.ClassTerms;
import org.exdate.domain.terms.StrikeChange;
import org.exdate.domain.terms.Timeline;
import org.jspecify.annotations.Nullable;

/**
 * The terms that a root has on a day, after each notice has amended the ones before it.
 *
 * @param steps those that led here, oldest first
 * @param stated the day on which a notice last set the deliverable or the formula
 * @param outdated whether a later notice changed a share in the deliverable without restating the
 *     deliverable, which is then unknown
 */
record RootTerms(
    List<AdjustmentStep> steps,
    @Nullable BigDecimal multiplier,
    @Nullable Deliverable deliverable,
    @Nullable PriceFormula formula,
    LocalDate stated,
    boolean outdated) {

  /**
   * A root that no notice has set, or that was listed again after a notice moved its contracts to
   * another root.
   */
  static final RootTerms STANDARD =
      new RootTerms(List.of(), null, null, null, LocalDate.MIN, false);

  static RootTerms of(
      Timeline timeline, String root, Series.Kind kind, Venue venue, LocalDate day) {
    Predicate<AdjustmentStep> applies =
        step ->
            !step.effective().isAfter(day)
                && step.terms().kind().covers(kind)
                && step.terms().onlySeries().isEmpty()
                && venue.admits(step.market());
    AdjustmentStep last =
        timeline.into(root).stream().filter(applies).reduce((older, newer) -> newer).orElse(null);
    if (last == null
        || timeline.from(root).stream()
            .filter(applies)
            .anyMatch(step -> movesRootAwayAfter(step, last))) {
      return STANDARD;
    }
    RootTerms terms =
        of(
                timeline,
                last.terms().root(),
                kind,
                Venue.of(last.market()),
                last.effective().minusDays(1))
            .amendedBy(last);
    return terms.sharesChanged(timeline, day) ? terms.withoutDeliverable() : terms;
  }

  private static boolean movesRootAwayAfter(AdjustmentStep step, AdjustmentStep last) {
    return step.market() == last.market() && step.effective().isAfter(last.effective());
  }

  private RootTerms amendedBy(AdjustmentStep step) {
    ClassTerms terms = step.terms();
    List<AdjustmentStep> chain = Stream.concat(steps.stream(), Stream.of(step)).toList();
    // Sizes that are scaled can differ by series, so only the position files know them.
    BigDecimal newMultiplier = terms.scalesSizes() ? null : terms.sizeChange().applyTo(multiplier);
    if (terms.deliverable() != null || rescales(terms)) {
      return new RootTerms(
          chain, newMultiplier, terms.deliverable(), terms.priceFormula(), step.effective(), false);
    }
    return terms.priceFormula() != null
        ? new RootTerms(
            chain, newMultiplier, deliverable, terms.priceFormula(), step.effective(), false)
        : new RootTerms(chain, newMultiplier, deliverable, formula, stated, outdated);
  }

  private static boolean rescales(ClassTerms terms) {
    return terms.positionFactor().compareTo(BigDecimal.ONE) != 0
        || terms.scalesSizes()
        || terms.strikeChange() instanceof StrikeChange.Divide
        || terms.strikeChange() instanceof StrikeChange.Multiply;
  }

  private boolean sharesChanged(Timeline timeline, LocalDate day) {
    return deliverable != null
        && deliverable.components().stream()
            .filter(part -> part.form() == Deliverable.Form.SHARES)
            .anyMatch(part -> changed(timeline, part.symbol(), day));
  }

  private boolean changed(Timeline timeline, String ticker, LocalDate day) {
    return timeline.from(ticker).stream()
        .filter(step -> step.market() == last().market())
        .filter(step -> step.effective().isAfter(stated) && !step.effective().isAfter(day))
        .flatMap(step -> step.notice().shares().stream())
        .anyMatch(shares -> shares.ticker().equals(ticker));
  }

  private RootTerms withoutDeliverable() {
    return new RootTerms(steps, multiplier, null, null, stated, true);
  }

  /**
   * Whether a notice set the root, the version, the deliverable or the dividends of a series of
   * this root.
   */
  boolean cover(Series series, LocalDate day) {
    if (steps.isEmpty() || requireNonNull(series.expiry()).isBefore(last().effective())) {
      return false;
    }
    Integer version = series.version();
    if (last().raisesVersion() && version != null) {
      // Version 0 is a standard series that was listed after the adjustment.
      return version > 0;
    }
    return deliverable != null
        || formula != null
        || !last().equalisations(series).isEmpty()
        || (last().paysForRounding() && last().effective().equals(day))
        || (isRenamed() && !outdated)
        || (countDividends() && last().effective().isAfter(Dividends.periodStart(series)));
  }

  boolean countDividends() {
    return !steps.isEmpty() && last().terms().kind() == ClassKind.DIVIDEND_FUTURE;
  }

  /** The market of the notices that set them. */
  @Nullable Market market() {
    return steps.isEmpty() ? null : last().market();
  }

  boolean areOf(Market market) {
    return !steps.isEmpty() && last().market() == market;
  }

  List<String> notices() {
    return steps.stream().map(step -> step.notice().number()).distinct().toList();
  }

  private boolean isRenamed() {
    return steps.stream().anyMatch(step -> !step.terms().keepsRoot());
  }

  private AdjustmentStep last() {
    return steps.get(steps.size() - 1);
  }
}
