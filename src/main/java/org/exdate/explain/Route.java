package org.exdate.explain;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.exdate.match.Holding;

/** Changes that follow one another, which one side may have missed. */
record Route(List<Change> changes) {
  /** Of two routes that prove the same, the shorter is named, and then the later. */
  static final Comparator<Route> LIKELIEST_FIRST =
      Comparator.comparingInt((Route route) -> route.changes.size())
          .thenComparing(route -> route.first().effective(), Comparator.reverseOrder());

  Change first() {
    return changes.get(0);
  }

  Route then(Change next) {
    return new Route(Stream.concat(changes.stream(), Stream.of(next)).toList());
  }

  boolean keepsRoot() {
    return changes.stream().allMatch(Change::keepsRoot);
  }

  Stake applyTo(Stake old) {
    Stake now = old;
    for (Change change : changes) {
      now = change.applyTo(now);
    }
    return now;
  }

  List<String> notices() {
    return changes.stream().map(change -> change.notice().number()).distinct().toList();
  }

  /** Whether this run itself applied any of it to the holding. */
  boolean wasAppliedTo(Holding holding) {
    return !holding.filings().isEmpty() && !Collections.disjoint(holding.notices(), notices());
  }

  /** {@code notice 123 (effective 2030-01-07: count x 2, strike / 2)}. */
  @Override
  public String toString() {
    return changes.stream()
        .map(
            change ->
                "notice "
                    + change.notice().number()
                    + " (effective "
                    + change.effective()
                    + ": "
                    + change.terms()
                    + ")")
        .collect(Collectors.joining(" and then "));
  }
}
