package org.exdate.explain;

import java.time.LocalDate;
import java.util.Comparator;
import org.exdate.contract.PositionKey;
import org.exdate.contract.PutCall;
import org.jspecify.annotations.Nullable;

/** One account's series of a root that differ only in strike. */
record Ladder(String account, String root, @Nullable LocalDate expiry, @Nullable PutCall putCall) {
  static Ladder of(PositionKey key) {
    return of(key, key.series().root());
  }

  static Ladder of(PositionKey key, String root) {
    return new Ladder(key.account(), root, key.series().expiry(), key.series().putCall());
  }

  /** An order that holds the legs of one ladder equal, where roots are compared as given. */
  static Comparator<Leg> order(Comparator<String> roots) {
    return Comparator.comparing((Leg leg) -> leg.key().account())
        .thenComparing(leg -> leg.series().root(), roots)
        .thenComparing(
            leg -> leg.series().expiry(), Comparator.nullsFirst(Comparator.naturalOrder()))
        .thenComparing(
            leg -> leg.series().putCall(), Comparator.nullsFirst(Comparator.naturalOrder()));
  }
}
