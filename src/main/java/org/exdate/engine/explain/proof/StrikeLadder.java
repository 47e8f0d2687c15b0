package org.exdate.engine.explain.proof;

import java.time.LocalDate;
import java.util.Comparator;
import org.exdate.domain.contract.PutCall;
import org.exdate.domain.position.PositionKey;
import org.jspecify.annotations.Nullable;

/** One account's series of a root that differ only in strike. */
public record StrikeLadder(
    String account, String root, @Nullable LocalDate expiry, @Nullable PutCall putCall) {
  public static StrikeLadder of(PositionKey key) {
    return of(key, key.series().root());
  }

  public static StrikeLadder of(PositionKey key, String root) {
    return new StrikeLadder(key.account(), root, key.series().expiry(), key.series().putCall());
  }

  /**
   * A comparator under which the positions of one ladder are equal. {@code roots} compares their
   * roots.
   */
  public static Comparator<SidePosition> order(Comparator<String> roots) {
    return Comparator.comparing((SidePosition position) -> position.key().account())
        .thenComparing(position -> position.series().root(), roots)
        .thenComparing(
            position -> position.series().expiry(),
            Comparator.nullsFirst(Comparator.naturalOrder()))
        .thenComparing(
            position -> position.series().putCall(),
            Comparator.nullsFirst(Comparator.naturalOrder()));
  }
}
