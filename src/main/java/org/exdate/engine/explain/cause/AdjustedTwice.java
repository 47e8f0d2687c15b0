package org.exdate.engine.explain.cause;

import java.util.List;
import org.exdate.domain.breaks.Cause;
import org.exdate.domain.position.Side;
import org.exdate.engine.explain.proof.AdjustmentPath;
import org.exdate.engine.explain.proof.AdjustmentPathFinder;
import org.exdate.engine.explain.proof.CandidateMatch;
import org.exdate.engine.explain.proof.DiagnosedPositions;
import org.exdate.engine.explain.proof.Fix;
import org.exdate.engine.explain.proof.MissedAdjustmentFinder;
import org.exdate.engine.explain.proof.NoticeDiagnosis;
import org.exdate.engine.explain.proof.Rebooking;
import org.exdate.engine.explain.proof.UnmatchedPositions;

/** Applying a notice that keeps the root to the clearer's position gives the broker's. */
public record AdjustedTwice(AdjustmentPath path) implements NoticeDiagnosis {
  /**
   * A position that only this run adjusted once more is never one that the broker adjusted twice.
   */
  public static List<CandidateMatch> candidates(
      MissedAdjustmentFinder finder, AdjustmentPathFinder paths, UnmatchedPositions unmatched) {
    return finder
        .candidates(Side.CLEARING, paths::from, AdjustmentPath::keepsRoot, AdjustedTwice::new)
        .stream()
        .filter(candidate -> !AgreesAsFiled.filesAgree(candidate, unmatched))
        .toList();
  }

  @Override
  public Cause cause() {
    return Cause.ADJUSTED_TWICE;
  }

  @Override
  public String explanation(DiagnosedPositions diagnosed) {
    return "Applying "
        + path
        + " to the clearer's position gives exactly the broker's, so the broker's seems to be adjusted twice. A late clearer would look the same.";
  }

  @Override
  public Fix fix(Rebooking rebook) {
    return rebook
        .replaceAt(Side.BROKER)
        .followedBy(", once the clearer confirms that it has adjusted.");
  }
}
