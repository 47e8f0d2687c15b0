package org.exdate.engine.explain.cause;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiPredicate;
import java.util.stream.Stream;
import org.exdate.domain.breaks.Cause;
import org.exdate.domain.contract.Market;
import org.exdate.domain.position.Quantity;
import org.exdate.domain.position.Side;
import org.exdate.domain.terms.StrikeChange;
import org.exdate.engine.explain.proof.CandidateMatch;
import org.exdate.engine.explain.proof.DiagnosedPositions;
import org.exdate.engine.explain.proof.Diagnosis;
import org.exdate.engine.explain.proof.ExplanationText;
import org.exdate.engine.explain.proof.Fix;
import org.exdate.engine.explain.proof.Rebooking;
import org.exdate.engine.explain.proof.SidePosition;
import org.exdate.engine.explain.proof.SortedLists;
import org.exdate.engine.explain.proof.StrikeLadder;
import org.exdate.engine.explain.proof.UnmatchedPositions;

/**
 * The pair looks adjusted, and no notice in force says so.
 *
 * @param ahead the side that seems to have adjusted
 * @param factor what the count was multiplied and the strike divided by; 1 where only the root
 *     differs
 */
public record UnknownAdjustment(Side ahead, BigDecimal factor) implements Diagnosis {
  /** A little more than a new strike can be rounded by. */
  private static final double ROUNDING = 0.00501;

  /** Above any split of a share with listed options. */
  private static final int LARGEST_FACTOR = 100;

  /** {@code known} tells whether a notice does turn the first position into the second. */
  public static List<CandidateMatch> candidates(
      UnmatchedPositions unmatched, BiPredicate<SidePosition, SidePosition> known) {
    var candidates = new ArrayList<CandidateMatch>();
    Map<UnknownAdjustment, UnknownAdjustment> shared = new HashMap<>();
    Stream<SidePosition> contracts =
        unmatched
            .broken()
            .filter(
                position ->
                    position.series().expiry() != null && position.quantity().net().signum() != 0);
    SortedLists.forEachGroup(
        contracts,
        StrikeLadder.order(Comparator.comparing(UnknownAdjustment::stem)),
        ladder ->
            forEachSplitStrike(
                ladder,
                (old, now, factor) -> {
                  var diagnosis = new UnknownAdjustment(now.side(), BigDecimal.valueOf(factor));
                  if (diagnosis.looksAdjusted(old, now)) {
                    CandidateMatch pair =
                        shared.computeIfAbsent(diagnosis, first -> first).pair(old, now);
                    if (pair.missedAmount() != null || !known.test(old, now)) {
                      candidates.add(pair);
                    }
                  }
                }));
    return candidates;
  }

  private interface SplitStrike {
    void accept(SidePosition old, SidePosition now, int factor);
  }

  /**
   * Passes on the pairs of the two sides in which one strike is about the other over a whole
   * number.
   */
  private static void forEachSplitStrike(List<SidePosition> ladder, SplitStrike action) {
    for (Side ahead : Side.values()) {
      List<SidePosition> adjusted =
          ladder.stream()
              .filter(position -> position.side() == ahead)
              .sorted(Comparator.comparingDouble(UnknownAdjustment::strike))
              .toList();
      double[] strikes = adjusted.stream().mapToDouble(UnknownAdjustment::strike).toArray();
      for (SidePosition old : ladder) {
        if (old.side() == ahead) {
          continue;
        }
        double strike = strike(old);
        int largest = strike > 0 ? LARGEST_FACTOR : 1;
        int top = strikes.length - 1;
        for (int factor = 1; factor <= largest && top >= 0; factor++) {
          top = lastUpTo(strikes, top, strike / factor + ROUNDING);
          for (int at = top; at >= 0 && strikes[at] >= strike / factor - ROUNDING; at--) {
            action.accept(old, adjusted.get(at), factor);
          }
        }
      }
    }
  }

  /** The last place up to {@code top} whose strike is at most the limit; -1 if there is none. */
  private static int lastUpTo(double[] strikes, int top, double limit) {
    int found = Arrays.binarySearch(strikes, 0, top + 1, limit);
    // The limit lies off any rounded strike, so it does not matter which of several equals is
    // found.
    return found >= 0 ? found : -found - 2;
  }

  private static double strike(SidePosition position) {
    return requireNonNullElse(position.series().strike(), BigDecimal.ZERO).doubleValue();
  }

  private CandidateMatch pair(SidePosition old, SidePosition now) {
    Quantity adjusted = old.quantity().times(factor);
    return adjusted.agreesWith(now.quantity())
        ? CandidateMatch.of(this, old, now)
        : CandidateMatch.nearMiss(this, old, now, adjusted.net());
  }

  /** Whether the two contracts are as this adjustment would leave them. */
  private boolean looksAdjusted(SidePosition old, SidePosition now) {
    boolean sameRoot = old.series().root().equals(now.series().root());
    if (factor.compareTo(BigDecimal.ONE) == 0) {
      return !sameRoot
          && isRenamed(old, now)
          && old.series().withRoot(now.series().root()).equals(now.series())
          && old.sharesMarketWith(now);
    }
    return (sameRoot || isRenamed(old, now))
        && new StrikeChange.Divide(factor)
                .applyTo(requireNonNull(old.series().strike()))
                .compareTo(requireNonNull(now.series().strike()))
            == 0
        && old.sharesMarketWith(now);
  }

  /**
   * ABC to ABC1; and ABC1 to ABC2 for what may be OCC options, since elsewhere digits tell ordinary
   * classes apart.
   */
  private static boolean isRenamed(SidePosition old, SidePosition now) {
    String root = old.series().root();
    boolean mayBeOccOption =
        old.series().strike() != null
            && old.holding().venue().admits(Market.OCC)
            && now.holding().venue().admits(Market.OCC);
    return root.compareTo(now.series().root()) < 0 && (mayBeOccOption || root.equals(stem(root)));
  }

  private static String stem(String root) {
    int last = root.length() - 1;
    return last > 0 && Character.isDigit(root.charAt(last)) ? root.substring(0, last) : root;
  }

  @Override
  public Cause cause() {
    return Cause.UNKNOWN_ADJUSTMENT;
  }

  @Override
  public String explanation(DiagnosedPositions diagnosed) {
    boolean sameRoot =
        diagnosed.broker().get(0).key().series().root().equals(diagnosed.key().series().root());
    String sign =
        factor.compareTo(BigDecimal.ONE) == 0
            ? "the same position under a new root"
            : "count x " + factor + ", strike / " + factor;
    return "The "
        + ExplanationText.party(ahead)
        + "'s position looks adjusted ("
        + sign
        + "), but no "
        + (sameRoot ? "recent notice" : "notice in force")
        + " explains it.";
  }

  @Override
  public Fix fix(Rebooking rebook) {
    return findTheNotice(rebook);
  }

  static Fix findTheNotice(Rebooking rebook) {
    return Fix.withoutBookings(
        "Find the notice, add it to input/memos and run the day again. If the clearer is right: "
            + rebook.replaceAt(Side.BROKER).text()
            + ".");
  }
}
