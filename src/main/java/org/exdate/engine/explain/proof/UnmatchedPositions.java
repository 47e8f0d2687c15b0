package org.exdate.engine.explain.proof;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.BiPredicate;
import java.util.stream.Stream;
import org.exdate.domain.contract.Series;
import org.exdate.domain.position.Holding;
import org.exdate.domain.position.PositionKey;
import org.exdate.domain.position.PositionPair;
import org.exdate.domain.position.Side;
import org.jspecify.annotations.Nullable;

/** The positions to explain, each side in order of key, and the breaks found so far. */
public final class UnmatchedPositions {
  private final List<SidePosition> broker = new ArrayList<>();
  private final List<SidePosition> clearing = new ArrayList<>();
  private final List<PendingBreak> breaksOfOneKey = new ArrayList<>();
  private final List<Attempt> attempts = new ArrayList<>();

  public UnmatchedPositions(List<PositionPair> unmatched, List<PositionPair> agreeing) {
    unmatched.forEach(pair -> add(pair, false));
    agreeing.forEach(pair -> add(pair, true));
    broker.sort(Comparator.comparing(SidePosition::key));
    clearing.sort(Comparator.comparing(SidePosition::key));
  }

  private void add(PositionPair pair, boolean agrees) {
    SidePosition.of(pair, agrees).forEach(position -> positionsOf(position.side()).add(position));
  }

  private List<SidePosition> positionsOf(Side side) {
    return side == Side.BROKER ? broker : clearing;
  }

  /** The positions that may still be paired, including those that agree. */
  public Stream<SidePosition> open(Side side) {
    return positionsOf(side).stream().filter(SidePosition::isOpen);
  }

  /** The positions that may still be paired and did not match, the broker's first. */
  public Stream<SidePosition> broken() {
    return Stream.concat(open(Side.BROKER), open(Side.CLEARING))
        .filter(position -> !position.agrees());
  }

  /**
   * A side's position under a key or, failing that, the only one that the key can be; open or not.
   */
  public @Nullable SidePosition find(Side side, PositionKey key) {
    List<SidePosition> positions = positionsOf(side);
    Series family = key.series().family();
    // A future's day may lie some months from its contract month.
    boolean future = family.kind() == Series.Kind.FUTURE;
    var from =
        new PositionKey(
            key.account(), future ? monthsOn(family, -Series.MOST_MONTHS_APART) : family.plain());
    Series last = future ? monthsOn(family, Series.MOST_MONTHS_APART + 1) : family.plain();
    PositionKey anySize = key.withSize(null);
    var possible = new ArrayList<SidePosition>(1);
    for (int at =
            SortedLists.firstWhere(positions, position -> position.key().compareTo(from) >= 0);
        at < positions.size();
        at++) {
      PositionKey other = positions.get(at).key();
      if (!other.account().equals(key.account()) || other.series().plain().compareTo(last) > 0) {
        break;
      }
      if (other.equals(key)) {
        return positions.get(at);
      }
      if (other.canBe(anySize)) {
        possible.add(positions.get(at));
      }
    }
    return possible.size() == 1 ? possible.get(0) : null;
  }

  private static Series monthsOn(Series future, int months) {
    return future.withExpiry(requireNonNull(future.expiry()).plusMonths(months));
  }

  /** The positions that did not match, explained or not, the broker's first. */
  public Stream<SidePosition> disagreeing() {
    return Stream.concat(broker.stream(), clearing.stream()).filter(position -> !position.agrees());
  }

  /** What each cause that pairs positions found, in the order in which they were tried. */
  public List<Attempt> attempts() {
    return attempts;
  }

  void add(Attempt attempt) {
    attempts.add(attempt);
  }

  /** Takes back an accepted candidate. Its whole chain must be taken back. */
  public void withdraw(CandidateMatch candidate) {
    candidate.positions().forEach(SidePosition::markContested);
    candidate.hint(Likeness.Doubt.CHANCE);
  }

  private static PendingBreak toBreak(CandidateMatch candidate) {
    return new DiagnosedPositions(
            candidate.diagnosis(),
            candidate.holdings(Side.BROKER),
            candidate.holdings(Side.CLEARING))
        .compact();
  }

  /** Gives a diagnosis to each key that both sides hold, where their holdings pass a test. */
  public void explainPairs(Diagnosis diagnosis, BiPredicate<Holding, Holding> brokerAndClearing) {
    explainKeys(
        (position, opposite) ->
            opposite != null && brokerAndClearing.test(position.holding(), opposite.holding())
                ? diagnosis
                : null);
  }

  /** Tries a cause on the unexplained positions of each key that did not match. */
  public void explainKeys(KeyCause cause) {
    for (Side side : List.of(Side.BROKER, Side.CLEARING)) {
      for (SidePosition position : positionsOf(side)) {
        SidePosition opposite = position.opposite();
        if (position.isExplained()
            || position.agrees()
            || (side == Side.CLEARING && opposite != null)) {
          continue;
        }
        Diagnosis diagnosis = cause.diagnose(position, opposite);
        if (diagnosis != null) {
          List<SidePosition> both =
              opposite == null ? List.of(position) : List.of(position, opposite);
          both.forEach(one -> one.markExplained(null));
          breaksOfOneKey.add(toBreak(new CandidateMatch(diagnosis, both)));
        }
      }
    }
  }

  public List<PendingBreak> breaks() {
    var breaks = new ArrayList<>(breaksOfOneKey);
    for (Attempt attempt : attempts) {
      attempt.chains().stream()
          .flatMap(List::stream)
          .filter(candidate -> candidate.first().isInChain())
          .forEach(candidate -> breaks.add(toBreak(candidate)));
    }
    return breaks;
  }

  /** A cause that one key is enough to prove. */
  public interface KeyCause {
    /**
     * Null if the cause does not apply. If {@code opposite} is given, {@code position} is the
     * broker's.
     */
    @Nullable Diagnosis diagnose(SidePosition position, @Nullable SidePosition opposite);
  }
}
