package org.exdate.engine.explain.cause;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.BiPredicate;
import java.util.stream.Stream;
import org.exdate.domain.breaks.Cause;
import org.exdate.domain.contract.Decimals;
import org.exdate.domain.position.Side;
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
 * One side's option has the next version, and a strike and size that one ratio gives, as after a
 * Eurex adjustment. No notice in force says so.
 *
 * @param ahead the side that seems to have adjusted
 */
public record UnknownRatio(Side ahead) implements Diagnosis {
  /** A little more than a new strike can be rounded by. */
  private static final double STRIKE_ROUNDING = 0.0051;

  /** {@code known} tells whether a notice does turn the first position into the second. */
  public static List<CandidateMatch> candidates(
      UnmatchedPositions unmatched, BiPredicate<SidePosition, SidePosition> known) {
    var candidates = new ArrayList<CandidateMatch>();
    Stream<SidePosition> options =
        unmatched
            .broken()
            .filter(
                position ->
                    position.series().version() != null
                        && position.series().strike() != null
                        && position.holding().multiplier() != null
                        && position.quantity().net().signum() != 0);
    SortedLists.forEachGroup(
        options,
        StrikeLadder.order(Comparator.naturalOrder()),
        ladder -> {
          for (SidePosition now : ladder) {
            for (SidePosition old : version(now) == 0 ? List.<SidePosition>of() : ladder) {
              if (looksAdjusted(old, now) && !known.test(old, now)) {
                candidates.add(CandidateMatch.ifSameAmount(new UnknownRatio(now.side()), old, now));
              }
            }
          }
        });
    return candidates;
  }

  /** Strike x size stays the same, but for the rounding of each. */
  private static boolean looksAdjusted(SidePosition old, SidePosition now) {
    if (old.side() == now.side() || version(now) != version(old) + 1) {
      return false;
    }
    BigDecimal size = requireNonNull(now.holding().multiplier());
    double value = strike(old) * requireNonNull(old.holding().multiplier()).doubleValue();
    double sizeRounding = Decimals.canonical(size).scale() > 0 ? 0.0001 : 0.5;
    return strike(now) != strike(old)
        && Math.abs(strike(now) * size.doubleValue() - value)
            <= STRIKE_ROUNDING * size.doubleValue() + sizeRounding * strike(now)
        && old.sharesMarketWith(now);
  }

  private static int version(SidePosition position) {
    return requireNonNull(position.series().version());
  }

  private static double strike(SidePosition position) {
    return requireNonNull(position.series().strike()).doubleValue();
  }

  @Override
  public Cause cause() {
    return Cause.UNKNOWN_ADJUSTMENT;
  }

  @Override
  public String explanation(DiagnosedPositions diagnosed) {
    return "The "
        + ExplanationText.party(ahead)
        + "'s position looks adjusted (the next version, with the same strike x size), but no recent notice explains it.";
  }

  @Override
  public Fix fix(Rebooking rebook) {
    return UnknownAdjustment.findTheNotice(rebook);
  }
}
