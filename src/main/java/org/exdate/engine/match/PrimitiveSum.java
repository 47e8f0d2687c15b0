package org.exdate.engine.match;

import org.exdate.domain.position.PositionBatch;

/**
 * One side's sum for one key, in primitives. It can only prove that a key needs no closer look:
 * what it cannot hold, such as an overflow or a second multiplier, makes it unsure.
 */
final class PrimitiveSum {
  private long net;
  private long longs;
  private long multiplier;
  private boolean gross;
  private boolean sure;

  void clear() {
    net = 0;
    longs = 0;
    multiplier = PositionBatch.NO_NUMBER;
    gross = true;
    sure = true;
  }

  void add(RowTerms row) {
    net = plus(net, row.net);
    if (row.longs == PositionBatch.NO_NUMBER) {
      gross = false;
    } else {
      longs = plus(longs, row.longs);
    }
    if (row.multiplier != PositionBatch.NO_NUMBER) {
      sure &= multiplier == PositionBatch.NO_NUMBER || multiplier == row.multiplier;
      multiplier = row.multiplier;
    }
  }

  long net() {
    return net;
  }

  /** {@link PositionBatch#NO_NUMBER} unless every row gives long and short apart. */
  long longs() {
    return gross ? longs : PositionBatch.NO_NUMBER;
  }

  long multiplierOr(PrimitiveSum other) {
    return multiplier != PositionBatch.NO_NUMBER ? multiplier : other.multiplier;
  }

  boolean surelyHoldsNothing() {
    return sure && isZero();
  }

  boolean surelyAgreesWith(PrimitiveSum other) {
    return sure
        && other.sure
        && !isZero()
        && !other.isZero()
        && net == other.net
        && (!gross || !other.gross || longs == other.longs)
        && (multiplier == other.multiplier
            || multiplier == PositionBatch.NO_NUMBER
            || other.multiplier == PositionBatch.NO_NUMBER);
  }

  private boolean isZero() {
    return net == 0 && (!gross || longs == 0);
  }

  private long plus(long before, long amount) {
    long sum = before + amount;
    boolean overflowed = ((before ^ sum) & (amount ^ sum)) < 0;
    sure &= !overflowed;
    return sum;
  }
}
