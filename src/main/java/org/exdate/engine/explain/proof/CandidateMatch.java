package org.exdate.engine.explain.proof;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import org.exdate.domain.contract.Decimals;
import org.exdate.domain.position.Holding;
import org.exdate.domain.position.Side;
import org.jspecify.annotations.Nullable;

/**
 * A proposal that some positions are one break, with one diagnosis. {@link CandidateResolver}
 * accepts or rejects it.
 *
 * @param positions the last is the one that the others should give
 * @param missedAmount for a near miss, which fits in all but the amount: what the last position
 *     would have had to be. A near miss is only counted
 */
public record CandidateMatch(
    Diagnosis diagnosis, List<SidePosition> positions, @Nullable BigDecimal missedAmount) {
  public CandidateMatch {
    missedAmount = Decimals.canonicalOrNull(missedAmount);
  }

  public CandidateMatch(Diagnosis diagnosis, List<SidePosition> positions) {
    this(diagnosis, positions, null);
  }

  public static CandidateMatch of(Diagnosis diagnosis, SidePosition one, SidePosition other) {
    return new CandidateMatch(diagnosis, List.of(one, other));
  }

  public static CandidateMatch nearMiss(
      Diagnosis diagnosis, SidePosition one, SidePosition other, BigDecimal missedAmount) {
    return new CandidateMatch(diagnosis, List.of(one, other), missedAmount);
  }

  /**
   * For a cause that needs equal amounts: a candidate if the two have them, and else a near miss.
   */
  public static CandidateMatch ifSameAmount(
      Diagnosis diagnosis, SidePosition one, SidePosition other) {
    return one.quantity().agreesWith(other.quantity())
        ? of(diagnosis, one, other)
        : nearMiss(diagnosis, one, other, one.quantity().net());
  }

  public boolean fits() {
    return missedAmount == null;
  }

  public SidePosition first() {
    return positions.get(0);
  }

  public SidePosition last() {
    return positions.get(positions.size() - 1);
  }

  /**
   * Whether the first position has more rows than the last, so that a stray one may have made it
   * fit.
   */
  public boolean hasExtraRows() {
    return first().holding().rows() > last().holding().rows();
  }

  /** The net amount of the last position that proves the cause. */
  public BigDecimal fittingAmount() {
    return missedAmount != null ? missedAmount : last().quantity().net();
  }

  /** Notes on each position that it may have this cause, unless it has a hint already. */
  public void hint(Likeness.Doubt doubt) {
    for (SidePosition position : positions) {
      SidePosition other = position.side() == last().side() ? first() : last();
      if (position.likeness() == null && other.side() != position.side()) {
        position.resemble(new Likeness(diagnosis, other.side(), other.holding(), doubt));
      }
    }
  }

  public List<Holding> holdings(Side side) {
    var holdings = new ArrayList<Holding>(positions.size());
    for (SidePosition position : positions) {
      if (position.side() == side) {
        holdings.add(position.holding());
      }
    }
    return List.copyOf(holdings);
  }
}
