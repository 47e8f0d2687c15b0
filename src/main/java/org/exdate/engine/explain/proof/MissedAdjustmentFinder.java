package org.exdate.engine.explain.proof;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;
import org.exdate.domain.breaks.Cause;
import org.exdate.domain.position.Holding;
import org.exdate.domain.position.Quantity;
import org.exdate.domain.position.Side;
import org.jspecify.annotations.Nullable;

/**
 * Applies notices to one side's holdings, and proposes a match wherever that gives exactly what the
 * other side holds.
 */
public final class MissedAdjustmentFinder {
  private final UnmatchedPositions unmatched;
  private final RecencyWindow window;

  public MissedAdjustmentFinder(UnmatchedPositions unmatched, RecencyWindow window) {
    this.unmatched = unmatched;
    this.window = window;
  }

  /**
   * The matches that the wanted paths prove, the likeliest path first, and their near misses.
   *
   * @param behind the side to which the notices are applied
   * @param paths the paths that a holding of that side may have missed
   */
  public List<CandidateMatch> candidates(
      Side behind,
      Function<Holding, List<AdjustmentPath>> paths,
      Predicate<AdjustmentPath> wanted,
      Function<AdjustmentPath, Diagnosis> diagnose) {
    Map<AdjustmentPath, Map<SidePosition, List<SidePosition>>> sourcesByTarget =
        new LinkedHashMap<>();
    unmatched
        .open(behind)
        .forEach(
            position -> {
              for (AdjustmentPath path : paths.apply(position.holding())) {
                SidePosition target = wanted.test(path) ? target(position, path) : null;
                if (target != null) {
                  sourcesByTarget
                      .computeIfAbsent(path, key -> new LinkedHashMap<>())
                      .computeIfAbsent(target, key -> new ArrayList<>(1))
                      .add(position);
                }
              }
            });
    var candidates = new ArrayList<CandidateMatch>();
    for (AdjustmentPath path :
        sourcesByTarget.keySet().stream().sorted(AdjustmentPath.LIKELIEST_FIRST).toList()) {
      Diagnosis diagnosis = diagnose.apply(path);
      requireNonNull(sourcesByTarget.remove(path))
          .forEach(
              (target, sources) -> {
                List<SidePosition> positions = proved(path, sources, target);
                if (!positions.isEmpty() && window.admits(path.first(), positions)) {
                  candidates.add(new CandidateMatch(diagnosis, positions));
                } else if (positions.isEmpty()
                    && sources.size() == 1
                    && !path.first().leavesOldHolding()
                    && window.admits(path.first(), List.of(sources.get(0), target))) {
                  addNearMisses(diagnosis, path, sources.get(0), target, candidates);
                  hintIfPartIsNew(diagnosis, path, sources.get(0), target);
                }
              });
    }
    return candidates;
  }

  /**
   * The broker's positions that this run moved off a series where, as filed, they and the broker's
   * other rows give exactly what the clearer holds. In an account of two brokers, one had adjusted
   * and the other had not.
   */
  public List<CandidateMatch> movedNeedlessly(
      AdjustmentPathFinder paths, Function<AdjustmentPath, Diagnosis> diagnose) {
    var candidates = new ArrayList<CandidateMatch>();
    for (SidePosition moved :
        unmatched.open(Side.BROKER).filter(one -> one.holding().filings().size() == 1).toList()) {
      Holding.Filing filing = moved.holding().filings().get(0);
      if (filing.notices().isEmpty() || filing.key().series().equals(moved.series())) {
        continue;
      }
      SidePosition target =
          unmatched.find(Side.CLEARING, moved.key().withSeries(filing.key().series()));
      SidePosition rest = target == null || !target.isOpen() ? null : target.opposite();
      if (target != null
          && rest != null
          && rest.isOpen()
          && !rest.equals(moved)
          && filing.quantity().plus(rest.quantity()).agreesWith(target.quantity())) {
        var asFiled = new AdjustableState(target.series(), filing.quantity(), null);
        paths.from(target.holding()).stream()
            .filter(path -> path.keepsRoot() && path.notices().equals(filing.notices()))
            .filter(path -> path.applyTo(asFiled).quantity().agreesWith(moved.quantity()))
            .findFirst()
            .ifPresent(
                path ->
                    candidates.add(
                        new CandidateMatch(diagnose.apply(path), List.of(moved, rest, target))));
      }
    }
    return candidates;
  }

