package org.exdate.engine.explain;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.exdate.domain.contract.Series;
import org.exdate.domain.position.PositionKey;
import org.exdate.domain.position.PositionPair;
import org.exdate.domain.terms.AdjustmentStep;
import org.exdate.engine.explain.proof.EffectiveNotices;
import org.exdate.engine.explain.proof.NoticeEffect;
import org.exdate.engine.explain.proof.ShareEffect;
import org.exdate.engine.explain.proof.StrikeLadder;

/**
 * Picks the pairs that agree but are still needed to explain a break: a strike whose holding is by
 * chance the same before and after a split, and the shares that a distribution was paid on.
 */
final class RelevantMatches {
  private final EffectiveNotices effectiveNotices;

  RelevantMatches(EffectiveNotices effectiveNotices) {
    this.effectiveNotices = effectiveNotices;
  }

  boolean covers(String root) {
    return (!effectiveNotices.from(root).isEmpty() && (strikesOverlap(root) || isReused(root)))
        || !distributions(root).isEmpty();
  }

  List<PositionPair> needed(List<PositionPair> unmatched, Supplier<Stream<PositionPair>> agreeing) {
    Set<StrikeLadder> ladders = brokenLadders(unmatched);
    Set<PositionKey> shares =
        unmatched.stream()
            .map(PositionPair::key)
            .filter(key -> key.series().kind() == Series.Kind.SHARE)
            .map(PositionKey::family)
            .collect(Collectors.toSet());
    if (ladders.isEmpty() && shares.isEmpty()) {
      return List.of();
    }
    Map<String, List<Series>> distributed = new HashMap<>();
    Predicate<PositionKey> broughtBrokenShares =
        key ->
            key.series().kind() == Series.Kind.SHARE
                && distributed.computeIfAbsent(key.series().root(), this::distributions).stream()
                    .anyMatch(series -> shares.contains(new PositionKey(key.account(), series)));
    try (Stream<PositionPair> pairs = agreeing.get()) {
      return pairs
          .sequential()
          .filter(
              pair ->
                  ladders.contains(StrikeLadder.of(pair.key()))
                      || broughtBrokenShares.test(pair.key()))
          .toList();
    }
  }

  /**
   * The ladders whose agreeing strikes are needed. A strike that agrees by chance lies between two
   * that do not, so one break on a ladder is too few, unless a reused root is involved.
   */
  private Set<StrikeLadder> brokenLadders(List<PositionPair> unmatched) {
    Map<String, Boolean> overlapping = new HashMap<>();
    Map<String, List<String>> reused = new HashMap<>();
    Set<StrikeLadder> brokenOnce = new HashSet<>();
    Set<StrikeLadder> ladders = new HashSet<>();
    for (PositionPair pair : unmatched) {
      PositionKey key = pair.key();
      String root = key.series().root();
      if (overlapping.computeIfAbsent(root, this::strikesOverlap)
          && !brokenOnce.add(StrikeLadder.of(key))) {
        ladders.add(StrikeLadder.of(key));
      }
      reused
          .computeIfAbsent(root, this::reusedNeighbours)
          .forEach(neighbour -> ladders.add(StrikeLadder.of(key, neighbour)));
    }
    return ladders;
  }

  private boolean strikesOverlap(String root) {
    return effectiveNotices.from(root).stream()
        .anyMatch(step -> step.terms().keepsRoot() && EffectiveNotices.movesStrikes(step));
  }

  /**
   * Whether contracts moved into a root as others left it, or later: ABC to ABC1 and ABC1 to ABC2.
   */
  private boolean isReused(String root) {
    return renames(effectiveNotices.from(root))
        .anyMatch(
            out ->
                renames(effectiveNotices.into(root))
                    .anyMatch(in -> !in.effective().isBefore(out.effective())));
  }

  private List<String> reusedNeighbours(String root) {
    return Stream.concat(
            renames(effectiveNotices.from(root)).map(step -> step.terms().newRoot()),
            renames(effectiveNotices.into(root)).map(step -> step.terms().root()))
        .filter(this::isReused)
        .toList();
  }

  private List<Series> distributions(String ticker) {
    return effectiveNotices.sharesOf(ticker).stream()
        .filter(NoticeEffect::leavesOldHolding)
        .map(ShareEffect::newShares)
        .toList();
  }

  private static Stream<AdjustmentStep> renames(List<AdjustmentStep> steps) {
    return steps.stream().filter(step -> !step.terms().keepsRoot());
  }
}
