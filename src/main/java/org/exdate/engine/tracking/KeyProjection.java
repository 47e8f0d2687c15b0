package org.exdate.engine.tracking;

import java.math.BigDecimal;
import java.math.MathContext;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import org.exdate.domain.contract.Series;
import org.exdate.domain.position.PositionKey;
import org.exdate.domain.terms.AdjustmentStep;
import org.exdate.domain.terms.ShareStep;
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
    List<ShareStep> steps =
        timeline.shares().next(key.series().root(), key.placement().venue(), after, day);
    if (steps.isEmpty()) {
      return this;
    }
    List<ShareTerms> ofTheDay = steps.stream().map(ShareStep::terms).toList();
    Optional<ShareTerms> replacing =
        ofTheDay.stream().filter(terms -> !terms.additive()).findFirst();
    String ticker = replacing.map(ShareTerms::newTicker).orElse(key.series().root());
    BigDecimal times =
        ofTheDay.stream()
            .filter(terms -> terms.additive() && terms.newTicker().equals(ticker))
            .map(KeyProjection::ratioOf)
            .reduce(replacing.map(KeyProjection::ratioOf).orElse(BigDecimal.ONE), BigDecimal::add);
    return then(Series.share(ticker), times).asShares(timeline, steps.get(0).effective(), day);
  }

  private static BigDecimal ratioOf(ShareTerms terms) {
    return terms.gives().divide(terms.per(), MathContext.DECIMAL128);
  }

  private KeyProjection then(Series series, BigDecimal times) {
    // A notice may change the size.
    return new KeyProjection(key.withSeries(series).withSize(null), factor.multiply(times));
  }

  boolean leavesUnchanged(PositionKey old) {
    return key.equals(old) && factor.compareTo(BigDecimal.ONE) == 0;
  }
}
