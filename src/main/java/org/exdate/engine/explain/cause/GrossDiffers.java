package org.exdate.engine.explain.cause;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.util.List;
import org.exdate.domain.breaks.Cause;
import org.exdate.domain.contract.Decimals;
import org.exdate.domain.position.Holding;
import org.exdate.domain.position.Side;
import org.exdate.engine.explain.proof.DiagnosedPositions;
import org.exdate.engine.explain.proof.Diagnosis;
import org.exdate.engine.explain.proof.ExplanationText;
import org.exdate.engine.explain.proof.UnmatchedPositions;

/** The net agrees; long and short do not. */
public record GrossDiffers() implements Diagnosis {
  public static void explain(UnmatchedPositions unmatched) {
    unmatched.explainPairs(
        new GrossDiffers(),
        (broker, clearing) ->
            broker.quantity().net().compareTo(clearing.quantity().net()) == 0
                && !broker.quantity().agreesWith(clearing.quantity()));
  }

  @Override
  public Cause cause() {
    return Cause.GROSS_DIFFERS;
  }

  @Override
  public String explanation(DiagnosedPositions diagnosed) {
    return "The net agrees at "
        + Decimals.text(DiagnosedPositions.net(diagnosed.clearing()))
        + ", but the "
        + ExplanationText.party(heavier(diagnosed))
        + " has "
        + excess(diagnosed)
        + " more on both the long and the short side.";
  }

  @Override
  public String fix(DiagnosedPositions diagnosed) {
    return ExplanationText.at(heavier(diagnosed), diagnosed)
        + "close out "
        + excess(diagnosed)
        + " long against "
        + excess(diagnosed)
        + " short of "
        + diagnosed.key().series()
        + ", unless both are meant to stay open.";
  }

  private static Side heavier(DiagnosedPositions diagnosed) {
    return longs(diagnosed.broker()).compareTo(longs(diagnosed.clearing())) > 0
        ? Side.BROKER
        : Side.CLEARING;
  }

  private static String excess(DiagnosedPositions diagnosed) {
    return Decimals.text(longs(diagnosed.broker()).subtract(longs(diagnosed.clearing())).abs());
  }

  private static BigDecimal longs(List<Holding> side) {
    return side.isEmpty() ? BigDecimal.ZERO : requireNonNull(side.get(0).quantity().longs());
  }
}
