package org.exdate.engine.explain.chance;

import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.Set;
import java.util.stream.Stream;
import org.exdate.domain.position.Holding;
import org.exdate.engine.explain.proof.CandidateMatch;

/**
 * Which holdings some cause could pair. In a crowded book most chance pairs take a position from
 * its true partner, so a pair is much safer if neither of its positions fits another.
 */
final class Rivals {
  private final IdentityHashMap<Holding, Holding> firstPartners = new IdentityHashMap<>();
  private final Set<Holding> withSeveral = Collections.newSetFromMap(new IdentityHashMap<>());

  Rivals(Stream<CandidateMatch> proposals) {
    proposals
        .filter(CandidateMatch::fits)
        .forEach(
            fit -> {
              add(fit.first().holding(), fit.last().holding());
              add(fit.last().holding(), fit.first().holding());
            });
  }

  private void add(Holding holding, Holding partner) {
    Holding first = firstPartners.putIfAbsent(holding, partner);
    if (first != null && !first.key().equals(partner.key())) {
      withSeveral.add(holding);
    }
  }

  /** Whether either end of a pair also fits a position that is not the other end. */
  boolean contest(CandidateMatch pair) {
    return hasOther(pair.first().holding(), pair.last().holding())
        || hasOther(pair.last().holding(), pair.first().holding());
  }

  private boolean hasOther(Holding holding, Holding partner) {
    Holding first = firstPartners.get(holding);
    return first != null && (!first.key().equals(partner.key()) || withSeveral.contains(holding));
  }
}
