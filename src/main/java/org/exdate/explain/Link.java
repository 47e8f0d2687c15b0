package org.exdate.explain;

import java.util.List;
import org.exdate.match.Holding;
import org.exdate.match.Side;

/** A claim that some legs are one fault. {@link Pairing} decides whether it stands. */
record Link(Reason reason, List<Leg> legs) {
  static Link of(Reason reason, Leg one, Leg other) {
    return new Link(reason, List.of(one, other));
  }

  List<Holding> holdings(Side side) {
    return List.copyOf(legs.stream().filter(leg -> leg.side() == side).map(Leg::holding).toList());
  }
}
