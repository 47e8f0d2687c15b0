package org.exdate.engine.match;

import java.util.List;
import org.exdate.domain.position.Holding;
import org.exdate.domain.position.PositionKey;
import org.exdate.domain.position.PositionPair;
import org.exdate.domain.position.Separation;
import org.exdate.domain.position.Side;
import org.jspecify.annotations.Nullable;

/**
 * The lots that are one position.
 *
 * @param separation null where it is the only position of its family
 */
record JoinedLots(PositionKey key, List<Lot> lots, @Nullable Separation separation) {
  boolean isWatched() {
    for (Lot lot : lots) {
      if (lot.watched()) {
        return true;
      }
    }
    return false;
  }

  List<Separation.Field> unstated() {
    return separation == null ? List.of() : separation.unstated();
  }

  boolean isBalanced() {
    Holding broker = held(Side.BROKER);
    Holding clearing = held(Side.CLEARING);
    if (broker == null || clearing == null) {
      return broker == null && clearing == null;
    }
    return broker.quantity().agreesWith(clearing.quantity());
  }

  /** Null if neither side holds anything. */
  @Nullable PositionPair toPair() {
    Holding broker = held(Side.BROKER);
    Holding clearing = held(Side.CLEARING);
    return broker == null && clearing == null ? null : new PositionPair(broker, clearing);
  }

  private @Nullable Holding held(Side side) {
    Holding total = null;
    for (Lot lot : lots) {
      Holding part = lot.of(side);
      if (part != null) {
        total = total == null ? part : total.plus(part);
      }
    }
    return total == null || total.quantity().isZero() ? null : total.under(key, separation);
  }
}
