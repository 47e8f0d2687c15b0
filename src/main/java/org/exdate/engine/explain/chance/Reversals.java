package org.exdate.engine.explain.chance;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.util.List;
import org.exdate.domain.contract.Decimals;
import org.exdate.domain.position.Side;
import org.exdate.engine.explain.proof.Attempt;
import org.exdate.engine.explain.proof.CandidateMatch;
import org.exdate.engine.explain.proof.SidePosition;
import org.exdate.engine.explain.proof.UnmatchedPositions;

/**
 * How often an ordinary difference in count looks like a reversed side: a missed sale of 2 turns
 * long 1 into short 1.
 */
final class Reversals {
  /** Fewer differences that change the side do not show how common they are. */
  private static final int FEWEST_CROSSINGS = 3;

  /** Far more than other causes allow, as either reading gives one break and the same booking. */
  private static final double MOST_BY_CHANCE = 0.5;

  private final Counter<BigDecimal> held = new Counter<>();
  private final Counter<BigDecimal> slips = new Counter<>();
  private int largerThanHeld;
  private int crossings;

  Reversals(UnmatchedPositions unmatched) {
    unmatched
        .disagreeing()
        .filter(
            position ->
                position.side() == Side.CLEARING
                    && !position.isExplained()
                    && position.opposite() != null)
        .forEach(this::add);
  }

  private void add(SidePosition clearing) {
    BigDecimal count = clearing.quantity().net();
    BigDecimal atBroker = requireNonNull(clearing.opposite()).quantity().net();
    BigDecimal slip = Decimals.canonical(atBroker.subtract(count).abs());
    held.add(count.abs());
    slips.add(slip);
    largerThanHeld += slip.compareTo(count.abs()) > 0 ? 1 : 0;
    crossings += atBroker.signum() * count.signum() < 0 ? 1 : 0;
  }

  /** The fits of each count of which too many are expected to be such differences. */
  List<CandidateMatch> doubtful(Attempt attempt) {
    List<CandidateMatch> fits = attempt.chains().stream().flatMap(List::stream).toList();
    var counts = new Counter<BigDecimal>();
    fits.forEach(fit -> counts.add(countOf(fit)));
    return fits.stream()
        .filter(fit -> byChance(countOf(fit)) > MOST_BY_CHANCE * counts.of(countOf(fit)))
        .toList();
  }

  private static BigDecimal countOf(CandidateMatch fit) {
    return fit.last().quantity().net().abs();
  }

  /** How many positions of this count are expected to have slipped by twice it, across zero. */
  private double byChance(BigDecimal count) {
    if (crossings < FEWEST_CROSSINGS) {
      return 0;
    }
    double twice = (double) slips.of(Decimals.canonical(count.add(count))) / slips.total();
    return held.of(count) * twice * crossings / largerThanHeld;
  }
}
