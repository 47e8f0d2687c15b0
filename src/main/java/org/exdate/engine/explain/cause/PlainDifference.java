package org.exdate.engine.explain.cause;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.exdate.domain.breaks.Cause;
import org.exdate.domain.position.Side;
import org.exdate.domain.terms.AdjustmentStep;
import org.exdate.engine.explain.proof.DiagnosedPositions;
import org.exdate.engine.explain.proof.Diagnosis;
import org.exdate.engine.explain.proof.EffectiveNotices;
import org.exdate.engine.explain.proof.ExplanationText;
import org.exdate.engine.explain.proof.Fix;
import org.exdate.engine.explain.proof.Likeness;
import org.exdate.engine.explain.proof.Rebooking;
import org.exdate.engine.explain.proof.SidePosition;
import org.exdate.engine.explain.proof.UnmatchedPositions;
import org.jspecify.annotations.Nullable;

/**
 * The fallback when no other cause is proved: the quantities differ, or one side has none.
 *
 * @param keyIsShared whether the other side's holding of the key went to another break
 */
public record PlainDifference(
    Cause cause,
    boolean keyIsShared,
    EffectiveNotices effectiveNotices,
    @Nullable Likeness likeness)
    implements Diagnosis {
  public static void explain(UnmatchedPositions unmatched, EffectiveNotices effectiveNotices) {
    Map<Diagnosis, Diagnosis> shared = new HashMap<>();
    unmatched.explainKeys(
        (position, opposite) -> {
          Likeness likeness =
              position.likeness() != null || opposite == null
                  ? position.likeness()
                  : opposite.likeness();
          Diagnosis diagnosis = diagnose(position, opposite, effectiveNotices, likeness);
          return likeness != null ? diagnosis : shared.computeIfAbsent(diagnosis, first -> first);
        });
  }

  private static Diagnosis diagnose(
      SidePosition position,
      @Nullable SidePosition opposite,
      EffectiveNotices effectiveNotices,
      @Nullable Likeness likeness) {
    if (opposite != null) {
      return new PlainDifference(Cause.QUANTITY, false, effectiveNotices, likeness);
    }
    if (position.quantity().net().signum() == 0) {
      return new GrossDiffers();
    }
    return new PlainDifference(
        position.side() == Side.BROKER ? Cause.MISSING_AT_CLEARING : Cause.MISSING_AT_BROKER,
        !position.isAlone(),
        effectiveNotices,
        likeness);
  }

  @Override
  public String explanation(DiagnosedPositions diagnosed) {
    String sharing =
        keyIsShared
            ? " What the other side holds of this series belongs to another exception."
            : "";
    return "Broker minus clearer is "
        + ExplanationText.signed(diagnosed.difference())
        + "."
        + sharing
        + background(diagnosed);
  }

  private String background(DiagnosedPositions diagnosed) {
    List<String> applied = diagnosed.notices();
    if (!applied.isEmpty()) {
      return " The broker's figure is after notice " + String.join(" and ", applied) + ".";
    }
    if (effectiveNotices.timeline().into(diagnosed.key().series().root()).isEmpty()) {
      return "";
    }
    return effectiveNotices.leadingTo(diagnosed.clearerThenBroker().get(0)).stream()
        .filter(step -> !step.terms().keepsRoot())
        .max(Comparator.comparing(AdjustmentStep::effective))
        .map(
            step ->
                " Notice "
                    + step.notice().number()
                    + " changed "
                    + step.terms().root()
                    + " to this root on "
                    + step.effective()
                    + ".")
        .orElse("");
  }

  @Override
  public Fix fix(Rebooking rebook) {
    return rebook
        .difference()
        .unlessBrokerIsRight(
            "the trades show", "book " + ExplanationText.signed(rebook.positions().difference()));
  }

  @Override
  public String hint() {
    return likeness == null ? "" : likeness.hint();
  }
}
