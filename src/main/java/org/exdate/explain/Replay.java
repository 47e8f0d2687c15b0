package org.exdate.explain;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;
import org.exdate.contract.PositionKey;
import org.exdate.contract.Quantity;
import org.exdate.match.Holding;
import org.exdate.match.Side;
import org.jspecify.annotations.Nullable;

/**
 * Applies notices to one side's holdings, and links them to the other side's where the result is
 * exactly that.
 */
final class Replay {
  private final Book book;
  private final Window window;

  Replay(Book book, Window window) {
    this.book = book;
    this.window = window;
  }

  /**
   * @param behind the side to which the routes are applied
   * @param routes those that a holding of that side may have missed
   */
  List<Link> links(
      Side behind,
      Function<Holding, List<Route>> routes,
      Predicate<Route> wanted,
      Function<Route, Reason> reasons) {
    Map<Route, Map<Leg, List<Leg>>> arrivals = new LinkedHashMap<>();
    book.open(behind)
        .forEach(
            leg -> {
              for (Route route : routes.apply(leg.holding())) {
                Leg target = wanted.test(route) ? target(leg, route) : null;
                if (target != null) {
                  arrivals
                      .computeIfAbsent(route, key -> new LinkedHashMap<>())
                      .computeIfAbsent(target, key -> new ArrayList<>(1))
                      .add(leg);
                }
              }
            });
    var links = new ArrayList<Link>();
    for (Route route : arrivals.keySet().stream().sorted(Route.LIKELIEST_FIRST).toList()) {
      Reason reason = reasons.apply(route);
      requireNonNull(arrivals.remove(route))
          .forEach(
              (target, movers) -> {
                List<Leg> legs = proved(route, movers, target);
                if (!legs.isEmpty() && window.admits(route.first(), legs)) {
                  links.add(new Link(reason, legs));
                }
              });
    }
    return links;
  }

  /** Whether a notice turns one leg into the other, even if that link did not stand. */
  boolean leads(Leg old, Leg now, Routes routes) {
    return routes.from(old.holding()).stream()
        .anyMatch(
            route -> {
              Stake moved = route.applyTo(Stake.of(old.holding()));
              return moved.series().equals(now.series())
                  && moved.quantity().agreesWith(now.quantity())
                  && window.admits(route.first(), List.of(old, now));
            });
  }

  /**
   * The leg of the other side that a route leads to; for a distribution, that of its new shares.
   */
  private @Nullable Leg target(Leg leg, Route route) {
    Stake old = Stake.of(leg.holding());
    Stake now = route.applyTo(old);
    if (now.equals(old)
        || route.wasAppliedTo(leg.holding())
        || (route.first().leavesOldHolding() && !leg.agrees())) {
      return null;
    }
    Side ahead = leg.side() == Side.BROKER ? Side.CLEARING : Side.BROKER;
    Leg target = book.find(ahead, new PositionKey(leg.key().account(), now.series()));
    boolean fits =
        target != null
            && target.isOpen()
            && target.holding().venue().admits(route.first().market());
    return fits
            && (!now.series().equals(old.series())
                || settlesMultiplier(now, requireNonNull(target)))
        ? target
        : null;
  }

  /** Where the contract stays the same, a difference in multiplier must not go unreported. */
  private static boolean settlesMultiplier(Stake now, Leg target) {
    BigDecimal multiplier = now.multiplier();
    List<BigDecimal> stated = target.holding().multipliers();
    return multiplier == null || stated.isEmpty() || stated.equals(List.of(multiplier));
  }

  /**
   * The legs of the fault, or none if the counts do not add up. Holdings that meet are summed, and
   * so is one that their side already has under the new terms.
   */
  private static List<Leg> proved(Route route, List<Leg> movers, Leg target) {
    Quantity moved =
        movers.stream()
            .map(leg -> route.applyTo(Stake.of(leg.holding())).quantity())
            .reduce(Quantity::plus)
            .orElseThrow();
    var legs = new ArrayList<Leg>(route.first().leavesOldHolding() ? List.of() : movers);
    Leg resident = target.opposite();
    boolean hasResident = resident != null && resident.isOpen() && !movers.contains(resident);
    // Where the clearer has none of a distribution's new shares, nothing shows a second adjustment.
    if (route.first().leavesOldHolding()
        && (resident == null
            ? target.side() == Side.BROKER
            : route.wasAppliedTo(resident.holding()))) {
      return List.of();
    }
    if (hasResident
        && moved.plus(requireNonNull(resident).quantity()).agreesWith(target.quantity())) {
      legs.add(resident);
    } else if (!moved.agreesWith(target.quantity())) {
      return List.of();
    }
    legs.add(target);
    return List.copyOf(legs);
  }
}