  /** One for the position alone, and one for its sum with what its side has in the new series. */
  private static void addNearMisses(
      Diagnosis diagnosis,
      AdjustmentPath path,
      SidePosition source,
      SidePosition target,
      List<CandidateMatch> candidates) {
    BigDecimal moved = path.applyTo(AdjustableState.of(source.holding())).quantity().net();
    candidates.add(CandidateMatch.nearMiss(diagnosis, source, target, moved));
    SidePosition held = target.opposite();
    if (held != null && held.isOpen() && !held.equals(source)) {
      candidates.add(
          new CandidateMatch(
              diagnosis, List.of(source, held, target), moved.add(held.quantity().net())));
    }
  }

  /**
   * The old series is listed again after a notice, so a late side may hold old contracts and new
   * trades as one position. No file shows which are which, so this is only a hint.
   */
  private static void hintIfPartIsNew(
      Diagnosis diagnosis, AdjustmentPath path, SidePosition source, SidePosition target) {
    SidePosition newTrades = source.opposite();
    boolean late =
        diagnosis.cause() == Cause.NOT_ADJUSTED_AT_BROKER
            || diagnosis.cause() == Cause.NOT_ADJUSTED_AT_CLEARING;
    if (!late || newTrades == null || source.agrees() || !target.isAlone()) {
      return;
    }
    var old =
        new AdjustableState(
            source.series(),
            Quantity.ofNet(source.quantity().net().subtract(newTrades.quantity().net())),
            source.holding().multiplier());
    if (path.applyTo(old).quantity().agreesWith(target.quantity())) {
      CandidateMatch.of(diagnosis, source, target).hint(Likeness.Doubt.PART);
    }
  }

  /** Whether a notice turns one position into the other, even if that candidate was rejected. */
  public boolean turnsInto(SidePosition old, SidePosition now, AdjustmentPathFinder paths) {
    return paths.from(old.holding()).stream()
        .anyMatch(
            path -> {
              AdjustableState moved = path.applyTo(AdjustableState.of(old.holding()));
              return moved.series().canBe(now.series())
                  && moved.quantity().agreesWith(now.quantity())
                  && window.admits(path.first(), List.of(old, now));
            });
  }

  /**
   * The other side's position that a path leads to; for a distribution, its position in the new
   * shares.
   */
  private @Nullable SidePosition target(SidePosition position, AdjustmentPath path) {
    AdjustableState old = AdjustableState.of(position.holding());
    AdjustableState now = path.applyTo(old);
    if (now.equals(old)
        || path.wasAppliedTo(position.holding())
        || (path.first().leavesOldHolding() && !position.agrees())) {
      return null;
    }
    Side ahead = position.side().other();
    SidePosition target = unmatched.find(ahead, position.key().withSeries(now.series()));
    boolean fits =
        target != null && target.isOpen() && target.holding().venue().admits(path.first().market());
    return fits
            && (!now.series().equals(old.series())
                || settlesMultiplier(now, requireNonNull(target)))
        ? target
        : null;
  }

  /** Where the contract stays the same, a difference in multiplier must not go unreported. */
  private static boolean settlesMultiplier(AdjustableState now, SidePosition target) {
    BigDecimal multiplier = now.multiplier();
    List<BigDecimal> stated = target.holding().multipliers();
    return multiplier == null || stated.isEmpty() || stated.equals(List.of(multiplier));
  }

  /**
   * The positions that make up the break, or none if the counts do not add up. Holdings that end in
   * one series are summed, with any that their side already has in that series.
   */
  private static List<SidePosition> proved(
      AdjustmentPath path, List<SidePosition> sources, SidePosition target) {
    Quantity moved =
        sources.stream()
            .map(position -> path.applyTo(AdjustableState.of(position.holding())).quantity())
            .reduce(Quantity::plus)
            .orElseThrow();
    var positions =
        new ArrayList<SidePosition>(path.first().leavesOldHolding() ? List.of() : sources);
    SidePosition alreadyHeld = target.opposite();
    boolean hasAlreadyHeld =
        alreadyHeld != null && alreadyHeld.isOpen() && !sources.contains(alreadyHeld);
    // Where the clearer has none of a distribution's new shares, nothing shows a second adjustment.
    if (path.first().leavesOldHolding()
        && (alreadyHeld == null
            ? target.side() == Side.BROKER
            : path.wasAppliedTo(alreadyHeld.holding()))) {
      return List.of();
    }
    if (hasAlreadyHeld
        && moved.plus(requireNonNull(alreadyHeld).quantity()).agreesWith(target.quantity())) {
      positions.add(alreadyHeld);
    } else if (!moved.agreesWith(target.quantity())) {
      return List.of();
    }
    positions.add(target);
    return List.copyOf(positions);
  }
}
