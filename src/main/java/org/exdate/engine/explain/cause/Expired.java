package org.exdate.engine.explain.cause;

import java.time.LocalDate;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.exdate.domain.breaks.Cause;
import org.exdate.domain.position.Holding;
import org.exdate.domain.position.Side;
import org.exdate.engine.explain.proof.DiagnosedPositions;
import org.exdate.engine.explain.proof.Diagnosis;
import org.exdate.engine.explain.proof.ExplanationText;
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
    return "The contract expired on " + diagnosed.key().series().expiry() + ".";
  }

  @Override
  public String fix(DiagnosedPositions diagnosed) {
    return Stream.of(
            removal(Side.BROKER, diagnosed.broker(), diagnosed),
            removal(Side.CLEARING, diagnosed.clearing(), diagnosed))
        .collect(Collectors.joining())
        .strip();
  }

  private static String removal(Side side, List<Holding> held, DiagnosedPositions diagnosed) {
    return held.isEmpty()
        ? ""
        : ExplanationText.at(side, diagnosed)
            + "book the expiry, exercise or assignment of "
            + ExplanationText.holdings(held, false)
            + ". ";
  }
}
