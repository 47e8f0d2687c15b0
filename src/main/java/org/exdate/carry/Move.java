package org.exdate.carry;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.math.MathContext;
import java.time.LocalDate;
import java.util.Comparator;
import org.exdate.adjust.ShareTerms;
import org.exdate.adjust.Step;
import org.exdate.adjust.Timeline;
import org.exdate.contract.PositionKey;
import org.exdate.contract.Series;
import org.exdate.contract.Venue;

/**
 * Where the notices of a span of days take a position, and by how much they scale it. A break does
 * not know its market, so any market's notice counts.
 */
record Move(PositionKey key, BigDecimal factor) {

  static Move of(Timeline timeline, PositionKey key, LocalDate after, LocalDate day) {
    var move = new Move(key, BigDecimal.ONE);
    if (key.series().kind() == Series.Kind.SHARE) {
      return move.asShares(timeline, after, day);
    }
    for (Step step : timeline.path(key.series(), Venue.UNKNOWN, after, day)) {
      move = move.then(step.terms().applyTo(move.key.series()), step.terms().positionFactor());
    }
    return move;
  }

  private Move asShares(Timeline timeline, LocalDate after, LocalDate day) {
    String ticker = key.series().root();
    return timeline.from(ticker).stream()
        .flatMap(step -> step.notice().shares().stream())
        .filter(terms -> terms.ticker().equals(ticker))
        .filter(terms -> !terms.additive() || terms.newTicker().equals(ticker))
        .filter(terms -> dateOf(terms).isAfter(after) && !dateOf(terms).isAfter(day))
        .min(Comparator.comparing(Move::dateOf))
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

  private Move then(Series series, BigDecimal times) {
    return new Move(new PositionKey(key.account(), series), factor.multiply(times));
  }

  boolean leaves(PositionKey old) {
    return key.equals(old) && factor.compareTo(BigDecimal.ONE) == 0;
  }
}
