package org.exdate.engine.explain.proof;

import org.exdate.domain.breaks.Break;
import org.exdate.domain.breaks.Cause;
import org.exdate.domain.position.PositionKey;

/** A break before its texts are written. */
public interface PendingBreak {
  PositionKey key();

  Cause cause();

  default String orderId() {
    return "";
  }

  Break toBreak(Exposure exposure, OwnAccounts accounts);
}
