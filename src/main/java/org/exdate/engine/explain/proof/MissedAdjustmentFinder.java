package org.exdate.engine.explain.proof;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;
import org.exdate.domain.position.Holding;
import org.exdate.domain.position.PositionKey;
import org.exdate.domain.position.Quantity;
import org.exdate.domain.position.Side;
import org.jspecify.annotations.Nullable;

/**
 * Applies notices to one side's holdings, and links them to the other side's where the result is
 * exactly that.
 */
public final class MissedAdjustmentFinder {
  private final UnmatchedPositions unmatched;
  private final RecencyWindow window;

  public MissedAdjustmentFinder(UnmatchedPositions unmatched, RecencyWindow window) {
    this.unmatched = unmatched;
    this.window = window;
  }

  /**
   * @param behind the side to which the routes are applied
   * @param routes those that a holding of that side may have missed
   */
  public List<CandidateMatch> links(
      Side behind,
      Function<Holding, List<AdjustmentPath>> paths,
      Predicate<AdjustmentPath> wanted,
      Function<AdjustmentPath, Diagnosis> reasons) {
    Map<AdjustmentPath, Map<SidePosition, List<SidePosition>>> arrivals = new LinkedHashMap<>();
    unmatched
        .open(behind)
        .forEach(
            position -> {
              for (AdjustmentPath path : paths.apply(position.holding())) {
                SidePosition target = wanted.test(path) ? target(position, path) : null;
                if (target != null) {
                  arrivals
                      .computeIfAbsent(path, key -> new LinkedHashMap<>())
                      .computeIfAbsent(target, key -> new ArrayList<>(1))
                      .add(position);
                }
              }
            });
    var candidates = new ArrayList<CandidateMatch>();
    for (AdjustmentPath path :
        arrivals.keySet().stream().sorted(AdjustmentPath.LIKELIEST_FIRST).toList()) {
      Diagnosis diagnosis = reasons.apply(path);
      requireNonNull(arrivals.remove(path))
          .forEach(
              (target, movers) -> {
                List<SidePosition> positions = proved(path, movers, target);
                if (!positions.isEmpty() && window.admits(path.first(), positions)) {
                  candidates.add(new CandidateMatch(diagnosis, positions));
                }
              });
    }
    return candidates;
  }

  /** Whether a notice turns one leg into the other, even if that link did not stand. */
  public boolean leads(SidePosition old, SidePosition now, AdjustmentPathFinder paths) {
    return paths.from(old.holding()).stream()
        .anyMatch(
            path -> {
              AdjustableState moved = path.applyTo(AdjustableState.of(old.holding()));
              return moved.series().equals(now.series())
                  && moved.quantity().agreesWith(now.quantity())
                  && window.admits(path.first(), List.of(old, now));
            });
  }

  /**
   * The leg of the other side that a route leads to; for a distribution, that of its new shares.
   */
  private @Nullable SidePosition target(SidePosition position, AdjustmentPath path) {
    AdjustableState old = AdjustableState.of(position.holding());
    AdjustableState now = path.applyTo(old);
    if (now.equals(old)
        || path.wasAppliedTo(position.holding())
        || (path.first().leavesOldHolding() && !position.agrees())) {
      return null;
    }
    Side ahead = position.side() == Side.BROKER ? Side.CLEARING : Side.BROKER;
    SidePosition target =
        unmatched.find(ahead, new PositionKey(position.key().account(), now.series()));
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
   * The legs of the fault, or none if the counts do not add up. Holdings that meet are summed, and
   * so is one that their side already has under the new terms.
   */
  private static List<SidePosition> proved(
      AdjustmentPath path, List<SidePosition> movers, SidePosition target) {
    Quantity moved =
        movers.stream()
            .map(position -> path.applyTo(AdjustableState.of(position.holding())).quantity())
            .reduce(Quantity::plus)
            .orElseThrow();
    var positions =
        new ArrayList<SidePosition>(path.first().leavesOldHolding() ? List.of() : movers);
    SidePosition resident = target.opposite();
    boolean hasResident = resident != null && resident.isOpen() && !movers.contains(resident);
    // Where the clearer has none of a distribution's new shares, nothing shows a second adjustment.
    if (path.first().leavesOldHolding()
        && (resident == null
            ? target.side() == Side.BROKER
            : path.wasAppliedTo(resident.holding()))) {
      return List.of();
    }
    if (hasResident
        && moved.plus(requireNonNull(resident).quantity()).agreesWith(target.quantity())) {
      positions.add(resident);
    } else if (!moved.agreesWith(target.quantity())) {
      return List.of();
    }
    positions.add(target);
    return List.copyOf(positions);
  }
}
