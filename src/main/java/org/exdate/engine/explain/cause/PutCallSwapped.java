package org.exdate.engine.explain.cause;

import java.util.ArrayList;
import java.util.List;
import org.exdate.domain.breaks.Cause;
import org.exdate.domain.contract.PutCall;
import org.exdate.domain.contract.Series;
import org.exdate.domain.position.Side;
import org.exdate.engine.explain.proof.CandidateMatch;
import org.exdate.engine.explain.proof.DiagnosedPositions;
import org.exdate.engine.explain.proof.Diagnosis;
import org.exdate.engine.explain.proof.Fix;
import org.exdate.engine.explain.proof.Rebooking;
import org.exdate.engine.explain.proof.SidePosition;
import org.exdate.engine.explain.proof.UnmatchedPositions;
import org.jspecify.annotations.Nullable;

/** The same position, as a put on one side and a call on the other. */
public record PutCallSwapped() implements Diagnosis {
  public static List<CandidateMatch> candidates(UnmatchedPositions unmatched) {
    var diagnosis = new PutCallSwapped();
    var candidates = new ArrayList<CandidateMatch>();
    unmatched
        .open(Side.BROKER)
        .filter(broker -> !broker.agrees())
        .forEach(
            broker -> {
              SidePosition clearing = counterpart(broker, unmatched);
              if (clearing != null
                  && clearing.isOpen()
                  && !clearing.agrees()
                  && broker.isSameKindAs(clearing)) {
                candidates.add(CandidateMatch.ifSameAmount(diagnosis, broker, clearing));
              }
            });
    return candidates;
  }

  /** The clearer's put for the broker's call, or its call for the put. */
  static @Nullable SidePosition counterpart(SidePosition broker, UnmatchedPositions unmatched) {
    Series series = broker.series();
    PutCall putCall = series.putCall();
    if (putCall == null) {
      return null;
    }
    return unmatched.find(
        Side.CLEARING, broker.key().withSeries(series.withPutCall(putCall.opposite())));
  }

  @Override
  public Cause cause() {
    return Cause.PUT_CALL_SWAPPED;
  }

  @Override
  public String explanation(DiagnosedPositions diagnosed) {
    return "The position is the same, with put and call swapped.";
  }

  @Override
  public Fix fix(Rebooking rebook) {
    return rebook.replaceAt(Side.BROKER).unlessBrokerIsRight("the trades show");
  }
}
