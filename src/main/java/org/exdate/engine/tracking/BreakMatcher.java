package org.exdate.engine.tracking;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.BiPredicate;
import java.util.function.ToLongFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.exdate.domain.breaks.Cause;
import org.exdate.domain.position.Placement;

/**
 * Pairs the breaks of an earlier run with those of a later one, one to one. After a split, one key
 * can name both an old contract and a new one, so each rule for pairing is tried on all breaks
 * before the next, weaker rule. Breaks that state the same market, currency and size are paired
 * first, and those that state different ones never.
 */
final class BreakMatcher {
  static final int NONE = -1;

  private final List<ProjectedBreak> earlier;
  private final List<BreakSignature> later;
  private final int[] successors;
  private final BitSet taken = new BitSet();
  private final BitSet respelled = new BitSet();
  private BiPredicate<Placement, Placement> placedAlike = Placement::equals;

  BreakMatcher(List<ProjectedBreak> earlier, List<BreakSignature> later) {
    this.earlier = earlier;
    this.later = later;
    successors = new int[earlier.size()];
    Arrays.fill(successors, NONE);
    pairByKeys();
    placedAlike = Placement::canBe;
    if (restIsPlacedVariously()) {
      pairByKeys();
    }
    pairRespelled();
  }

  private void pairByKeys() {
    pairUnchanged();
    pairChanged();
    pairByOneSide();
  }

  private IntStream unpairedEarlier() {
    return IntStream.range(0, successors.length).filter(i -> successors[i] == NONE);
  }

  private IntStream unpairedLater() {
    return IntStream.range(0, later.size()).filter(i -> !taken.get(i));
  }

  private boolean restIsPlacedVariously() {
    return Stream.concat(
                unpairedEarlier().mapToObj(i -> earlier.get(i).moved()),
                unpairedLater().mapToObj(later::get))
            .map(signature -> signature.position().placement())
            .distinct()
            .limit(2)
            .count()
        > 1;
  }

  private void pairRespelled() {
    if (taken.cardinality() == later.size()) {
      return;
    }
    unpairedEarlier().forEach(respelled::set);
    BiPredicate<ProjectedBreak, BreakSignature> same =
        (old, now) -> Respelling.isSame(old.moved().position(), now.position());
    pair(
        old -> spelling(old.moved()),
        BreakMatcher::spelling,
        same.and((old, now) -> old.moved().isUnchangedIn(now)));
    pair(old -> spelling(old.moved()), BreakMatcher::spelling, same);
  }

  /** An order is known by its id, which a signature holds only within its fingerprints. */
  private static long spelling(BreakSignature signature) {
    return signature.cause() == Cause.CANCELLED_ORDER
        ? BreakSignature.NO_KEY
        : Respelling.hash(signature.position());
  }

  /** The later break that continues an earlier one, or {@link #NONE}. */
  int successorOf(int earlierIndex) {
    return successors[earlierIndex];
  }

  boolean isUnchanged(int earlierIndex) {
    ProjectedBreak old = earlier.get(earlierIndex);
    BreakSignature now = later.get(successors[earlierIndex]);
    return respelled.get(earlierIndex) ? old.moved().isUnchangedIn(now) : old.isUnchangedIn(now);
  }

  private void pairUnchanged() {
    pair(old -> both(old.moved(), old.moved()), BreakMatcher::both, ProjectedBreak::isUnchangedIn);
    pair(
        old -> both(old.unmoved(), old.unmoved()),
        BreakMatcher::both,
        ProjectedBreak::isUnchangedIn);
  }

  /** Both sides adjusted; or only the broker; or only the clearer. */
  private void pairChanged() {
    pair(old -> both(old.moved(), old.moved()), BreakMatcher::both);
    pair(
        old -> both(old.unmoved(), old.moved()),
        BreakMatcher::both,
        (old, now) -> now.brokerKey() != BreakSignature.NO_KEY);
    pair(old -> both(old.moved(), old.unmoved()), BreakMatcher::both);
    pair(
        old -> both(old.caughtUp(), old.caughtUp()),
        BreakMatcher::both,
        ProjectedBreak::isUnchangedIn);
  }

  private void pairByOneSide() {
    pair(old -> old.moved().brokerKey(), BreakSignature::brokerKey);
    pair(old -> old.moved().key(), BreakSignature::key);
    pair(old -> old.moved().brokerKey(), BreakSignature::key);
    pair(old -> old.moved().key(), BreakSignature::brokerKey);
    pair(
        old -> old.unmoved().key(),
        BreakSignature::key,
        (old, now) -> old.mayKeepOldKey() || !now.bothSidesHoldKey());
  }

  private void pair(
      ToLongFunction<ProjectedBreak> earlierKey, ToLongFunction<BreakSignature> laterKey) {
    pair(earlierKey, laterKey, (old, now) -> true);
  }

  private void pair(
      ToLongFunction<ProjectedBreak> earlierKey,
      ToLongFunction<BreakSignature> laterKey,
      BiPredicate<ProjectedBreak, BreakSignature> alike) {
    if (Arrays.stream(successors).noneMatch(successor -> successor == NONE)) {
      return;
    }
    var index =
        new KeyIndex(
            later.size(),
            i -> taken.get(i) ? BreakSignature.NO_KEY : laterKey.applyAsLong(later.get(i)));
    for (int old = 0; old < successors.length; old++) {
      if (successors[old] == NONE) {
        ProjectedBreak projected = earlier.get(old);
        successors[old] =
            index
                .rowsWith(earlierKey.applyAsLong(projected))
                .filter(i -> !taken.get(i) && alike.test(projected, later.get(i)))
                .filter(
                    i ->
                        placedAlike.test(
                            projected.moved().position().placement(),
                            later.get(i).position().placement()))
                .findFirst()
                .orElse(NONE);
        if (successors[old] != NONE) {
          taken.set(successors[old]);
        }
      }
    }
  }

  private static long both(BreakSignature signature) {
    return both(signature, signature);
  }

  private static long both(BreakSignature clearer, BreakSignature broker) {
    return 31 * clearer.key() + broker.brokerKey();
  }
}
