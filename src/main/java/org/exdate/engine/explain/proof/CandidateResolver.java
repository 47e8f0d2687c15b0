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
 * Accepts those of one cause's candidates that are unambiguous and complete.
 *
 * <p>After a 2-for-1 split that the broker missed, its 140 strike matches the clearer's 70, and its
 * 70 matches the clearer's 35. Each candidate uses one side of the 70 key, so the two form a chain,
 * which is accepted or rejected as a whole. A leftover is the side of a key that a chain leaves
 * unexplained while it uses the other.
 */
public enum CandidateResolver {
  /** A chain must account for both sides of every key that it touches. */
  WHOLE(0),
  /**
   * A chain may have one leftover, on a key that disagrees anyway, as when a second error affects
   * one of the strikes. It must not give more breaks than leaving the keys unexplained would.
   */
  ONE_LEFTOVER(1);

  private final int unexplainedAllowed;

  CandidateResolver(int unexplainedAllowed) {
    this.unexplainedAllowed = unexplainedAllowed;
  }

  /** Where several candidates join the same positions, the first one's diagnosis is used. */
  public void resolve(UnmatchedPositions unmatched, List<CandidateMatch> candidates) {
    List<CandidateMatch> fits = candidates.stream().filter(CandidateMatch::fits).toList();
    List<CandidateMatch> nearMisses = candidates.stream().filter(this::missesOnlyInAmount).toList();
    var owners = new IdentityHashMap<SidePosition, CandidateMatch>();
    List<CandidateMatch> unique = unique(this == WHOLE ? withoutIncomplete(fits) : fits);
    unique.forEach(
        candidate -> candidate.positions().forEach(position -> owners.put(position, candidate)));

    var accepted = new ArrayList<List<CandidateMatch>>();
    for (CandidateMatch candidate : unique) {
      if (owners.containsKey(candidate.first())) {
        List<CandidateMatch> chain = takeChain(candidate, owners);
        if (isAcceptable(chain)) {
          chain.forEach(
              link -> link.positions().forEach(position -> position.markExplained(chain)));
          accepted.add(chain);
        }
      }
    }
    unmatched.add(new Attempt(accepted, nearMisses));
  }

  private boolean missesOnlyInAmount(CandidateMatch candidate) {
    if (candidate.fits() || candidate.first().agrees() || candidate.last().agrees()) {
      return false;
    }
    long unexplained =
        candidate.positions().stream()
            .map(SidePosition::opposite)
            .filter(opposite -> opposite != null && !candidate.positions().contains(opposite))
            .count();
    return unexplained == unexplainedAllowed;
  }

  /**
   * Drops the candidates that cannot be part of a complete chain with the same diagnosis, so that
   * they do not make the others look ambiguous.
   */
  private static List<CandidateMatch> withoutIncomplete(List<CandidateMatch> candidates) {
    Map<Diagnosis, Map<SidePosition, List<CandidateMatch>>> claims = new HashMap<>();
    for (CandidateMatch candidate : candidates) {
      for (SidePosition position : candidate.positions()) {
        if (position.opposite() != null) {
          claims
              .computeIfAbsent(candidate.diagnosis(), diagnosis -> new IdentityHashMap<>())
              .computeIfAbsent(position, key -> new ArrayList<>(1))
              .add(candidate);
        }
      }
    }
    Set<CandidateMatch> dropped = Collections.newSetFromMap(new IdentityHashMap<>());
    claims.values().forEach(byPosition -> dropIncomplete(byPosition, dropped));
    return candidates.stream().filter(candidate -> !dropped.contains(candidate)).toList();
  }

  private static void dropIncomplete(
      Map<SidePosition, List<CandidateMatch>> claims, Set<CandidateMatch> dropped) {
    Deque<SidePosition> toCheck = new ArrayDeque<>(claims.keySet());
    for (SidePosition position = toCheck.poll(); position != null; position = toCheck.poll()) {
      if (dropped.containsAll(claims.getOrDefault(position.opposite(), List.of()))) {
        for (CandidateMatch candidate : claims.getOrDefault(position, List.of())) {
          if (dropped.add(candidate)) {
            candidate.positions().stream()
                .map(SidePosition::opposite)
                .filter(Objects::nonNull)
                .forEach(toCheck::add);
          }
        }
      }
    }
  }

  /** The candidates whose positions are not also proposed with different partners. */
  private List<CandidateMatch> unique(List<CandidateMatch> candidates) {
    var first = new IdentityHashMap<SidePosition, CandidateMatch>();
    Set<SidePosition> contested = Collections.newSetFromMap(new IdentityHashMap<>());
    for (CandidateMatch candidate : candidates) {
      for (SidePosition position : candidate.positions()) {
        CandidateMatch rival = first.putIfAbsent(position, candidate);
        if (rival != null && !rival.positions().equals(candidate.positions())) {
          contested.addAll(rival.positions());
          contested.addAll(candidate.positions());
          if (this == WHOLE) {
            rival.hint(Likeness.Doubt.SEVERAL);
            candidate.hint(Likeness.Doubt.SEVERAL);
          }
        }
      }
    }
    if (this == WHOLE) {
      contested.forEach(SidePosition::markContested);
    }
    return candidates.stream()
        .filter(
            candidate ->
                candidate.equals(first.get(candidate.first()))
                    && candidate.positions().stream().noneMatch(contested::contains))
        .toList();
  }

  private static List<CandidateMatch> takeChain(
      CandidateMatch start, Map<SidePosition, CandidateMatch> owners) {
    var chain = new ArrayList<CandidateMatch>(List.of(start));
    start.positions().forEach(owners::remove);
    for (int at = 0; at < chain.size(); at++) {
      for (SidePosition position : chain.get(at).positions()) {
        CandidateMatch next = owners.get(position.opposite());
        if (next != null) {
          next.positions().forEach(owners::remove);
          chain.add(next);
        }
      }
    }
    return List.copyOf(chain);
  }

  private boolean isAcceptable(List<CandidateMatch> chain) {
    Set<SidePosition> positions =
        chain.stream()
            .flatMap(candidate -> candidate.positions().stream())
            .collect(Collectors.toSet());
    List<SidePosition> unexplained =
        positions.stream()
            .map(SidePosition::opposite)
            .filter(position -> position != null && !positions.contains(position))
            .toList();
    long keys = positions.stream().map(SidePosition::key).distinct().count();
    return unexplained.size() <= unexplainedAllowed
        && chain.size() + unexplained.size() <= keys
        && unexplained.stream().noneMatch(SidePosition::agrees)
        && !positions.stream().allMatch(SidePosition::agrees);
  }
}
