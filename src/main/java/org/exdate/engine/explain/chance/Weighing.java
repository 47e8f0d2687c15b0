package org.exdate.engine.explain.chance;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.exdate.domain.breaks.Cause;
import org.exdate.engine.explain.proof.Attempt;
import org.exdate.engine.explain.proof.CandidateMatch;
import org.exdate.engine.explain.proof.UnmatchedPositions;
import org.exdate.support.io.Lazy;

/** Takes back the pairings that chance could well explain, which leaves them as hints. */
public final class Weighing {
  /** Of the pairings of one cause that stand, chance is expected to have made at most this part. */
  private static final double MOST_IN_ALL = 0.008;

  /** No pairing stands that is likelier than this to be chance, however sure the others are. */
  private static final double MOST_FOR_ONE = 0.05;

  private Weighing() {}

  /**
   * Call it once every cause has made its pairings.
   *
   * @param proposals all that the causes propose within accounts, whatever the others do; asked for
   *     at most once, and only in a book with near misses
   */
  public static void withdrawDoubtful(
      UnmatchedPositions unmatched, Supplier<Stream<CandidateMatch>> proposals) {
    var amounts = new Lazy<>(() -> new Amounts(unmatched.disagreeing()));
    var withinAccounts =
        new Lazy<>(() -> new WithinAccounts(unmatched, amounts.get(), new Rivals(proposals.get())));
    var doubtful = new ArrayList<CandidateMatch>();
    for (Attempt attempt : unmatched.attempts()) {
      if (attempt.chains().isEmpty()) {
        continue;
      }
      if (attempt.cause() == Cause.WRONG_ACCOUNT) {
        addDoubtful(
            attempt, new AcrossAccounts(attempt, unmatched, amounts.get()).chances(), doubtful);
      } else if (attempt.nearMisses().size() > 1) {
        addDoubtful(attempt, withinAccounts.get().chances(attempt), doubtful);
      }
      if (attempt.cause() == Cause.SIDE_REVERSED) {
        doubtful.addAll(new Reversals(unmatched).doubtful(attempt));
      }
    }
    doubtful.forEach(unmatched::withdraw);
  }

  private static void addDoubtful(
      Attempt attempt, double[] chances, List<CandidateMatch> doubtful) {
    double limit = highestAllowed(chances);
    for (int i = 0; i < chances.length; i++) {
      if (chances[i] > limit) {
        doubtful.addAll(attempt.chains().get(i));
      }
    }
  }

  /**
   * Takes the surest first, for as long as their mean allows. Equal chances stand or fall together.
   */
  private static double highestAllowed(double[] chances) {
    double[] sorted = chances.clone();
    Arrays.sort(sorted);
    double allowed = 0;
    double sum = 0;
    for (int i = 0; i < sorted.length && sorted[i] <= MOST_FOR_ONE; i++) {
      sum += sorted[i];
      if (sum <= MOST_IN_ALL * (i + 1) && (i + 1 == sorted.length || sorted[i + 1] > sorted[i])) {
        allowed = sorted[i];
      }
    }
    return allowed;
  }
}
