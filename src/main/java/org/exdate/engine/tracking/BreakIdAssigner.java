package org.exdate.engine.tracking;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.time.LocalDate;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.RandomAccess;
import java.util.Set;
import org.exdate.domain.breaks.Break;
import org.exdate.domain.breaks.FormerId;
import org.exdate.domain.breaks.Holders;
import org.exdate.domain.breaks.TrackedBreak;
import org.jspecify.annotations.Nullable;

/** The ids, first-seen dates and states of one day's breaks, by index. */
final class BreakIdAssigner {
  private final String day;
  private final @Nullable String[] ids;
  private final @Nullable String[] states;
  private final LocalDate[] firstSeen;
  private final Set<String> given = new HashSet<>();
  private final Map<Integer, List<FormerId>> formerIds = new HashMap<>();

  BreakIdAssigner(LocalDate day, int size) {
    this.day = day.toString();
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
    if (!sameBreak.formerIds().isEmpty() && sameBreak.id().equals(ids[index])) {
      formerIds.computeIfAbsent(index, key -> new ArrayList<>()).addAll(sameBreak.formerIds());
    }
  }

  /**
   * Frees a break to take its id of the previous day, which has the age. The id that an earlier run
   * of this day gave it, before a file was mended or a notice came, is kept as a former one.
   */
  void preferEarlierId(int index, OpenBreak earlier) {
    String id = ids[index];
    if (id != null && !given.contains(earlier.id())) {
      formerIds
          .computeIfAbsent(index, key -> new ArrayList<>())
          .add(new FormerId(id, requireNonNullElse(states[index], ""), ""));
      ids[index] = null;
      states[index] = null;
    }
  }

  private List<FormerId> formerIdsOf(int index, List<FormerId> gathered) {
    var byId = new LinkedHashMap<String, FormerId>();
    for (FormerId former : gathered) {
      byId.putIfAbsent(
          former.id(),
          former.joinedState().isEmpty()
              ? new FormerId(former.id(), former.state(), requireNonNull(states[index]))
              : former);
    }
    byId.remove(ids[index]);
    return List.copyOf(byId.values());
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

        states[i] =
            sharedStates.computeIfAbsent(
                signature.stateText(), text -> Fingerprint.code(day, text));
      }
    }
    formerIds.replaceAll(this::formerIdsOf);
    return new View(
        breaks,
        new PackedIds(ids.length, i -> requireNonNull(ids[i])),
        firstSeen,
        states,
        formerIds);
  }

  private String newId(BreakSignature signature, List<KeyIndex> taken) {
    for (int attempt = 0; ; attempt++) {
      String id = Fingerprint.code(day, Long.toString(signature.key()), Integer.toString(attempt));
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
    private final Map<Integer, List<FormerId>> formerIds;

    View(
        List<Break> breaks,
        PackedIds ids,
        LocalDate[] firstSeen,
        @Nullable String[] states,
        Map<Integer, List<FormerId>> formerIds) {
      this.formerIds = formerIds;
      this.breaks = breaks;
      this.ids = ids;
      this.firstSeen = firstSeen;
      this.states = states;
    }

    @Override
    public TrackedBreak get(int index) {
      return new TrackedBreak(
          ids.get(index),
          firstSeen[index],
          requireNonNull(states[index]),
          breaks.get(index),
          Holders.NONE,
          null,
          formerIds.getOrDefault(index, List.of()));
    }

    @Override
    public int size() {
      return breaks.size();
    }
  }
}
