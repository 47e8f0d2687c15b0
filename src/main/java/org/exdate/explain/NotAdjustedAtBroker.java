package org.exdate.explain;

import java.util.List;
import org.exdate.match.Side;

/** Applying notices in force to the broker's position gives the clearer's. */
record NotAdjustedAtBroker(Route route) implements ByNotice {
  static List<Link> links(Replay replay, Routes routes) {
    return replay.links(Side.BROKER, routes::from, route -> true, NotAdjustedAtBroker::new);
  }

  @Override
  public Cause cause() {
    return Cause.NOT_ADJUSTED_AT_BROKER;
  }

  @Override
  public String explanation(Fault fault) {
    return "The broker has not applied "
        + route
        + ". Applying it gives exactly the clearer's position.";
  }

  @Override
  public String fix(Fault fault) {
    return Words.rebookAtBroker(fault) + ".";
  }
}
