package org.exdate.reconcile;

import java.time.LocalDate;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.exdate.contract.Venue;

/** Gathers the roots that one side holds. */
final class HeldRoots {
  private record Key(String root, Venue venue) {}

  private final boolean atBroker;
  private final Map<Key, LocalDate> earliestTerms = new HashMap<>();

  HeldRoots(boolean atBroker) {
    this.atBroker = atBroker;
  }

  void add(String root, Venue venue, LocalDate termsDate) {
    earliestTerms.merge(
        new Key(root, venue), termsDate, (one, other) -> one.isBefore(other) ? one : other);
  }

  List<Held> toList() {
    return earliestTerms.entrySet().stream()
        .map(
            entry ->
                new Held(entry.getKey().root(), entry.getKey().venue(), entry.getValue(), atBroker))
        .sorted(Comparator.comparing(Held::root).thenComparing(Held::venue))
        .toList();
  }

  /** The broker's roots, then those that only the clearer holds. */
  static List<Held> merge(List<Held> all) {
    var broker = new HeldRoots(true);
    var clearing = new HeldRoots(false);
    Set<String> atBroker =
        all.stream().filter(Held::atBroker).map(Held::root).collect(Collectors.toSet());
    for (Held held : all) {
      if (held.atBroker() || !atBroker.contains(held.root())) {
        (held.atBroker() ? broker : clearing).add(held.root(), held.venue(), held.termsDate());
      }
    }
    return Stream.concat(broker.toList().stream(), clearing.toList().stream()).toList();
  }
}
