package org.exdate.explain;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.exdate.adjust.Step;
import org.exdate.contract.Venue;
import org.exdate.match.Holding;
import org.jspecify.annotations.Nullable;

/** Finds the routes that a holding could take through the notices in force. */
final class Routes {
  private final InForce inForce;
  private final Window window;
  private final Map<String, List<Change>> changes = new HashMap<>();
  private final Map<String, List<Route>> starts = new HashMap<>();
  private final Map<String, List<Route>> remainders = new HashMap<>();

  Routes(InForce inForce, Window window) {
    this.inForce = inForce;
    this.window = window;
  }

  /** Every run of whole notices that starts from the holding. */
  List<Route> from(Holding holding) {
    var routes = new ArrayList<Route>();
    for (Route start :
        touching(holding, starts.computeIfAbsent(holding.key().series().root(), this::startsOf))) {
      Route route = start;
      routes.add(route);
      Stake stake = start.applyTo(Stake.of(holding));
      for (Change next = after(start.first(), stake); next != null; next = after(next, stake)) {
        route = route.then(next);
        routes.add(route);
        stake = next.applyTo(stake);
      }
    }
    return routes;
  }

  /** What may be left to do of a notice, if the holding has had a part of it. */
  List<Route> remaindersFor(Holding holding) {
    return touching(
        holding, remainders.computeIfAbsent(holding.key().series().root(), this::remaindersOf));
  }

  private @Nullable Change after(Change last, Stake stake) {
    if (last.leavesOldHolding()) {
      return null;
    }
    for (Change next : changesOf(stake.series().root())) {
      if (next.effective().isAfter(last.effective())
          && !next.leavesOldHolding()
          && next.touches(stake.series(), Venue.of(last.market()))) {
        return next;
      }
    }
    return null;
  }

  private List<Change> changesOf(String root) {
    return changes.computeIfAbsent(
        root,
        key ->
            Stream.<Change>concat(
                    inForce.from(root).stream()
                        .map(ContractChange::new)
                        .filter(ContractChange::showsInPositions),
                    inForce.sharesOf(root).stream())
                .sorted(Comparator.comparing(Change::effective))
                .toList());
  }

  private List<Route> startsOf(String root) {
    return recent(changesOf(root).stream());
  }

  private List<Route> remaindersOf(String root) {
    Stream<Step> renamedInto =
        inForce.into(root).stream().filter(step -> !step.terms().keepsRoot());
    return recent(
        Stream.concat(inForce.from(root).stream(), renamedInto)
            .flatMap(step -> new ContractChange(step).remainders().stream()));
  }

  private List<Route> recent(Stream<Change> firstChanges) {
    return firstChanges
        .filter(window::admitsAny)
        .map(change -> new Route(List.of(change)))
        .toList();
  }

  private static List<Route> touching(Holding holding, List<Route> routes) {
    return routes.isEmpty()
        ? routes
        : routes.stream()
            .filter(route -> route.first().touches(holding.key().series(), holding.venue()))
            .toList();
  }
}
