package org.exdate.explain;

import java.util.List;
import org.exdate.match.Side;

/** The clearer still holds the root that a notice changed. */
record NotAdjustedAtClearing(Route route) implements ByNotice {
  static List<Link> links(Replay replay, Routes routes) {
    return replay.links(
        Side.CLEARING, routes::from, route -> !route.keepsRoot(), NotAdjustedAtClearing::new);
  }

  @Override
  public Cause cause() {
    return Cause.NOT_ADJUSTED_AT_CLEARING;
  }

  @Override
  public String explanation(Fault fault) {
    return "The clearer has not applied "
        + route
        + ". Applying it gives exactly the broker's position.";
  }

  @Override
  public String fix(Fault fault) {
    return Words.rebookAtClearer(fault) + ".";
  }
}
