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
import org.exdate.engine.explain.proof.NoticeEffect;
import org.exdate.engine.explain.proof.Rebooking;

/**
 * The broker made some of a notice's changes to count, strike and root. The path holds the changes
 * still to be made.
 */
public record PartlyAdjusted(AdjustmentPath path) implements NoticeDiagnosis {
  public static List<CandidateMatch> candidates(
      MissedAdjustmentFinder finder, AdjustmentPathFinder paths) {
    return finder.candidates(Side.BROKER, paths::remaindersFor, path -> true, PartlyAdjusted::new);
  }

  @Override
  public Cause cause() {
    return Cause.PARTLY_ADJUSTED;
  }

  @Override
  public String explanation(DiagnosedPositions diagnosed) {
    NoticeEffect rest = path.first();
    return "The broker has applied only part of notice "
        + rest.notice().number()
        + " (effective "
        + rest.effective()
        + "); the rest ("
        + rest.terms()
        + ") gives exactly the clearer's position.";
  }

  @Override
  public Fix fix(Rebooking rebook) {
    return rebook.replaceAt(Side.BROKER).followedBy(".");
  }
}
