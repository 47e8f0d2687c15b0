package org.exdate.engine.explain.proof;

import java.util.List;
import org.exdate.domain.position.Holding;
import org.exdate.domain.position.Side;

/** A claim that some legs are one fault. {@link CandidateResolver} decides whether it stands. */
public record CandidateMatch(Diagnosis reason, List<SidePosition> legs) {
  public static CandidateMatch of(Diagnosis reason, SidePosition one, SidePosition other) {
    return new CandidateMatch(reason, List.of(one, other));
  }

  public List<Holding> holdings(Side side) {
    return List.copyOf(
        legs.stream()
            .filter(position -> position.side() == side)
            .map(SidePosition::holding)
            .toList());
  }
}
