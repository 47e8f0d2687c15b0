package org.exdate.engine.explain.chance;

import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.exdate.domain.contract.Decimals;
import org.exdate.domain.position.PositionKey;
import org.exdate.engine.explain.proof.Attempt;
import org.exdate.engine.explain.proof.CandidateMatch;
import org.exdate.engine.explain.proof.SidePosition;
import org.exdate.engine.explain.proof.UnmatchedPositions;
import org.exdate.support.io.Lazy;

/** The chance of the causes that pair positions of one account. */
final class WithinAccounts {
  private record AccountRoot(String account, String root) {
    static AccountRoot of(SidePosition position) {
      return new AccountRoot(position.key().account(), position.series().root());
    }
  }

  private final Amounts amounts;
  private final Rivals rivals;
  private final Counter<AccountRoot> crowds = new Counter<>();
  private final Counter<String> unexplained = new Counter<>();
  private final Supplier<CountDifferences> differences;

  WithinAccounts(UnmatchedPositions unmatched, Amounts amounts, Rivals rivals) {
    this.rivals = rivals;
    this.amounts = amounts;
    unmatched
        .disagreeing()
        .forEach(
            position -> {
              crowds.add(AccountRoot.of(position));
              if (!position.isExplained()) {
                unexplained.add(position.series().root());
              }
            });
    differences = new Lazy<>(() -> plainDifferences(unmatched));
  }

  private static CountDifferences plainDifferences(UnmatchedPositions unmatched) {
    Set<PositionKey> tried =
        unmatched.attempts().stream()
            .flatMap(attempt -> attempt.nearMisses().stream())
            .filter(WithinAccounts::isOneKey)
            .map(miss -> miss.first().key())
            .collect(Collectors.toSet());
    return new CountDifferences(
        unmatched
            .disagreeing()
            .filter(
                position ->
                    !position.isExplained()
                        && position.opposite() != null
                        && !tried.contains(position.key())));
  }

  /** For each of the attempt's chains, the chance that it is unrelated faults. */
  double[] chances(Attempt attempt) {
    var evidence = new Evidence();
    addMisses(attempt, evidence);
    List<Evidence.Trial> fits =
        attempt.chains().stream()
            .map(
                chain ->
                    trial(
                        chain.get(0),
                        chain.stream()
                            .mapToDouble(this::amountChance)
                            .reduce(1, (one, other) -> one * other)))
            .toList();
    fits.forEach(evidence::addFit);
    return fits.stream().mapToDouble(evidence::chanceOf).toArray();
  }

  /**
   * A near miss can also be the cause itself with a second fault in the count. Chance seldom puts
   * two faults just so, and leaves more of them elsewhere in the root. So near misses count in full
   * only where there are as many of those others.
   */
  private void addMisses(Attempt attempt, Evidence evidence) {
    List<CandidateMatch> misses =
        attempt.nearMisses().stream()
            .filter(miss -> !miss.first().isExplainedWith(miss.last()))
            .toList();
    var missed = new Counter<String>();
    var missedAndUnexplained = new Counter<String>();
    misses.stream()
        .flatMap(miss -> miss.positions().stream())
        .distinct()
        .forEach(
            position -> {
              missed.add(position.series().root());
              if (!position.isExplained()) {
                missedAndUnexplained.add(position.series().root());
              }
            });
    for (CandidateMatch miss : misses) {
      String from = miss.first().series().root();
      String to = miss.last().series().root();
      double others =
          unexplained.of(from)
              + unexplained.of(to)
              - missedAndUnexplained.of(from)
              - missedAndUnexplained.of(to);
      double count = isOneKey(miss) ? 1 : Math.min(1, others / (missed.of(from) + missed.of(to)));
      evidence.addMisses(trial(miss, amountChance(miss)), count);
    }
  }

  private Evidence.Trial trial(CandidateMatch pair, double amountChance) {
    return new Evidence.Trial(
        new Evidence.PairKind(
            pair.diagnosis(), pair.positions().size(), rivals.contest(pair), pair.hasExtraRows()),
        crowds.of(AccountRoot.of(pair.last())),
        pair.last().series().root(),
        amountChance);
  }

  private double amountChance(CandidateMatch pair) {
    List<SidePosition> positions = pair.positions();
    if (positions.size() == 3 && positions.get(1).key().equals(pair.last().key())) {
      // The first position has to make up the difference between the other two.
      return amounts.chanceOf(
          Decimals.canonical(pair.fittingAmount().subtract(positions.get(1).quantity().net())),
          pair.last());
    }
    double anywhere = amounts.chanceOf(pair.fittingAmount(), pair.last());
    if (!isOneKey(pair) || pair.diagnosis().notices().isEmpty()) {
      return anywhere;
    }
    // Where a notice changes only the size, equal counts are no coincidence.
    if (pair.first().quantity().net().compareTo(pair.fittingAmount()) == 0) {
      return 0;
    }
    double asSlip = differences.get().chanceOf(pair.fittingAmount(), pair.first(), anywhere);
    // A row that came from elsewhere can have any amount.
    return pair.hasExtraRows() || rivals.contest(pair) ? Math.max(asSlip, anywhere) : asSlip;
  }

  private static boolean isOneKey(CandidateMatch pair) {
    return pair.positions().size() == 2 && pair.first().key().equals(pair.last().key());
  }
}
