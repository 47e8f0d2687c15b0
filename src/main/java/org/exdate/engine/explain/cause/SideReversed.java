package org.exdate.engine.explain.cause;

import org.exdate.domain.breaks.Cause;
import org.exdate.domain.position.Quantity;
import org.exdate.domain.position.Side;
import org.exdate.engine.explain.proof.DiagnosedPositions;
import org.exdate.engine.explain.proof.Diagnosis;
import org.exdate.engine.explain.proof.ExplanationText;
import org.exdate.engine.explain.proof.Fix;
import org.exdate.engine.explain.proof.Rebooking;
import org.exdate.engine.explain.proof.UnmatchedPositions;

/** The same position, long on one side and short on the other. */
public record SideReversed() implements Diagnosis {
  public static void explain(UnmatchedPositions unmatched) {
    unmatched.explainPairs(
        new SideReversed(),
        (broker, clearing) -> reversed(broker.quantity()).agreesWith(clearing.quantity()));
  }

  private static Quantity reversed(Quantity quantity) {
    return new Quantity(quantity.net().negate(), quantity.shorts());
  }

  @Override
  public Cause cause() {
    return Cause.SIDE_REVERSED;
  }

  @Override
  public String explanation(DiagnosedPositions diagnosed) {
    return "The amounts are the same, with long and short reversed.";
  }

  @Override
  public Fix fix(Rebooking rebook) {
    return rebook
        .replaceAt(Side.BROKER)
        .followedBy(
            ", a change of " + ExplanationText.signed(rebook.positions().difference().negate()))
        .unlessBrokerIsRight("the trades show");
  }
}
