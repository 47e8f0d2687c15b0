package org.exdate.engine.tracking;

import java.math.BigDecimal;
import org.exdate.domain.breaks.Break;
import org.exdate.domain.breaks.Cause;
import org.exdate.domain.contract.Decimals;
import org.exdate.domain.position.PositionKey;
import org.jspecify.annotations.Nullable;

/**
 * What a break is recognised by. Its keys are fingerprints, so that days on which every position
 * breaks can be compared in little memory.
 *
 * @param position what {@code key} is the fingerprint of
 * @param brokerKey {@link #NO_KEY} where the broker has no side
 * @param extent see {@link Break#extent}
 * @param rounded whether fractions of a share became cash, so that the difference is only known to
 *     within one
 */
record BreakSignature(
    PositionKey position,
    long key,
    long brokerKey,
    Cause cause,
    BigDecimal difference,
    @Nullable BigDecimal extent,
    boolean rounded) {
  static final long NO_KEY = 0;

  static BreakSignature of(Break found) {
    return of(
        found.key(),
        found.brokerKey(),
        found.order(),
        found.cause(),
        found.difference(),
        found.extent());
  }

  static BreakSignature of(OpenBreak open) {
    return of(
        open.key(), open.brokerKey(), open.order(), open.cause(), open.difference(), open.extent());
  }

  private static BreakSignature of(
      PositionKey key,
      @Nullable PositionKey brokerKey,
      String order,
      Cause cause,
      BigDecimal difference,
      @Nullable BigDecimal extent) {
    long fingerprint = fingerprint(key, order);
    long brokerFingerprint = key.equals(brokerKey) ? fingerprint : fingerprint(brokerKey, order);
    return new BreakSignature(
        key, fingerprint, brokerFingerprint, cause, difference, extent, false);
  }

  /**
   * It leaves the placement out, so that a break stays the same when a file begins to state its
   * market.
   */
  static long fingerprint(@Nullable PositionKey key, String order) {
    return key == null ? NO_KEY : Fingerprint.of(key.account(), key.series().toString(), order);
  }

  boolean bothSidesHoldKey() {
    return key == brokerKey;
  }

  /** Whether a later break has this cause, difference and extent. */
  boolean isUnchangedIn(BreakSignature later) {
    return cause == later.cause
        && isSame(difference, later.difference)
        && (extent == null || later.extent == null || isSame(extent, later.extent));
  }

  private boolean isSame(BigDecimal amount, BigDecimal later) {
    BigDecimal change = amount.subtract(later).abs();
    return rounded ? change.compareTo(BigDecimal.ONE) < 0 : change.signum() == 0;
  }

  /** What a new state is made from. */
  String stateText() {
    return cause
        + " "
        + Decimals.text(difference)
        + (extent == null ? "" : " " + Decimals.text(extent));
  }
}
