package org.exdate.engine.match;

import org.exdate.domain.position.Holding;
import org.exdate.domain.position.PositionKey;
import org.exdate.domain.position.Side;
import org.jspecify.annotations.Nullable;

/** The rows of one {@link Lot}, summed with {@link Holding#plus}. */
final class ExactSum {

  private @Nullable Part broker;
  private @Nullable Part clearing;
  private boolean watched;

  /**
   * A side is summed in parts, and two parts of one size are joined. Adding each row to one total
   * would copy its filings every time, which is quadratic where many accounts map to one.
   */
  private record Part(Holding sum, long size, @Nullable Part larger) {
    static Part push(@Nullable Part smallest, Holding row) {
      var part = new Part(row, 1, smallest);
      while (part.larger != null && part.larger.size == part.size) {
        part = new Part(part.larger.sum.plus(part.sum), 2 * part.size, part.larger.larger);
      }
      return part;
    }

    Holding total() {
      return larger == null ? sum : larger.total().plus(sum);
    }
  }

  void add(Side side, Holding row, boolean rowIsWatched) {
    watched |= rowIsWatched;
    if (side == Side.BROKER) {
      broker = Part.push(broker, row);
    } else {
      clearing = Part.push(clearing, row);
    }
  }

  Lot toLot(PositionKey stated) {
    return new Lot(
        stated,
        broker == null ? null : broker.total(),
        clearing == null ? null : clearing.total(),
        watched);
  }
}
