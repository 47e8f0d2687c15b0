package org.exdate.explain;

import static java.util.Objects.requireNonNull;

import java.util.List;
import org.exdate.contract.PositionKey;
import org.exdate.contract.Quantity;
import org.exdate.contract.Series;
import org.exdate.contract.Venue;
import org.exdate.match.Holding;
import org.exdate.match.Pair;
import org.exdate.match.Side;
import org.jspecify.annotations.Nullable;

/** One side of a pair, while causes are sought. Legs are equal only to themselves. */
final class Leg {
  private enum State {
    OPEN,
    CONTESTED,
    EXPLAINED
  }

  private final Side side;
  private final Holding holding;
  private final boolean agrees;
  private @Nullable Leg opposite;
  private State state = State.OPEN;

  private Leg(Side side, Holding holding, boolean agrees) {
    this.side = side;
    this.holding = holding;
    this.agrees = agrees;
  }

  static List<Leg> of(Pair pair, boolean agrees) {
    if (pair.broker() == null) {
      return List.of(new Leg(Side.CLEARING, requireNonNull(pair.clearing()), agrees));
    }
    var broker = new Leg(Side.BROKER, pair.broker(), agrees);
    if (pair.clearing() == null) {
      return List.of(broker);
    }
    var clearing = new Leg(Side.CLEARING, pair.clearing(), agrees);
    broker.opposite = clearing;
    clearing.opposite = broker;
    return List.of(broker, clearing);
  }

  Side side() {
    return side;
  }

  Holding holding() {
    return holding;
  }

  PositionKey key() {
    return holding.key();
  }

  Series series() {
    return holding.key().series();
  }

  Quantity quantity() {
    return holding.quantity();
  }

  /** Whether its pair matched, and is here only because that may be a coincidence. */
  boolean agrees() {
    return agrees;
  }

  /** The other side's leg of the same key, until something explains that one. */
  @Nullable Leg opposite() {
    return opposite == null || opposite.isExplained() ? null : opposite;
  }

  /** Whether the other side holds nothing at all under this key. */
  boolean isAlone() {
    return opposite == null;
  }

  boolean isOpen() {
    return state == State.OPEN;
  }

  boolean isExplained() {
    return state == State.EXPLAINED;
  }

  /** It fits more than one partner, so a weaker cause must not give it yet another. */
  void markContested() {
    state = State.CONTESTED;
  }

  void markExplained() {
    state = State.EXPLAINED;
  }

  /** Whether the two can be of one market. */
  boolean sharesMarketWith(Leg other) {
    Venue mine = holding.venue();
    Venue theirs = other.holding.venue();
    return mine == theirs || includes(mine, theirs) || includes(theirs, mine);
  }

  /** Whether the two have the same amount, size and market, as far as the files tell. */
  boolean isSameAmountAs(Leg other) {
    return quantity().agreesWith(other.quantity())
        && sharesMarketWith(other)
        && !new Pair(holding, other.holding).multipliersDiffer();
  }

  private static boolean includes(Venue wide, Venue narrow) {
    return wide == Venue.UNKNOWN || (wide == Venue.NOT_OCC && narrow != Venue.OCC);
  }
}
