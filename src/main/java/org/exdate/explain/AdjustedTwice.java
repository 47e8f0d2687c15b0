package org.exdate.explain;

import java.util.List;
import org.exdate.match.Side;

/** Applying a notice that keeps the root to the clearer's position gives the broker's. */
record AdjustedTwice(Route route) implements ByNotice {
  static List<Link> links(Replay replay, Routes routes) {
    return replay.links(Side.CLEARING, routes::from, Route::keepsRoot, AdjustedTwice::new);
  }

  @Override
  public Cause cause() {
    return Cause.ADJUSTED_TWICE;
  }

  @Override
  public String explanation(Fault fault) {
    return "Applying "
        + route
        + " to the clearer's position gives exactly the broker's, so the broker's seems to be adjusted twice. A late clearer would look the same.";
  }

  @Override
  public String fix(Fault fault) {
    return Words.rebookAtBroker(fault) + ", once the clearer confirms that it has adjusted.";
  }
}
