package org.exdate.engine.explain.proof;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * Decides which of one cause's links stand.
 *
 * <p>On a ladder of strikes, a link may take only one leg of a key that both sides hold, and the
 * next link takes the other. Such links stand or fall together, as a chain. A leg that its chain
 * leaves behind is a loose end.
 */
public enum CandidateResolver {
  /** A chain must account for both sides of every key that it touches. */
  WHOLE(0),
  /**
   * A chain may leave one leg of a key that is broken anyway, as when a second fault sits on a
   * rung. It must not make more breaks than no explanation would.
   */
  ONE_LOOSE_END(1);

  private final int looseEndsAllowed;

  CandidateResolver(int looseEndsAllowed) {
    this.looseEndsAllowed = looseEndsAllowed;
  }

  /** Of links that join the same legs, the first one's reason is given. */
  public void settle(UnmatchedPositions unmatched, List<CandidateMatch> candidates) {
    var owners = new IdentityHashMap<SidePosition, CandidateMatch>();
    List<CandidateMatch> unique = unique(this == WHOLE ? withoutLooseEnds(candidates) : candidates);
    unique.forEach(
        candidate -> candidate.legs().forEach(position -> owners.put(position, candidate)));
    for (CandidateMatch candidate : unique) {
      if (owners.containsKey(candidate.legs().get(0))) {
        List<CandidateMatch> chain = takeChain(candidate, owners);
        if (stands(chain)) {
          chain.forEach(unmatched::accept);
        }
      }
    }
  }

  /** A link that cannot be part of a whole chain of its own reason is no rival to one that can. */
  private static List<CandidateMatch> withoutLooseEnds(List<CandidateMatch> candidates) {
    Map<Diagnosis, Map<SidePosition, List<CandidateMatch>>> claims = new HashMap<>();
    for (CandidateMatch candidate : candidates) {
      for (SidePosition position : candidate.legs()) {
        if (position.opposite() != null) {
          claims
              .computeIfAbsent(candidate.reason(), diagnosis -> new IdentityHashMap<>())
              .computeIfAbsent(position, key -> new ArrayList<>(1))
              .add(candidate);
        }
      }
    }
    Set<CandidateMatch> dropped = Collections.newSetFromMap(new IdentityHashMap<>());
    claims.values().forEach(byLeg -> dropLoose(byLeg, dropped));
    return candidates.stream().filter(candidate -> !dropped.contains(candidate)).toList();
  }

  private static void dropLoose(
      Map<SidePosition, List<CandidateMatch>> claims, Set<CandidateMatch> dropped) {
    Deque<SidePosition> toCheck = new ArrayDeque<>(claims.keySet());
    for (SidePosition position = toCheck.poll(); position != null; position = toCheck.poll()) {
      if (dropped.containsAll(claims.getOrDefault(position.opposite(), List.of()))) {
        for (CandidateMatch candidate : claims.getOrDefault(position, List.of())) {
          if (dropped.add(candidate)) {
            candidate.legs().stream()
                .map(SidePosition::opposite)
                .filter(Objects::nonNull)
                .forEach(toCheck::add);
          }
        }
      }
    }
  }

  /** The links none of whose legs has another partner. */
  private List<CandidateMatch> unique(List<CandidateMatch> candidates) {
    var first = new IdentityHashMap<SidePosition, CandidateMatch>();
    Set<SidePosition> contested = Collections.newSetFromMap(new IdentityHashMap<>());
    for (CandidateMatch candidate : candidates) {
      for (SidePosition position : candidate.legs()) {
        CandidateMatch rival = first.putIfAbsent(position, candidate);
        if (rival != null && !rival.legs().equals(candidate.legs())) {
          contested.addAll(rival.legs());
          contested.addAll(candidate.legs());
        }
      }
    }
    if (this == WHOLE) {
      contested.forEach(SidePosition::markContested);
    }
    return candidates.stream()
        .filter(
            candidate ->
                candidate.equals(first.get(candidate.legs().get(0)))
                    && candidate.legs().stream().noneMatch(contested::contains))
        .toList();
  }

  private static List<CandidateMatch> takeChain(
      CandidateMatch start, Map<SidePosition, CandidateMatch> owners) {
    var chain = new ArrayList<CandidateMatch>(List.of(start));
    start.legs().forEach(owners::remove);
    for (int at = 0; at < chain.size(); at++) {
      for (SidePosition position : chain.get(at).legs()) {
        CandidateMatch next = owners.get(position.opposite());
        if (next != null) {
          next.legs().forEach(owners::remove);
          chain.add(next);
        }
      }
    }
    return chain;
  }

  private boolean stands(List<CandidateMatch> chain) {
    Set<SidePosition> positions =
        chain.stream().flatMap(candidate -> candidate.legs().stream()).collect(Collectors.toSet());
    List<SidePosition> loose =
        positions.stream()
            .map(SidePosition::opposite)
            .filter(position -> position != null && !positions.contains(position))
            .toList();
    long keys = positions.stream().map(SidePosition::key).distinct().count();
    return loose.size() <= looseEndsAllowed
        && chain.size() + loose.size() <= keys
        && loose.stream().noneMatch(SidePosition::agrees)
        && !positions.stream().allMatch(SidePosition::agrees);
  }
}
