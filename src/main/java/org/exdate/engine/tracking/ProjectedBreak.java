package org.exdate.engine.tracking;

import static java.util.Objects.requireNonNullElse;

import java.math.BigDecimal;
import java.time.LocalDate;
import org.exdate.domain.contract.Decimals;
import org.exdate.domain.contract.Series;
import org.exdate.domain.position.PositionKey;
import org.exdate.domain.terms.Timeline;

/**
 * The ways in which a break may show on a later day.
 *
 * @param unmoved as it was
 * @param moved after the notices between the two days
 * @param caughtUp after every notice since it was first seen: a side that was late has adjusted, or
 *     the notice itself came late
 */
record ProjectedBreak(BreakSignature unmoved, BreakSignature moved, BreakSignature caughtUp) {

  static ProjectedBreak of(Timeline timeline, OpenBreak open, LocalDate date, LocalDate laterDate) {
    BreakSignature unmoved = BreakSignature.of(open);
    BreakSignature moved = carry(timeline, open, unmoved, date, laterDate);
    BreakSignature caughtUp =
        carry(timeline, open, unmoved, open.firstSeen().minusDays(1), laterDate);
    return new ProjectedBreak(unmoved, moved, caughtUp.equals(moved) ? moved : caughtUp);
  }

  private static BreakSignature carry(
      Timeline timeline, OpenBreak open, BreakSignature unmoved, LocalDate after, LocalDate day) {
    PositionKey brokerKey = requireNonNullElse(open.brokerKey(), open.key());
    KeyProjection projection = KeyProjection.of(timeline, open.key(), after, day);
    KeyProjection brokerMove =
        brokerKey.equals(open.key())
            ? projection
            : KeyProjection.of(timeline, brokerKey, after, day);
    if (projection.leaves(open.key()) && brokerMove.leaves(brokerKey)) {
      return unmoved;
    }
    BigDecimal difference = open.difference().multiply(projection.factor());
    long key = BreakSignature.print(projection.key(), open.order());
    boolean shares = open.key().series().kind() == Series.Kind.SHARE;
    return new BreakSignature(
        key,
        unmoved.bothSidesHoldKey()
            ? key
            : BreakSignature.print(
                open.brokerKey() == null ? null : brokerMove.key(), open.order()),
        open.cause(),
        difference,
        shares && Decimals.canonical(projection.factor()).scale() > 0);
  }

  /** Whether a later break differs from this one by no more than an adjustment. */
  boolean standsAs(BreakSignature later) {
    return (later.key() == moved.key() && moved.standsAs(later))
        || (later.key() == caughtUp.key() && caughtUp.standsAs(later))
        || (later.key() == unmoved.key() && unmoved.standsAs(later) && !onlyScaled());
  }

  /** A split that keeps the key: the old difference now means another amount. */
  private boolean onlyScaled() {
    return moved.key() == unmoved.key() && !moved.standsAs(unmoved);
  }

  /**
   * Whether the old key may still mean this break. Where both sides held a strike that has moved,
   * it now names another contract.
   */
  boolean mayStayBehind() {
    return !unmoved.bothSidesHoldKey() || moved.key() == unmoved.key();
  }
}
