package org.exdate.engine.explain.cause;

import java.util.List;
import java.util.stream.Stream;
import org.exdate.domain.breaks.Cause;
import org.exdate.domain.position.Quantity;
import org.exdate.domain.position.Side;
import org.exdate.engine.explain.proof.CandidateMatch;
import org.exdate.engine.explain.proof.DiagnosedPositions;
import org.exdate.engine.explain.proof.Diagnosis;
import org.exdate.engine.explain.proof.ExplanationText;
import org.exdate.engine.explain.proof.Fix;
import org.exdate.engine.explain.proof.Rebooking;
import org.exdate.engine.explain.proof.SidePosition;
import org.exdate.engine.explain.proof.UnmatchedPositions;
import org.jspecify.annotations.Nullable;

/** The same position, long on one side and short on the other. */
public record SideReversed() implements Diagnosis {
  private static final SideReversed DIAGNOSIS = new SideReversed();

  /**
   * Its near misses measure how often a row from elsewhere lands on a position that only the
   * clearer holds. On that position's own key this cannot be told from a difference in count, so
   * they are taken from the next key: the put for the call. A sum that an extra row turned round is
   * a near miss too.
   */
  public static List<CandidateMatch> candidates(UnmatchedPositions unmatched) {
    return unmatched
        .disagreeing()
        .filter(position -> position.side() == Side.BROKER)
        .flatMap(
            broker ->
                Stream.ofNullable(
                    broker.isAlone() ? besideItsKey(broker, unmatched) : onItsKey(broker)))
        .toList();
  }

  private static @Nullable CandidateMatch besideItsKey(
      SidePosition broker, UnmatchedPositions unmatched) {
    SidePosition clearing = PutCallSwapped.counterpart(broker, unmatched);
    return clearing == null || !clearing.isAlone()
        ? null
        : CandidateMatch.nearMiss(DIAGNOSIS, broker, clearing, broker.quantity().net().negate());
  }

  private static @Nullable CandidateMatch onItsKey(SidePosition broker) {
    SidePosition clearing = broker.opposite();
    if (clearing == null
        || !broker.isOpen()
        || !clearing.isOpen()
        || broker.quantity().net().signum() == clearing.quantity().net().signum()) {
      return null;
    }
    var fit = CandidateMatch.of(DIAGNOSIS, broker, clearing);
    Quantity reversed = reversed(broker.quantity());
    if (reversed.agreesWith(clearing.quantity())) {
      return fit;
    }
    return fit.hasExtraRows()
        ? CandidateMatch.nearMiss(DIAGNOSIS, broker, clearing, reversed.net())
        : null;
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
