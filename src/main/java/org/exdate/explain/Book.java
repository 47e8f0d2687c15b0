package org.exdate.explain;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.BiPredicate;
import java.util.stream.Stream;
import org.exdate.contract.PositionKey;
import org.exdate.match.Holding;
import org.exdate.match.Pair;
import org.exdate.match.Side;
import org.jspecify.annotations.Nullable;

/** The legs to explain, each side in order of key, and the faults found so far. */
final class Book {
  private final List<Leg> broker = new ArrayList<>();
  private final List<Leg> clearing = new ArrayList<>();
  private final List<Finding> faults = new ArrayList<>();

  Book(List<Pair> unmatched, List<Pair> agreeing) {
    unmatched.forEach(pair -> add(pair, false));
    agreeing.forEach(pair -> add(pair, true));
    broker.sort(Comparator.comparing(Leg::key));
    clearing.sort(Comparator.comparing(Leg::key));
  }

  private void add(Pair pair, boolean agrees) {
    Leg.of(pair, agrees).forEach(leg -> legs(leg.side()).add(leg));
  }

  private List<Leg> legs(Side side) {
    return side == Side.BROKER ? broker : clearing;
  }

  /** The legs that may still be paired, with those that agree. */
  Stream<Leg> open(Side side) {
    return legs(side).stream().filter(Leg::isOpen);
  }

  /** The legs that may still be paired and did not match, the broker's first. */
  Stream<Leg> broken() {
    return Stream.concat(open(Side.BROKER), open(Side.CLEARING)).filter(leg -> !leg.agrees());
  }

  /** A side's leg of a key, whether it is open or not. */
  @Nullable Leg find(Side side, PositionKey key) {
    List<Leg> legs = legs(side);
    int at = Sorted.firstWhere(legs, leg -> leg.key().compareTo(key) >= 0);
    return at < legs.size() && legs.get(at).key().equals(key) ? legs.get(at) : null;
  }

  void accept(Link link) {
    link.legs().forEach(Leg::markExplained);
    faults.add(
        new Fault(link.reason(), link.holdings(Side.BROKER), link.holdings(Side.CLEARING))
            .compact());
  }

  /** Gives a reason to each key that both sides hold, where their holdings pass a test. */
  void explainPairs(Reason reason, BiPredicate<Holding, Holding> brokerAndClearing) {
    explainKeys(
        (leg, opposite) ->
            opposite != null && brokerAndClearing.test(leg.holding(), opposite.holding())
                ? reason
                : null);
  }

  /** Offers what is left unexplained of each key that did not match. */
  void explainKeys(KeyCause cause) {
    for (Side side : List.of(Side.BROKER, Side.CLEARING)) {
      for (Leg leg : legs(side)) {
        Leg opposite = leg.opposite();
        if (leg.isExplained() || leg.agrees() || (side == Side.CLEARING && opposite != null)) {
          continue;
        }
        Reason reason = cause.reasonFor(leg, opposite);
        if (reason != null) {
          accept(
              opposite == null ? new Link(reason, List.of(leg)) : Link.of(reason, leg, opposite));
        }
      }
    }
  }

  List<Finding> faults() {
    return faults;
  }

  /** A cause that one key is enough to prove. */
  interface KeyCause {
    /** Where there is an opposite, the leg is the broker's. */
    @Nullable Reason reasonFor(Leg leg, @Nullable Leg opposite);
  }
}
