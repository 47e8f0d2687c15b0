package org.exdate.carry;

import static java.util.Objects.requireNonNullElse;

import java.math.BigDecimal;
import java.time.LocalDate;
import org.exdate.adjust.Timeline;
import org.exdate.contract.Decimals;
import org.exdate.contract.PositionKey;
import org.exdate.contract.Series;

/**
 * The ways in which a break may show on a later day.
 *
 * @param unmoved as it was
 * @param moved after the notices between the two days
 * @param caughtUp after every notice since it was first seen: a side that was late has adjusted, or
 *     the notice itself came late
 */
record Forecast(Mark unmoved, Mark moved, Mark caughtUp) {

  static Forecast of(Timeline timeline, OpenBreak open, LocalDate date, LocalDate laterDate) {
    Mark unmoved = Mark.of(open);
    Mark moved = carry(timeline, open, unmoved, date, laterDate);
    Mark caughtUp = carry(timeline, open, unmoved, open.firstSeen().minusDays(1), laterDate);
    return new Forecast(unmoved, moved, caughtUp.equals(moved) ? moved : caughtUp);
  }

  private static Mark carry(
      Timeline timeline, OpenBreak open, Mark unmoved, LocalDate after, LocalDate day) {
    PositionKey brokerKey = requireNonNullElse(open.brokerKey(), open.key());
    Move move = Move.of(timeline, open.key(), after, day);
    Move brokerMove =
        brokerKey.equals(open.key()) ? move : Move.of(timeline, brokerKey, after, day);
    if (move.leaves(open.key()) && brokerMove.leaves(brokerKey)) {
      return unmoved;
    }
    BigDecimal difference = open.difference().multiply(move.factor());
    long key = Mark.print(move.key(), open.order());
    boolean shares = open.key().series().kind() == Series.Kind.SHARE;
    return new Mark(
        key,
        unmoved.bothSidesHoldKey()
            ? key
            : Mark.print(open.brokerKey() == null ? null : brokerMove.key(), open.order()),
        open.cause(),
        difference,
        shares && Decimals.canonical(move.factor()).scale() > 0);
  }

  /** Whether a later break differs from this one by no more than an adjustment. */
  boolean standsAs(Mark later) {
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
