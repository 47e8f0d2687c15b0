package org.exdate.engine.adjust;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.exdate.domain.contract.Venue;
import org.exdate.domain.result.HeldRoot;
import org.exdate.engine.match.Codecs;
import org.exdate.support.spill.Codec;
import org.exdate.support.spill.RecordInput;
import org.exdate.support.spill.RecordOutput;
import org.exdate.support.spill.SpillWriter;
import org.exdate.support.spill.Spills;

/** Gathers the roots that one side holds. */
public final class HeldRoots {

  private static final Codec<HeldRoot> CODEC =
      new Codec<>() {
        @Override
        public void write(RecordOutput out, HeldRoot held) {
          out.writeText(held.root());
          Codecs.VENUE.write(out, held.venue());
          out.writeDate(held.termsDate());
          out.writeBoolean(held.atBroker());
        }

        @Override
        public HeldRoot read(RecordInput in) {
          return new HeldRoot(
              in.readText(), Codecs.VENUE.read(in), in.readDate(), in.readBoolean());
        }
      };

  private final boolean atBroker;
  private final Map<Venue, Map<String, LocalDate>> earliestTerms =
      new TreeMap<>(Comparator.comparingInt(Venue::code));

  public HeldRoots(boolean atBroker) {
    this.atBroker = atBroker;
  }

  public void add(String root, Venue venue, LocalDate termsDate) {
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
  public static List<HeldRoot> read(List<Path> files) {
    try (Stream<HeldRoot> all = Spills.read(files, CODEC)) {
      return merge(all.toList());
    }
  }

  /** In order of root and venue. */
  public List<HeldRoot> toList() {
    List<HeldRoot> all = all();
    all.sort((one, other) -> one.root().compareTo(other.root()));
    return all;
  }

  private List<HeldRoot> all() {
    var all = new ArrayList<HeldRoot>();
    earliestTerms.forEach(
        (venue, byRoot) ->
            byRoot.forEach((root, date) -> all.add(new HeldRoot(root, venue, date, atBroker))));
    return all;
  }

  /** The broker's roots, then those that only the clearer holds. */
  public static List<HeldRoot> merge(List<HeldRoot> all) {
    var broker = new HeldRoots(true);
    var clearing = new HeldRoots(false);
    Set<String> atBroker =
        all.stream().filter(HeldRoot::atBroker).map(HeldRoot::root).collect(Collectors.toSet());
    for (HeldRoot held : all) {
      if (held.atBroker() || !atBroker.contains(held.root())) {
        (held.atBroker() ? broker : clearing).add(held.root(), held.venue(), held.termsDate());
      }
    }
    return Stream.concat(broker.toList().stream(), clearing.toList().stream()).toList();
  }
}
