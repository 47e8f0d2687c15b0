package org.exdate.engine.explain.proof;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.exdate.domain.contract.Decimals;
import org.exdate.domain.contract.Series;
import org.exdate.domain.contract.Venue;
import org.exdate.domain.terms.AdjustmentStep;
import org.exdate.domain.terms.ClassTerms;
import org.exdate.domain.terms.Notice;
import org.exdate.domain.terms.SizeChange;
import org.exdate.domain.terms.StrikeChange;

/** What a notice does to a class of options or futures: all of its changes, or only some. */
public final class ContractEffect implements NoticeEffect {
  enum Part {
    ROOT,
    COUNT,
    STRIKE,
    VERSION,
    MULTIPLIER,
    EXPIRY,
    LISTED_SERIES
  }

  private static final BigDecimal USUAL_MULTIPLIER = BigDecimal.valueOf(100);

  private final AdjustmentStep step;
  private final Set<Part> parts;

  public ContractEffect(AdjustmentStep step) {
    this(step, partsOf(step));
  }

  private ContractEffect(AdjustmentStep step, Set<Part> parts) {
    this.step = step;
    this.parts = parts;
  }

  private static Set<Part> partsOf(AdjustmentStep step) {
    ClassTerms terms = step.terms();
    Set<Part> parts = EnumSet.allOf(Part.class);
    parts.removeIf(
        part ->
            switch (part) {
              case ROOT -> terms.keepsRoot();
              case COUNT -> terms.positionFactor().compareTo(BigDecimal.ONE) == 0;
              case STRIKE -> !EffectiveNotices.movesStrikes(step);
              // Most notices restate the usual multiplier, which is no change.
              case MULTIPLIER ->
                  !terms.scalesSizes()
                      && (terms.multiplier() == null
                          || USUAL_MULTIPLIER.compareTo(terms.multiplier()) == 0);
              case VERSION -> !step.raisesVersion();
              case EXPIRY -> terms.lastExpiry() == null;
              case LISTED_SERIES -> terms.onlySeries().isEmpty();
            });
    return parts;
  }

  /** False for a step that changes only the deliverable, which no position file shows. */
  boolean showsInPositions() {
    return !parts.isEmpty();
  }

  /**
   * Each set of changes that can remain after some, but not all, of root, count, strike and version
   * were changed.
   */
  List<ContractEffect> remainders() {
    if (parts.contains(Part.LISTED_SERIES)) {
      return List.of();
    }
    List<Part> divisible =
        Stream.of(Part.ROOT, Part.COUNT, Part.STRIKE, Part.VERSION)
            .filter(parts::contains)
            .toList();
    var remainders = new ArrayList<ContractEffect>();
    for (int chosen = 1; chosen < (1 << divisible.size()) - 1; chosen++) {
      Set<Part> left = EnumSet.noneOf(Part.class);
      for (int bit = 0; bit < divisible.size(); bit++) {
        if ((chosen & (1 << bit)) != 0) {
          left.add(divisible.get(bit));
        }
      }
      remainders.add(new ContractEffect(step, left));
    }
    return remainders;
  }

  @Override
  public Notice notice() {
    return step.notice();
  }

  @Override
  public LocalDate effective() {
    return step.effective();
  }

  @Override
  public boolean keepsRoot() {
    return !parts.contains(Part.ROOT);
  }

  @Override
  public boolean touches(Series series, Venue venue) {
    ClassTerms terms = step.terms();
    return series.root().equals(keepsRoot() ? terms.newRoot() : terms.root())
        && step.touches(series.withRoot(terms.root()), venue);
  }

  @Override
  public AdjustableState applyTo(AdjustableState old) {
    ClassTerms terms = step.terms();
    Series series = step.newSeries(old.series());
    if (!parts.contains(Part.STRIKE) && !parts.contains(Part.LISTED_SERIES)) {
      series = series.withStrike(old.series().strike());
    }
    if (!parts.contains(Part.VERSION) && !parts.contains(Part.LISTED_SERIES)) {
      series = series.withVersion(old.series().version());
    }
    return new AdjustableState(
        series,
        parts.contains(Part.COUNT) ? old.quantity().times(terms.positionFactor()) : old.quantity(),
        parts.contains(Part.MULTIPLIER)
            ? step.newMultiplier(old.series(), old.multiplier())
            : old.multiplier());
  }

  @Override
  public String terms() {
    return parts.stream().map(this::inWords).collect(Collectors.joining(", "));
  }

  private String inWords(Part part) {
    ClassTerms terms = step.terms();
    return switch (part) {
      case ROOT -> terms.root() + " becomes " + terms.newRoot();
      case COUNT -> "count x " + Decimals.text(terms.positionFactor());
      case STRIKE ->
          terms.strikeChange().equals(StrikeChange.NONE)
              ? "strike as printed"
              : "strike " + terms.strikeChange();
      case MULTIPLIER ->
          terms.sizeChange().equals(SizeChange.NONE)
              ? "multiplier as printed"
              : "multiplier " + terms.sizeChange();
      case VERSION -> "version + 1";
      case EXPIRY -> "later expiries move to " + terms.lastExpiry();
      case LISTED_SERIES -> "listed series move";
    };
  }
}
