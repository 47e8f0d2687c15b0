package org.exdate.engine.explain.cause;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.stream.Stream;
import org.exdate.domain.breaks.Cause;
import org.exdate.domain.contract.Market;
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
  private static final BigDecimal HALF_CENT = new BigDecimal("0.005");

  /** Above any split of a share with listed options. */
  private static final BigDecimal LARGEST_FACTOR = BigDecimal.valueOf(100);

  /** {@code known} tells whether a notice does turn the first position into the second. */
  public static List<CandidateMatch> candidates(
      UnmatchedPositions unmatched, BiPredicate<SidePosition, SidePosition> known) {
    var candidates = new ArrayList<CandidateMatch>();
    Map<Diagnosis, Diagnosis> shared = new HashMap<>();
    Stream<SidePosition> contracts =
        unmatched
            .broken()
            .filter(
                position ->
                    position.series().expiry() != null && position.quantity().net().signum() != 0);
    SortedLists.forEachGroup(
        contracts,
        StrikeLadder.order(Comparator.comparing(UnknownAdjustment::stem)),
        ladder -> {
          for (Side ahead : Side.values()) {
            List<SidePosition> behind =
                ladder.stream()
                    .filter(position -> position.side() != ahead)
                    .sorted(Comparator.comparing(UnknownAdjustment::notional))
                    .toList();
            ladder.stream()
                .filter(position -> position.side() == ahead)
                .forEach(
                    now -> {
                      for (SidePosition old : ofLikeNotional(behind, now)) {
                        between(old, now)
                            .filter(diagnosis -> !known.test(old, now))
                            .ifPresent(
                                diagnosis ->
                                    candidates.add(
                                        CandidateMatch.of(
                                            shared.computeIfAbsent(diagnosis, key -> key),
                                            old,
                                            now)));
                      }
                    });
          }
        });
    return candidates;
  }

  /**
   * The positions with about the same strike x count. A split keeps strike x count, up to the
   * rounding of the new strike.
   */
  private static List<SidePosition> ofLikeNotional(
      List<SidePosition> byNotional, SidePosition now) {
    BigDecimal slack = now.quantity().net().abs().multiply(HALF_CENT);
    return SortedLists.between(
        byNotional,
        UnknownAdjustment::notional,
        notional(now).subtract(slack),
        notional(now).add(slack));
  }

  private static BigDecimal notional(SidePosition position) {
    return position
        .quantity()
        .net()
        .multiply(requireNonNullElse(position.series().strike(), BigDecimal.ONE));
  }

  private static Optional<Diagnosis> between(SidePosition old, SidePosition now) {
    BigDecimal factor = now.quantity().net().divide(old.quantity().net(), 0, RoundingMode.DOWN);
    if (factor.signum() <= 0
        || factor.compareTo(LARGEST_FACTOR) > 0
        || !old.quantity().times(factor).agreesWith(now.quantity())
        || !old.sharesMarketWith(now)) {
      return Optional.empty();
    }
    BigDecimal strike = old.series().strike();
    boolean looksAdjusted =
        factor.compareTo(BigDecimal.ONE) == 0
            ? isRenamed(old, now) && old.series().withRoot(now.series().root()).equals(now.series())
            : (isRenamed(old, now) || old.series().root().equals(now.series().root()))
                && strike != null
                && new StrikeChange.Divide(factor)
                        .applyTo(strike)
                        .compareTo(requireNonNull(now.series().strike()))
                    == 0;
    return looksAdjusted
        ? Optional.of(new UnknownAdjustment(now.side(), factor))
        : Optional.empty();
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
    return Fix.withoutBookings(
        "Find the notice, add it to input/memos and run the day again. If the clearer is right: "
            + rebook.replaceAt(Side.BROKER).text()
            + ".");
  }
}
