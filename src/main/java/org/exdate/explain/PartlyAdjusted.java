package org.exdate.explain;

import java.util.List;
import org.exdate.match.Side;

/** The broker made some of a notice's changes to count, strike and root. The route is the rest. */
record PartlyAdjusted(Route route) implements ByNotice {
  static List<Link> links(Replay replay, Routes routes) {
    return replay.links(Side.BROKER, routes::remaindersFor, route -> true, PartlyAdjusted::new);
  }

  @Override
  public Cause cause() {
    return Cause.PARTLY_ADJUSTED;
  }

  @Override
  public String explanation(Fault fault) {
    Change rest = route.first();
    return "The broker has applied only part of notice "
        + rest.notice().number()
        + " (effective "
        + rest.effective()
        + "); the rest ("
        + rest.terms()
        + ") gives exactly the clearer's position.";
  }

  @Override
  public String fix(Fault fault) {
    return Words.rebookAtBroker(fault) + ".";
  }
}
