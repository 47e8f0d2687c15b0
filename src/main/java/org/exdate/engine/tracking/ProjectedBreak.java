package org.exdate.engine.tracking;

import static java.util.Objects.requireNonNullElse;

import java.math.BigDecimal;
import java.time.LocalDate;
import org.exdate.domain.breaks.Cause;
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
    // A carried break is still on the terms of the day when it was last compared.
    BreakSignature moved =
        project(timeline, open, unmoved, requireNonNullElse(open.comparedOn(), date), laterDate);
    BreakSignature caughtUp =
        project(timeline, open, unmoved, open.firstSeen().minusDays(1), laterDate);
    return new ProjectedBreak(unmoved, moved, caughtUp.equals(moved) ? moved : caughtUp);
  }

  private static BreakSignature project(
      Timeline timeline, OpenBreak open, BreakSignature unmoved, LocalDate after, LocalDate day) {
    PositionKey brokerKey = requireNonNullElse(open.brokerKey(), open.key());
    KeyProjection projection = KeyProjection.of(timeline, open.key(), after, day);
    KeyProjection brokerProjection =
        brokerKey.equals(open.key())
            ? projection
            : KeyProjection.of(timeline, brokerKey, after, day);
    if (projection.leavesUnchanged(open.key()) && brokerProjection.leavesUnchanged(brokerKey)) {
      return unmoved;
    }
    BigDecimal difference = open.difference().multiply(projection.factor());
    BigDecimal extent = open.extent();
    long key = BreakSignature.fingerprint(projection.key(), open.order());
    boolean shares = open.key().series().kind() == Series.Kind.SHARE;
    return new BreakSignature(
        projection.key(),
        key,
        unmoved.bothSidesHoldKey()
            ? key
            : BreakSignature.fingerprint(
                open.brokerKey() == null ? null : brokerProjection.key(), open.order()),
        open.cause(),
        difference,
        extent == null || open.cause() == Cause.PRICE_DIFFERS
            ? extent
            : extent.multiply(projection.factor()),
        shares && Decimals.canonical(projection.factor()).scale() > 0);
  }

  /** Whether a later break differs from this one by no more than an adjustment. */
  boolean isUnchangedIn(BreakSignature later) {
    return (later.key() == moved.key() && moved.isUnchangedIn(later))
        || (later.key() == caughtUp.key() && caughtUp.isUnchangedIn(later))
        || (later.key() == unmoved.key() && unmoved.isUnchangedIn(later) && !onlyScaled());
  }

  /**
   * Whether a split kept the key and scaled the count, so that an equal difference would be a real
   * change.
   */
  private boolean onlyScaled() {
    return moved.key() == unmoved.key() && !moved.isUnchangedIn(unmoved);
  }

  /**
   * Whether the old key may still mean this break. Where both sides held a strike that has moved,
   * it now names another contract.
   */
  boolean mayKeepOldKey() {
    return !unmoved.bothSidesHoldKey() || moved.key() == unmoved.key();
  }
}
