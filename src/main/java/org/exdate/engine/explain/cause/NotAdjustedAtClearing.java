package org.exdate.engine.explain.cause;

import java.util.List;
import org.exdate.domain.breaks.Cause;
import org.exdate.domain.position.Side;
import org.exdate.engine.explain.proof.AdjustmentPath;
import org.exdate.engine.explain.proof.AdjustmentPathFinder;
import org.exdate.engine.explain.proof.CandidateMatch;
import org.exdate.engine.explain.proof.DiagnosedPositions;
import org.exdate.engine.explain.proof.ExplanationText;
import org.exdate.engine.explain.proof.MissedAdjustmentFinder;
import org.exdate.engine.explain.proof.NoticeDiagnosis;

/** The clearer still holds the root that a notice changed. */
public record NotAdjustedAtClearing(AdjustmentPath path) implements NoticeDiagnosis {
  public static List<CandidateMatch> candidates(
      MissedAdjustmentFinder finder, AdjustmentPathFinder paths) {
    return finder.candidates(
        Side.CLEARING, paths::from, path -> !path.keepsRoot(), NotAdjustedAtClearing::new);
  }

  @Override
  public Cause cause() {
    return Cause.NOT_ADJUSTED_AT_CLEARING;
  }

  @Override
  public String explanation(DiagnosedPositions diagnosed) {
    return "The clearer has not applied "
        + path
        + ". Applying it gives exactly the broker's position.";
  }

  @Override
  public String fix(DiagnosedPositions diagnosed) {
    return ExplanationText.rebookAtClearer(diagnosed) + ".";
  }
}
