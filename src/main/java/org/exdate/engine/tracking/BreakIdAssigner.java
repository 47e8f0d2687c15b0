package org.exdate.engine.tracking;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.util.AbstractList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.RandomAccess;
import java.util.Set;
import org.exdate.domain.breaks.Break;
import org.exdate.domain.breaks.TrackedBreak;
import org.exdate.domain.contract.Decimals;
import org.jspecify.annotations.Nullable;

/** The ids, first-seen dates and states of one day's breaks, by index. */
final class BreakIdAssigner {
  private final LocalDate day;
  private final @Nullable String[] ids;
  private final @Nullable String[] states;
  private final LocalDate[] firstSeen;
  private final Set<String> given = new HashSet<>();
  private @Nullable KeyIndex earlierRunIds;

  BreakIdAssigner(LocalDate day, int size) {
    this.day = day;
    ids = new String[size];
    states = new String[size];
    firstSeen = new LocalDate[size];
    Arrays.fill(firstSeen, day);
  }

  void inherit(int index, OpenBreak sameBreak, boolean unchanged) {
    if (ids[index] == null && given.add(sameBreak.id())) {
      ids[index] = sameBreak.id();
    }
    if (unchanged && states[index] == null && sameBreak.id().equals(ids[index])) {
      states[index] = sameBreak.state();
    }
  }

  /**
   * Frees a break to take an id from the previous day. When a rerun merges two breaks of the day's
   * earlier run, as after a late notice, the one from the previous day keeps its id, since it has
   * the age and the notes.
   */
  void preferCarriedId(int index, OpenBreak carried, RunBreaks earlierRun) {
    if (ids[index] == null || given.contains(carried.id())) {
      return;
    }
    if (earlierRunIds == null) {
      earlierRunIds = idsOf(earlierRun);
    }
    if (!isFree(carried.id(), List.of(earlierRunIds))) {
      ids[index] = null;
      states[index] = null;
    }
  }

  void seenSince(int index, LocalDate date) {
    firstSeen[index] = date;
  }

  /**
   * Gives a new id to each break that inherited none, avoiding the ids used in the adjacent runs.
   */
  List<TrackedBreak> complete(
      List<Break> breaks, List<BreakSignature> signatures, List<RunBreaks> adjacentRuns) {
    List<KeyIndex> taken =
        given.size() == ids.length
            ? List.of()
            : adjacentRuns.stream().map(BreakIdAssigner::idsOf).toList();
    var sharedStates = new HashMap<String, String>();
    for (int i = 0; i < ids.length; i++) {
      BreakSignature signature = signatures.get(i);
      if (ids[i] == null) {
        ids[i] = newId(signature, taken);
      }
      if (states[i] == null) {
        String causeAndDifference = signature.cause() + " " + Decimals.text(signature.difference());
        states[i] =
            sharedStates.computeIfAbsent(
                causeAndDifference, text -> Fingerprint.code(day.toString(), text));
      }
    }
    return new View(
        breaks, new PackedIds(ids.length, i -> requireNonNull(ids[i])), firstSeen, states);
  }

  private String newId(BreakSignature signature, List<KeyIndex> taken) {
    for (int attempt = 0; ; attempt++) {
      String id =
          Fingerprint.code(
              day.toString(), Long.toString(signature.key()), Integer.toString(attempt));
      if (isFree(id, taken) && given.add(id)) {
        return id;
      }
    }
  }

  private static KeyIndex idsOf(RunBreaks run) {
    return new KeyIndex(run.breaks().size(), row -> Fingerprint.of(run.breaks().get(row).id()));
  }

  private static boolean isFree(String id, List<KeyIndex> taken) {
    if (taken.isEmpty()) {
      return true;
    }
    long fingerprint = Fingerprint.of(id);
    return taken.stream().allMatch(ids -> ids.rowsWith(fingerprint).findAny().isEmpty());
  }

  private static final class View extends AbstractList<TrackedBreak> implements RandomAccess {
    private final List<Break> breaks;
    private final PackedIds ids;
    private final LocalDate[] firstSeen;
    private final @Nullable String[] states;

    View(List<Break> breaks, PackedIds ids, LocalDate[] firstSeen, @Nullable String[] states) {
      this.breaks = breaks;
      this.ids = ids;
      this.firstSeen = firstSeen;
      this.states = states;
    }

    @Override
    public TrackedBreak get(int index) {
      return new TrackedBreak(
          ids.get(index), firstSeen[index], requireNonNull(states[index]), breaks.get(index));
    }

    @Override
    public int size() {
      return breaks.size();
    }
  }
}
