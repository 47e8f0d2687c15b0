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

/** Applying a notice that keeps the root to the clearer's position gives the broker's. */
public record AdjustedTwice(AdjustmentPath path) implements NoticeDiagnosis {
  public static List<CandidateMatch> candidates(
      MissedAdjustmentFinder finder, AdjustmentPathFinder paths) {
    return finder.candidates(
        Side.CLEARING, paths::from, AdjustmentPath::keepsRoot, AdjustedTwice::new);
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
