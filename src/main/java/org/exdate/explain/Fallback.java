package org.exdate.explain;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.exdate.adjust.Step;
import org.exdate.match.Side;
import org.jspecify.annotations.Nullable;

/**
 * What is left when nothing is proved: the plain difference.
 *
 * @param keyIsShared whether the other side's holding of the key went to another break
 */
record Fallback(Cause cause, boolean keyIsShared, InForce inForce) implements Reason {
  static void explain(Book book, InForce inForce) {
    Map<Reason, Reason> shared = new HashMap<>();
    book.explainKeys(
        (leg, opposite) ->
            shared.computeIfAbsent(reasonFor(leg, opposite, inForce), reason -> reason));
  }

  private static Reason reasonFor(Leg leg, @Nullable Leg opposite, InForce inForce) {
    if (opposite != null) {
      return new Fallback(Cause.QUANTITY, false, inForce);
    }
    if (leg.quantity().net().signum() == 0) {
      return new GrossDiffers();
    }
    return new Fallback(
        leg.side() == Side.BROKER ? Cause.MISSING_AT_CLEARING : Cause.MISSING_AT_BROKER,
        !leg.isAlone(),
        inForce);
  }

  @Override
  public String explanation(Fault fault) {
    String sharing =
        keyIsShared
            ? " What the other side holds of this series belongs to another exception."
            : "";
    return "Broker minus clearer is "
        + Words.signed(fault.difference())
        + "."
        + sharing
        + background(fault);
  }

  private String background(Fault fault) {
    List<String> applied = fault.notices();
    if (!applied.isEmpty()) {
      return " The broker's figure is after notice " + String.join(" and ", applied) + ".";
    }
    return inForce.behind(fault.leading().get(0)).stream()
        .filter(step -> !step.terms().keepsRoot())
        .max(Comparator.comparing(Step::effective))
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
  public String fix(Fault fault) {
    return Words.at(Side.BROKER, fault)
        + "book "
        + Words.signed(fault.difference().negate())
        + " "
        + fault.key().series()
        + Words.ifBrokerIsRight("the trades show", "book " + Words.signed(fault.difference()));
  }
}
