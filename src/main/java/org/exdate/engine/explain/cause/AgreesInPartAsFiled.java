package org.exdate.engine.explain.cause;

import java.util.List;
import org.exdate.domain.breaks.Cause;
import org.exdate.engine.explain.proof.AdjustmentPath;
import org.exdate.engine.explain.proof.AdjustmentPathFinder;
import org.exdate.engine.explain.proof.CandidateMatch;
import org.exdate.engine.explain.proof.DiagnosedPositions;
import org.exdate.engine.explain.proof.Fix;
import org.exdate.engine.explain.proof.MissedAdjustmentFinder;
import org.exdate.engine.explain.proof.NoticeDiagnosis;
import org.exdate.engine.explain.proof.Rebooking;

/** Some of the broker's rows were adjusted already and some were not, and this run adjusted all. */
public record AgreesInPartAsFiled(AdjustmentPath path) implements NoticeDiagnosis {
  public static List<CandidateMatch> candidates(
      MissedAdjustmentFinder finder, AdjustmentPathFinder paths) {
    return finder.movedNeedlessly(paths, AgreesInPartAsFiled::new);
  }

  @Override
  public Cause cause() {
    return Cause.AGREES_AS_FILED;
  }

  @Override
  public String explanation(DiagnosedPositions diagnosed) {
    return "Exdate applied "
        + path
        + " to all of the broker's rows, but those that were filed as "
        + diagnosed.key().series()
        + " seem to have been adjusted already. Left as filed, they and the others give exactly the clearer's position.";
  }

  @Override
  public Fix fix(Rebooking rebook) {
    return Fix.withoutBookings(
        "Book nothing: give the rows that were adjusted already their date (as_of), and run the day again.");
  }
}
