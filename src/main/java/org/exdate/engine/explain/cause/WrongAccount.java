package org.exdate.engine.explain.cause;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.exdate.domain.breaks.Cause;
import org.exdate.domain.position.Side;
import org.exdate.engine.explain.proof.CandidateMatch;
import org.exdate.engine.explain.proof.DiagnosedPositions;
import org.exdate.engine.explain.proof.Diagnosis;
import org.exdate.engine.explain.proof.Fix;
import org.exdate.engine.explain.proof.Rebooking;
import org.exdate.engine.explain.proof.SidePosition;
import org.exdate.engine.explain.proof.SortedLists;
import org.exdate.engine.explain.proof.UnmatchedPositions;

/** The same position, in another account. */
public record WrongAccount() implements Diagnosis {
  /**
   * Where more accounts than this have the same amount of one series unmatched, no pairing is
   * sought.
   */
  private static final int MOST_CANDIDATES = 16;

  public static List<CandidateMatch> candidates(UnmatchedPositions unmatched) {
    var diagnosis = new WrongAccount();
    var candidates = new ArrayList<CandidateMatch>();
    Comparator<SidePosition> samePosition =
        Comparator.comparing(SidePosition::series)
            .thenComparing(position -> position.quantity().net());
    SortedLists.forEachGroup(
        unmatched.broken().filter(position -> position.opposite() == null),
        samePosition,
        alike -> {
          for (SidePosition broker :
              alike.size() <= MOST_CANDIDATES ? alike : List.<SidePosition>of()) {
            alike.stream()
                .filter(
                    other ->
                        broker.side() == Side.BROKER
                            && other.side() == Side.CLEARING
                            && broker.isSameAmountAs(other))
                .forEach(
                    clearing -> candidates.add(CandidateMatch.of(diagnosis, broker, clearing)));
          }
        });
    return candidates;
  }

  @Override
  public Cause cause() {
    return Cause.WRONG_ACCOUNT;
  }

  @Override
  public String explanation(DiagnosedPositions diagnosed) {
    return "The position is the same, in different accounts.";
  }

  @Override
  public Fix fix(Rebooking rebook) {
    return rebook
        .move()
        .followedBy("; if the two are one account, map it under accounts in the settings.");
  }
}
