package org.exdate.engine.explain.cause;

import java.time.LocalDate;
import java.util.List;
import org.exdate.domain.breaks.Cause;
import org.exdate.domain.contract.Series;
import org.exdate.domain.position.Holding;
import org.exdate.domain.position.Side;
import org.exdate.engine.explain.proof.DiagnosedPositions;
import org.exdate.engine.explain.proof.Diagnosis;
import org.exdate.engine.explain.proof.ExplanationText;
import org.exdate.engine.explain.proof.Fix;
import org.exdate.engine.explain.proof.Rebooking;
import org.exdate.engine.explain.proof.UnmatchedPositions;

/** A position is still held after its expiry. */
public record Expired() implements Diagnosis {
  public static void explain(UnmatchedPositions unmatched, LocalDate day) {
    var expired = new Expired();
    unmatched.explainKeys(
        (position, opposite) -> {
          LocalDate expiry = position.series().expiry();
          return expiry != null && expiry.isBefore(day) ? expired : null;
        });
  }

  @Override
  public Cause cause() {
    return Cause.EXPIRED;
  }

  @Override
  public String explanation(DiagnosedPositions diagnosed) {
    Series series = diagnosed.key().series();
    return "The contract expired "
        + (series.knownExpiry() == null ? "no later than " : "on ")
        + series.expiry()
        + ".";
  }

  @Override
  public Fix fix(Rebooking rebook) {
    // An expiry, an exercise and an assignment are booked differently, and no file says which it
    // was.
    return Fix.withoutBookings(
        (removal(Side.BROKER, rebook) + removal(Side.CLEARING, rebook)).strip());
  }

  private static String removal(Side side, Rebooking rebook) {
    List<Holding> held = rebook.positions().of(side);
    return held.isEmpty()
        ? ""
        : rebook.at(side)
            + "book the expiry, exercise or assignment of "
            + ExplanationText.holdings(held, false)
            + ". ";
  }
}
