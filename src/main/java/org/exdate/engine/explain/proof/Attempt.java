package org.exdate.engine.explain.proof;

import java.util.List;
import org.exdate.domain.breaks.Cause;

/**
 * What one cause found in one pass over the positions.
 *
 * @param chains the candidates that it accepted. Those of one chain stand or fall together
 * @param nearMisses the pairs that it would have accepted, had their amounts fitted
 */
public record Attempt(List<List<CandidateMatch>> chains, List<CandidateMatch> nearMisses) {
  /** There must be a chain. */
  public Cause cause() {
    return chains.get(0).get(0).diagnosis().cause();
  }
}
