package org.exdate.engine.explain.cause;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.exdate.domain.breaks.Cause;
import org.exdate.domain.contract.Series;
import org.exdate.domain.position.Holding;
import org.exdate.domain.position.Quantity;
import org.exdate.domain.position.Side;
import org.exdate.engine.explain.proof.AdjustmentPath;
import org.exdate.engine.explain.proof.AdjustmentPathFinder;
import org.exdate.engine.explain.proof.CandidateMatch;
import org.exdate.engine.explain.proof.DiagnosedPositions;
import org.exdate.engine.explain.proof.Fix;
import org.exdate.engine.explain.proof.MissedAdjustmentFinder;
import org.exdate.engine.explain.proof.NoticeDiagnosis;
import org.exdate.engine.explain.proof.Rebooking;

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
    if (agreeAsFiled(diagnosed)) {
      return "The two files agree as filed: neither has applied "
          + path
          + ". Exdate applied it to the broker's. Either the event has been put off, or the clearer is late.";
    }
    return "The clearer has not applied "
        + path
        + ". Applying it gives exactly the broker's position.";
  }

  @Override
  public Fix fix(Rebooking rebook) {
    Fix atClearer = rebook.replaceAt(Side.CLEARING).followedBy(".");
    if (!agreeAsFiled(rebook.positions())) {
      return atClearer;
    }
    return atClearer.precededBy(
        "First check that the date of notice "
            + path.first().notice().number()
            + ", "
            + path.first().effective()
            + ", still holds: if it has moved, add the later notice to input/memos and run the day again. If it holds: ");
  }

  /**
   * Whether the broker's file has just what the clearer's has, so that only this run changed the
   * root.
   */
  private static boolean agreeAsFiled(DiagnosedPositions diagnosed) {
    Map<Series, Quantity> filed = new HashMap<>();
    for (Holding holding : diagnosed.broker()) {
      holding
          .filings()
          .forEach(filing -> filed.merge(filing.key().series(), filing.quantity(), Quantity::plus));
    }
    return filed.size() == diagnosed.clearing().size()
        && diagnosed.clearing().stream()
            .allMatch(
                holding -> {
                  Quantity atBroker = filed.get(holding.key().series());
                  return atBroker != null && atBroker.agreesWith(holding.quantity());
                });
  }
}
