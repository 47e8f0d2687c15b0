package org.exdate.engine.explain.chance;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.exdate.domain.contract.Series;
import org.exdate.domain.position.Side;
import org.exdate.engine.explain.proof.Attempt;
import org.exdate.engine.explain.proof.CandidateMatch;
import org.exdate.engine.explain.proof.SidePosition;
import org.exdate.engine.explain.proof.UnmatchedPositions;

/**
 * The chance of pairing positions of two accounts. Within a series, every position that only the
 * broker holds is a near miss of every one that only the clearer holds.
 */
final class AcrossAccounts {
  /** However many amounts a series has, a further position can have another. */
  private static final double LEAST_FREE_SHARE = 0.05;

  private record Route(String from, String to) {
    static Route of(CandidateMatch pair) {
      return new Route(pair.first().key().account(), pair.last().key().account());
    }
  }

  /** The positions of a series that only one side holds. */
  private static final class Crowd {
    final List<SidePosition> openAtBroker = new ArrayList<>(1);
    final Map<BigDecimal, Double> amountChances = new HashMap<>(4);
    double takenShare;
    int openAtClearer;
    int size;
  }

  private final Amounts amounts;
  private final List<CandidateMatch> fits;
  private final Map<Series, Crowd> crowds = new LinkedHashMap<>();
  private final Counter<String> leftAtBroker = new Counter<>();
  private final Counter<String> leftAtClearer = new Counter<>();

  AcrossAccounts(Attempt attempt, UnmatchedPositions unmatched, Amounts amounts) {
    this.amounts = amounts;
    fits = attempt.chains().stream().map(chain -> chain.get(0)).toList();
    fits.forEach(fit -> fit.positions().forEach(this::add));
    unmatched
        .disagreeing()
        .filter(position -> !position.isExplained() && position.opposite() == null)
        .forEach(this::add);
  }

  private void add(SidePosition position) {
    Crowd crowd = crowds.computeIfAbsent(position.series(), series -> new Crowd());
    crowd.size++;
    BigDecimal amount = position.quantity().net();
    if (!crowd.amountChances.containsKey(amount)) {
      double chance = amounts.chanceOf(amount, position);
      crowd.amountChances.put(amount, chance);
      crowd.takenShare += chance;
    }
    if (!position.isExplained()) {
      (position.side() == Side.BROKER ? leftAtBroker : leftAtClearer).add(position.key().account());
    }
    if (position.isOpen() && position.side() == Side.BROKER) {
      crowd.openAtBroker.add(position);
    } else if (position.isOpen()) {
      crowd.openAtClearer++;
    }
  }

  /** For each of the attempt's chains, the chance that it is unrelated faults. */
  double[] chances() {
    var evidence = new Evidence();
    for (Crowd crowd : crowds.values()) {
      if (crowd.openAtClearer > 0) {
        crowd.openAtBroker.forEach(
            position -> evidence.addMisses(trial(position), crowd.openAtClearer));
      }
    }
    var routes = new Counter<Route>();
    for (CandidateMatch fit : fits) {
      evidence.addFit(trial(fit.first()));
      routes.add(Route.of(fit));
    }
    return fits.stream()
        .mapToDouble(
            fit ->
                Math.min(
                    evidence.chanceOf(trial(fit.first())),
                    chanceOfRoute(Route.of(fit), routes.of(Route.of(fit)), evidence.chanceFits())))
        .toArray();
  }

  /**
   * A pair is made only in an amount that the rest of the series lacks, which leaves fewer to hit.
   */
  private Evidence.Trial trial(SidePosition position) {
    Crowd crowd = requireNonNull(crowds.get(position.series()));
    double chance = requireNonNull(crowd.amountChances.get(position.quantity().net()));
    double free = Math.max(LEAST_FREE_SHARE, 1 - crowd.takenShare + chance);
    return new Evidence.Trial(
        new Evidence.PairKind(fits.get(0).diagnosis(), 2, false, false),
        crowd.size,
        position.series().root(),
        chance / free);
  }

  /**
   * The chance of one of several fits between the same two accounts: the part of them that chance
   * is expected to make, and the risk that so many met in some two accounts by luck.
   */
  private double chanceOfRoute(Route route, int count, double chanceFits) {
    if (count == 1) {
      return 1;
    }
    double share = shareOf(route.from, leftAtBroker) * shareOf(route.to, leftAtClearer);
    // A bound on the Poisson chance of count - 1 more: (mean x e / n) to the power of n.
    int more = count - 1;
    double luck = Math.min(1, Math.pow(share * fits.size() * Math.E / more, more));
    return (share + luck) * chanceFits / count;
  }

  private static double shareOf(String account, Counter<String> left) {
    return (left.of(account) + 1.0) / (left.total() + 1);
  }
}
