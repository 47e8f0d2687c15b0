package org.exdate.engine.tracking;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.math.MathContext;
import java.time.LocalDate;
import java.util.Comparator;
import org.exdate.domain.contract.Series;
import org.exdate.domain.position.PositionKey;
import org.exdate.domain.terms.AdjustmentStep;
import org.exdate.domain.terms.ShareTerms;
import org.exdate.domain.terms.Timeline;

/**
 * The key that a position has after the notices between two days, and the factor by which they
 * multiply its count.
 */
record KeyProjection(PositionKey key, BigDecimal factor) {

  static KeyProjection of(Timeline timeline, PositionKey key, LocalDate after, LocalDate day) {
    var projection = new KeyProjection(key, BigDecimal.ONE);
    if (key.series().kind() == Series.Kind.SHARE) {
      return projection.asShares(timeline, after, day);
    }
    for (AdjustmentStep step : timeline.path(key.series(), key.placement().venue(), after, day)) {
      projection =
          projection.then(step.newSeries(projection.key.series()), step.terms().positionFactor());
    }
    return projection;
  }

  private KeyProjection asShares(Timeline timeline, LocalDate after, LocalDate day) {
    String ticker = key.series().root();
    return timeline.from(ticker).stream()
        .filter(step -> key.placement().venue().admits(step.market()))
        .flatMap(step -> step.notice().shares().stream())
        .filter(terms -> terms.ticker().equals(ticker))
        .filter(terms -> !terms.additive() || terms.newTicker().equals(ticker))
        .filter(terms -> dateOf(terms).isAfter(after) && !dateOf(terms).isAfter(day))
        .min(Comparator.comparing(KeyProjection::dateOf))
        .map(
            terms ->
                then(Series.share(terms.newTicker()), factorOf(terms))
                    .asShares(timeline, dateOf(terms), day))
        .orElse(this);
  }

  private static LocalDate dateOf(ShareTerms terms) {
    return requireNonNull(terms.effective());
  }

  private static BigDecimal factorOf(ShareTerms terms) {
    BigDecimal shares = terms.additive() ? terms.per().add(terms.gives()) : terms.gives();
    return shares.divide(terms.per(), MathContext.DECIMAL128);
  }

  private KeyProjection then(Series series, BigDecimal times) {
    // A notice may change the size.
    return new KeyProjection(key.withSeries(series).withSize(null), factor.multiply(times));
  }

  boolean leavesUnchanged(PositionKey old) {
    return key.equals(old) && factor.compareTo(BigDecimal.ONE) == 0;
  }
}
