package org.exdate.explain;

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
import org.exdate.adjust.StrikeChange;
import org.exdate.contract.Market;
import org.exdate.match.Side;

/**
 * The pair looks adjusted, and no notice in force says so.
 *
 * @param ahead the side that seems to have adjusted
 * @param factor what the count was multiplied and the strike divided by; 1 where only the root
 *     differs
 */
record UnknownAdjustment(Side ahead, BigDecimal factor) implements Reason {
  private static final BigDecimal HALF_CENT = new BigDecimal("0.005");

  /** Above any split of a share with listed options. */
  private static final BigDecimal LARGEST_FACTOR = BigDecimal.valueOf(100);

  /** {@code known} tells whether a notice does turn the first leg into the second. */
  static List<Link> links(Book book, BiPredicate<Leg, Leg> known) {
    var links = new ArrayList<Link>();
    Map<Reason, Reason> shared = new HashMap<>();
    Stream<Leg> contracts =
        book.broken()
            .filter(leg -> leg.series().expiry() != null && leg.quantity().net().signum() != 0);
    Sorted.forEachGroup(
        contracts,
        Ladder.order(Comparator.comparing(UnknownAdjustment::stem)),
        ladder -> {
          for (Side ahead : Side.values()) {
            List<Leg> behind =
                ladder.stream()
                    .filter(leg -> leg.side() != ahead)
                    .sorted(Comparator.comparing(UnknownAdjustment::notional))
                    .toList();
            ladder.stream()
                .filter(leg -> leg.side() == ahead)
                .forEach(
                    now -> {
                      for (Leg old : ofLikeNotional(behind, now)) {
                        between(old, now)
                            .filter(reason -> !known.test(old, now))
                            .ifPresent(
                                reason ->
                                    links.add(
                                        Link.of(
                                            shared.computeIfAbsent(reason, key -> key), old, now)));
                      }
                    });
          }
        });
    return links;
  }

  /** A split keeps strike x count, up to the rounding of the new strike. */
  private static List<Leg> ofLikeNotional(List<Leg> byNotional, Leg now) {
    BigDecimal slack = now.quantity().net().abs().multiply(HALF_CENT);
    return Sorted.between(
        byNotional,
        UnknownAdjustment::notional,
        notional(now).subtract(slack),
        notional(now).add(slack));
  }

  private static BigDecimal notional(Leg leg) {
    return leg.quantity().net().multiply(requireNonNullElse(leg.series().strike(), BigDecimal.ONE));
  }

  private static Optional<Reason> between(Leg old, Leg now) {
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
  private static boolean isRenamed(Leg old, Leg now) {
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
  public String explanation(Fault fault) {
    boolean sameRoot =
        fault.broker().get(0).key().series().root().equals(fault.key().series().root());
    String sign =
        factor.compareTo(BigDecimal.ONE) == 0
            ? "the same position under a new root"
            : "count x " + factor + ", strike / " + factor;
    return "The "
        + Words.party(ahead)
        + "'s position looks adjusted ("
        + sign
        + "), but no "
        + (sameRoot ? "recent notice" : "notice in force")
        + " explains it.";
  }

  @Override
  public String fix(Fault fault) {
    return "Find the notice, add it to input/memos and run the day again. If the clearer is right: "
        + Words.rebookAtBroker(fault)
        + ".";
  }
}
