package org.exdate.engine.explain.cause;

import java.util.List;
import java.util.stream.Collectors;
import org.exdate.domain.breaks.Break;
import org.exdate.domain.breaks.Cause;
import org.exdate.domain.contract.Decimals;
import org.exdate.domain.position.Holding;
import org.exdate.domain.position.PositionPair;
import org.exdate.domain.position.Side;
import org.exdate.engine.explain.proof.DiagnosedPositions;
import org.exdate.engine.explain.proof.Diagnosis;
import org.exdate.engine.explain.proof.Fix;
import org.exdate.engine.explain.proof.Rebooking;
import org.exdate.engine.explain.proof.UnmatchedPositions;

/** Both sides state a multiplier, and they differ. */
public record MultiplierDiffers() implements Diagnosis {
  public static void explain(UnmatchedPositions unmatched) {
    unmatched.explainPairs(
        new MultiplierDiffers(),
        (broker, clearing) -> new PositionPair(broker, clearing).multipliersDiffer());
  }

  @Override
  public Cause cause() {
    return Cause.MULTIPLIER_DIFFERS;
  }

  @Override
  public String explanation(DiagnosedPositions diagnosed) {
    boolean sameCount = diagnosed.difference().signum() == 0;
    return sameCount
        ? "The counts agree, but the multipliers differ."
        : "The multipliers differ, and so do the counts.";
  }

  @Override
  public Fix fix(Rebooking rebook) {
    return rebook.replaceAt(Side.BROKER).unlessBrokerIsRight("the contract's terms show");
  }

  @Override
  public List<Break.Disputed> disputed(DiagnosedPositions diagnosed) {
    return List.of(
        new Break.Disputed(
            "Multiplier", multipliers(diagnosed.broker()), multipliers(diagnosed.clearing())));
  }

  private static String multipliers(List<Holding> side) {
    return side.get(0).multipliers().stream()
        .map(Decimals::text)
        .collect(Collectors.joining(" and "));
  }
}
