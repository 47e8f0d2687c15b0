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

/** Applying notices in force to the broker's position gives the clearer's. */
public record NotAdjustedAtBroker(AdjustmentPath path) implements NoticeDiagnosis {
  public static List<CandidateMatch> candidates(
      MissedAdjustmentFinder finder, AdjustmentPathFinder paths) {
    return finder.candidates(Side.BROKER, paths::from, path -> true, NotAdjustedAtBroker::new);
  }

  @Override
  public Cause cause() {
    return Cause.NOT_ADJUSTED_AT_BROKER;
  }

  @Override
  public String explanation(DiagnosedPositions diagnosed) {
    return "The broker has not applied "
        + path
        + ". Applying it gives exactly the clearer's position.";
  }

  @Override
  public Fix fix(Rebooking rebook) {
    return rebook.replaceAt(Side.BROKER).followedBy(".");
  }
}
