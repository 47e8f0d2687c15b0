package org.exdate.engine.explain.cause;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.util.List;
import org.exdate.domain.breaks.Break;
import org.exdate.domain.breaks.Cause;
import org.exdate.domain.contract.Decimals;
import org.exdate.domain.position.Holding;
import org.exdate.domain.position.Side;
import org.exdate.engine.explain.proof.DiagnosedPositions;
import org.exdate.engine.explain.proof.Diagnosis;
import org.exdate.engine.explain.proof.ExplanationText;
import org.exdate.engine.explain.proof.Fix;
import org.exdate.engine.explain.proof.Rebooking;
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
        + Decimals.text(excess(diagnosed))
        + " more on both the long and the short side.";
  }

  @Override
  public Fix fix(Rebooking rebook) {
    return rebook
        .closeOut(heavier(rebook.positions()), excess(rebook.positions()))
        .followedBy(", unless both are meant to stay open.");
  }

  @Override
  public BigDecimal gap(DiagnosedPositions diagnosed) {
    return Decimals.canonical(longs(diagnosed.broker()).subtract(longs(diagnosed.clearing())));
  }

  @Override
  public List<Break.Disputed> disputed(DiagnosedPositions diagnosed) {
    BigDecimal net = DiagnosedPositions.net(diagnosed.clearing());
    BigDecimal broker = longs(diagnosed.broker());
    BigDecimal clearing = longs(diagnosed.clearing());
    return List.of(
        Break.Disputed.of("Long", broker, clearing),
        Break.Disputed.of("Short", broker.subtract(net), clearing.subtract(net)));
  }

  private Side heavier(DiagnosedPositions diagnosed) {
    return gap(diagnosed).signum() > 0 ? Side.BROKER : Side.CLEARING;
  }

  private BigDecimal excess(DiagnosedPositions diagnosed) {
    return gap(diagnosed).abs();
  }

  private static BigDecimal longs(List<Holding> side) {
    return side.isEmpty() ? BigDecimal.ZERO : requireNonNull(side.get(0).quantity().longs());
  }
}
