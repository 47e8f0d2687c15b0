package org.exdate.engine.explain.proof;

import java.util.List;
import org.exdate.domain.position.Holding;
import org.exdate.domain.position.Side;

/**
 * A proposal that some positions are one break, with one diagnosis. {@link CandidateResolver}
 * accepts or rejects it.
 */
public record CandidateMatch(Diagnosis diagnosis, List<SidePosition> positions) {
  public static CandidateMatch of(Diagnosis diagnosis, SidePosition one, SidePosition other) {
    return new CandidateMatch(diagnosis, List.of(one, other));
  }

  public List<Holding> holdings(Side side) {
    return List.copyOf(
        positions.stream()
            .filter(position -> position.side() == side)
            .map(SidePosition::holding)
            .toList());
  }
}
