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
 * Picks the pairs that agree and yet may be part of a fault or its proof: a rung whose old holding
 * equals its new one, and the shares that a distribution was paid on.
 */
final class RelevantMatches {
  private final EffectiveNotices inForce;

  RelevantMatches(EffectiveNotices inForce) {
    this.inForce = inForce;
  }

  boolean covers(String root) {
    return !inForce.from(root).isEmpty()
        && (strikesOverlap(root) || isReused(root) || !distributions(root).isEmpty());
  }

  List<PositionPair> needed(List<PositionPair> unmatched, Supplier<Stream<PositionPair>> agreeing) {
    Set<StrikeLadder> ladders = brokenLadders(unmatched);
    Set<PositionKey> shares =
        unmatched.stream()
            .map(PositionPair::key)
            .filter(key -> key.series().kind() == Series.Kind.SHARE)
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

  /** A chain through a rung that agrees has a broken key at each end. */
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
    return inForce.from(root).stream()
        .anyMatch(step -> step.terms().keepsRoot() && EffectiveNotices.movesStrikes(step));
  }

  /**
   * Whether contracts moved into a root as others left it, or later: ABC to ABC1 and ABC1 to ABC2.
   */
  private boolean isReused(String root) {
    return renames(inForce.from(root))
        .anyMatch(
            out ->
                renames(inForce.into(root))
                    .anyMatch(in -> !in.effective().isBefore(out.effective())));
  }

  private List<String> reusedNeighbours(String root) {
    return Stream.concat(
            renames(inForce.from(root)).map(step -> step.terms().newRoot()),
            renames(inForce.into(root)).map(step -> step.terms().root()))
        .filter(this::isReused)
        .toList();
  }

  private List<Series> distributions(String ticker) {
    return inForce.sharesOf(ticker).stream()
        .filter(NoticeEffect::leavesOldHolding)
        .map(ShareEffect::newShares)
        .toList();
  }

  private static Stream<AdjustmentStep> renames(List<AdjustmentStep> steps) {
    return steps.stream().filter(step -> !step.terms().keepsRoot());
  }
}
