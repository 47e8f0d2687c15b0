package org.exdate.explain;

import org.exdate.contract.PositionKey;

/** A break before its texts are written. */
interface Finding {
  PositionKey key();

  Cause cause();

  default String orderId() {
    return "";
  }

  Break toBreak(Exposure exposure);
}
