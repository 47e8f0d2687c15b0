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
import org.exdate.engine.explain.proof.SidePosition;
import org.exdate.engine.explain.proof.UnmatchedPositions;

/** This run applied a notice that keeps the root, but the two files agreed without it. */
public record AgreesAsFiled(AdjustmentPath path) implements NoticeDiagnosis {
  public static List<CandidateMatch> candidates(
      MissedAdjustmentFinder finder, AdjustmentPathFinder paths, UnmatchedPositions unmatched) {
    return finder
        .candidates(Side.CLEARING, paths::from, AdjustmentPath::keepsRoot, AgreesAsFiled::new)
        .stream()
        .filter(candidate -> filesAgree(candidate, unmatched))
        .toList();
  }

  static boolean filesAgree(CandidateMatch candidate, UnmatchedPositions unmatched) {
    Holding broker = candidate.holdings(Side.BROKER).get(0);
    Map<Series, Quantity> filed = new HashMap<>();
    for (Holding.Filing filing : broker.filings()) {
      if (filing.notices().containsAll(candidate.diagnosis().notices())) {
        filed.merge(filing.key().series(), filing.quantity(), Quantity::plus);
      }
    }
    return !filed.isEmpty()
        && filed.entrySet().stream()
            .allMatch(
                entry -> {
                  SidePosition clearing =
                      unmatched.find(Side.CLEARING, broker.key().withSeries(entry.getKey()));
                  return clearing == null
                      ? entry.getValue().isZero()
                      : clearing.quantity().agreesWith(entry.getValue());
                });
  }

  @Override
  public Cause cause() {
    return Cause.AGREES_AS_FILED;
  }

  @Override
  public String explanation(DiagnosedPositions diagnosed) {
    return "The two files agreed until Exdate applied "
        + path
        + " to the broker's: either the broker had adjusted already, or the clearer has not.";
  }

  @Override
  public Fix fix(Rebooking rebook) {
    return Fix.withoutBookings(
        "If the broker's file was adjusted already, book nothing: give the file its date (as_of) and run the day again. Otherwise: "
            + rebook.replaceAt(Side.CLEARING).text()
            + ".");
  }
}
