package org.exdate.reconcile;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.exdate.contract.Venue;
import org.exdate.spill.Codec;
import org.exdate.spill.Codecs;
import org.exdate.spill.RecordInput;
import org.exdate.spill.RecordOutput;
import org.exdate.spill.SpillWriter;
import org.exdate.spill.Spills;

/** Gathers the roots that one side holds. */
final class HeldRoots {

  private static final Codec<Held> CODEC =
      new Codec<>() {
        @Override
        public void write(RecordOutput out, Held held) {
          out.writeText(held.root());
          Codecs.VENUE.write(out, held.venue());
          out.writeDate(held.termsDate());
          out.writeBoolean(held.atBroker());
        }

        @Override
        public Held read(RecordInput in) {
          return new Held(in.readText(), Codecs.VENUE.read(in), in.readDate(), in.readBoolean());
        }
      };

  private final boolean atBroker;
  private final Map<Venue, Map<String, LocalDate>> earliestTerms = new EnumMap<>(Venue.class);

  HeldRoots(boolean atBroker) {
    this.atBroker = atBroker;
  }

  void add(String root, Venue venue, LocalDate termsDate) {
    Map<String, LocalDate> byRoot = earliestTerms.computeIfAbsent(venue, key -> new HashMap<>());
    LocalDate known = byRoot.get(root);
    if (known == null || termsDate.isBefore(known)) {
      byRoot.put(root, termsDate);
    }
  }

  void write(Path file) {
    try (var out = new SpillWriter<>(file, CODEC)) {
      all().forEach(out::add);
      out.commit();
    }
  }

  /** What several tasks wrote, merged. */
  static List<Held> read(List<Path> files) {
    try (Stream<Held> all = Spills.read(files, CODEC)) {
      return merge(all.toList());
    }
  }

  /** In order of root and venue. */
  List<Held> toList() {
    List<Held> all = all();
    all.sort((one, other) -> one.root().compareTo(other.root()));
    return all;
  }

  private List<Held> all() {
    var all = new ArrayList<Held>();
    earliestTerms.forEach(
        (venue, byRoot) ->
            byRoot.forEach((root, date) -> all.add(new Held(root, venue, date, atBroker))));
    return all;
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
