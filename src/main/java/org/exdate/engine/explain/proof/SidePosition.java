package org.exdate.engine.explain.proof;

import static java.util.Objects.requireNonNull;

import java.util.List;
import org.exdate.domain.contract.Series;
import org.exdate.domain.position.Holding;
import org.exdate.domain.position.PositionKey;
import org.exdate.domain.position.PositionPair;
import org.exdate.domain.position.Quantity;
import org.exdate.domain.position.Side;
import org.jspecify.annotations.Nullable;

/** One side of a pair, while causes are sought. Instances are compared by identity. */
public final class SidePosition {
  private enum State {
    OPEN,
    CONTESTED,
    EXPLAINED
  }

  private final Side side;
  private final Holding holding;
  private final boolean agrees;
  private @Nullable SidePosition opposite;
  private State state;
  private @Nullable List<CandidateMatch> chain;
  private @Nullable Likeness likeness;

  private SidePosition(Side side, Holding holding, boolean agrees) {
    this.side = side;
    this.holding = holding;
    this.agrees = agrees;
    // Until all rows say which position they are, any pairing would be a guess.
    state = holding.isInDoubt() ? State.CONTESTED : State.OPEN;
  }

  static List<SidePosition> of(PositionPair pair, boolean agrees) {
    if (pair.broker() == null) {
      return List.of(new SidePosition(Side.CLEARING, requireNonNull(pair.clearing()), agrees));
    }
    var broker = new SidePosition(Side.BROKER, pair.broker(), agrees);
    if (pair.clearing() == null) {
      return List.of(broker);
    }
    var clearing = new SidePosition(Side.CLEARING, pair.clearing(), agrees);
    broker.opposite = clearing;
    clearing.opposite = broker;
    return List.of(broker, clearing);
  }

  public Side side() {
    return side;
  }

  public Holding holding() {
    return holding;
  }

  public PositionKey key() {
    return holding.key();
  }

  public Series series() {
    return holding.key().series();
  }

  public Quantity quantity() {
    return holding.quantity();
  }

  /**
   * Whether the two sides agree on its key. Such a position is included because they may agree by
   * chance.
   */
  public boolean agrees() {
    return agrees;
  }

  /** The other side's position of the same key, until something explains that one. */
  public @Nullable SidePosition opposite() {
    return opposite == null || opposite.isExplained() ? null : opposite;
  }

  /** Whether the other side holds nothing at all under this key. */
  public boolean isAlone() {
    return opposite == null;
  }

  public boolean isOpen() {
    return state == State.OPEN;
  }

  public boolean isExplained() {
    return state == State.EXPLAINED;
  }

  /** Whether the two are in one break, or in one chain of breaks. */
  @SuppressWarnings("ReferenceEquality")
  public boolean isExplainedWith(SidePosition other) {
    return isExplained()
        && other.isExplained()
        && chain == other.chain
        && (chain != null || opposite == other);
  }

  /** Whether an accepted chain still has it. */
  boolean isInChain() {
    return chain != null;
  }

  public @Nullable Likeness likeness() {
    return likeness;
  }

  void resemble(Likeness newLikeness) {
    likeness = newLikeness;
  }

  /** Its partner is in doubt, so a weaker cause must not give it yet another. */
  public void markContested() {
    state = State.CONTESTED;
    chain = null;
  }

  /** {@code byChain} is null where its own key is enough to explain it. */
  void markExplained(@Nullable List<CandidateMatch> byChain) {
    chain = byChain;
    state = State.EXPLAINED;
  }

  /** Whether the two can be of one market and currency. */
  public boolean sharesMarketWith(SidePosition other) {
    return key().placement().withSize(null).canBe(other.key().placement());
  }

  /** Whether the two have the same amount, size and market, as far as the files tell. */
  public boolean isSameAmountAs(SidePosition other) {
    return quantity().agreesWith(other.quantity()) && isSameKindAs(other);
  }

  /** Whether the two have the same size and market, as far as the files tell. */
  public boolean isSameKindAs(SidePosition other) {
    return sharesMarketWith(other) && !new PositionPair(holding, other.holding).multipliersDiffer();
  }
}
