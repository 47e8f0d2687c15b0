package org.exdate.domain.terms;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.time.LocalDate;
import org.exdate.domain.contract.Market;
import org.exdate.domain.contract.Series;
import org.exdate.domain.contract.Venue;
import org.exdate.domain.position.Position;
import org.jspecify.annotations.Nullable;

/** One class's terms, from a notice that is ready. */
public record AdjustmentStep(Notice notice, ClassTerms terms) {
  private static final BigDecimal STANDARD_OCC_MULTIPLIER = BigDecimal.valueOf(100);

  public LocalDate effective() {
    return requireNonNull(terms.effective());
  }

  public Market market() {
    return requireNonNull(notice.market());
  }

  /** Whether the series is of this class and market, and had not expired on the effective date. */
  public boolean touches(Series series, Venue venue) {
    LocalDate expiry = series.expiry();
    return terms.covers(series)
        && venue.admits(market())
        && expiry != null
        && !expiry.isBefore(effective());
  }

  /** A row that a market's notice adjusts is of that market from then on. */
  public Position applyTo(Position old) {
    return old.at(Venue.of(market()))
        .restated(
            terms.applyTo(old.series()),
            old.quantity().times(terms.positionFactor()),
            terms.newMultiplier(old.multiplier()),
            terms.newPrice(old.price()));
  }

  /** Where neither file nor notice gives it, an OCC option's multiplier is 100. */
  public static @Nullable BigDecimal multiplierOrStandard(
      @Nullable BigDecimal stated, Series series, Venue venue) {
    return stated == null
            && venue.likelyMarket() == Market.OCC
            && series.kind() == Series.Kind.OPTION
        ? STANDARD_OCC_MULTIPLIER
        : stated;
  }
}
