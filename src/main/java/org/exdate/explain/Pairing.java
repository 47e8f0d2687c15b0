package org.exdate.explain;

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
enum Pairing {
  /** A chain must account for both sides of every key that it touches. */
  WHOLE(0),
  /**
   * A chain may leave one leg of a key that is broken anyway, as when a second fault sits on a
   * rung. It must not make more breaks than no explanation would.
   */
  ONE_LOOSE_END(1);

  private final int looseEndsAllowed;

  Pairing(int looseEndsAllowed) {
    this.looseEndsAllowed = looseEndsAllowed;
  }

  /** Of links that join the same legs, the first one's reason is given. */
  void settle(Book book, List<Link> links) {
    var owners = new IdentityHashMap<Leg, Link>();
    List<Link> unique = unique(this == WHOLE ? withoutLooseEnds(links) : links);
    unique.forEach(link -> link.legs().forEach(leg -> owners.put(leg, link)));
    for (Link link : unique) {
      if (owners.containsKey(link.legs().get(0))) {
        List<Link> chain = takeChain(link, owners);
        if (stands(chain)) {
          chain.forEach(book::accept);
        }
      }
    }
  }

  /** A link that cannot be part of a whole chain of its own reason is no rival to one that can. */
  private static List<Link> withoutLooseEnds(List<Link> links) {
    Map<Reason, Map<Leg, List<Link>>> claims = new HashMap<>();
    for (Link link : links) {
      for (Leg leg : link.legs()) {
        if (leg.opposite() != null) {
          claims
              .computeIfAbsent(link.reason(), reason -> new IdentityHashMap<>())
              .computeIfAbsent(leg, key -> new ArrayList<>(1))
              .add(link);
        }
      }
    }
    Set<Link> dropped = Collections.newSetFromMap(new IdentityHashMap<>());
    claims.values().forEach(byLeg -> dropLoose(byLeg, dropped));
    return links.stream().filter(link -> !dropped.contains(link)).toList();
  }

  private static void dropLoose(Map<Leg, List<Link>> claims, Set<Link> dropped) {
    Deque<Leg> toCheck = new ArrayDeque<>(claims.keySet());
    for (Leg leg = toCheck.poll(); leg != null; leg = toCheck.poll()) {
      if (dropped.containsAll(claims.getOrDefault(leg.opposite(), List.of()))) {
        for (Link link : claims.getOrDefault(leg, List.of())) {
          if (dropped.add(link)) {
            link.legs().stream().map(Leg::opposite).filter(Objects::nonNull).forEach(toCheck::add);
          }
        }
      }
    }
  }

  /** The links none of whose legs has another partner. */
  private List<Link> unique(List<Link> links) {
    var first = new IdentityHashMap<Leg, Link>();
    Set<Leg> contested = Collections.newSetFromMap(new IdentityHashMap<>());
    for (Link link : links) {
      for (Leg leg : link.legs()) {
        Link rival = first.putIfAbsent(leg, link);
        if (rival != null && !rival.legs().equals(link.legs())) {
          contested.addAll(rival.legs());
          contested.addAll(link.legs());
        }
      }
    }
    if (this == WHOLE) {
      contested.forEach(Leg::markContested);
    }
    return links.stream()
        .filter(
            link ->
                link.equals(first.get(link.legs().get(0)))
                    && link.legs().stream().noneMatch(contested::contains))
        .toList();
  }

  private static List<Link> takeChain(Link start, Map<Leg, Link> owners) {
    var chain = new ArrayList<Link>(List.of(start));
    start.legs().forEach(owners::remove);
    for (int at = 0; at < chain.size(); at++) {
      for (Leg leg : chain.get(at).legs()) {
        Link next = owners.get(leg.opposite());
        if (next != null) {
          next.legs().forEach(owners::remove);
          chain.add(next);
        }
      }
    }
    return chain;
  }

  private boolean stands(List<Link> chain) {
    Set<Leg> legs =
        chain.stream().flatMap(link -> link.legs().stream()).collect(Collectors.toSet());
    List<Leg> loose =
        legs.stream().map(Leg::opposite).filter(leg -> leg != null && !legs.contains(leg)).toList();
    long keys = legs.stream().map(Leg::key).distinct().count();
    return loose.size() <= looseEndsAllowed
        && chain.size() + loose.size() <= keys
        && loose.stream().noneMatch(Leg::agrees)
        && !legs.stream().allMatch(Leg::agrees);
  }
}
