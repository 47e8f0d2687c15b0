package org.exdate.domain.position;

import java.math.BigDecimal;
import org.exdate.domain.contract.Decimals;
import org.jspecify.annotations.Nullable;

/**
 * A signed net count, with its long part where the file gives long and short apart.
 *
 * @param longs null where only the net is known
 */
public record Quantity(BigDecimal net, @Nullable BigDecimal longs) {
  public Quantity {
    net = Decimals.canonical(net);
    longs = Decimals.canonicalOrNull(longs);
  }

  public static Quantity ofNet(BigDecimal net) {
    return new Quantity(net, null);
  }

  public static Quantity ofGross(BigDecimal longs, BigDecimal shorts) {
    return new Quantity(longs.subtract(shorts), longs);
  }

  public @Nullable BigDecimal shorts() {
    return longs == null ? null : longs.subtract(net);
  }

  /** The sum is gross only if both parts are. */
  public Quantity plus(Quantity other) {
    return new Quantity(
        net.add(other.net), longs == null || other.longs == null ? null : longs.add(other.longs));
  }

  public Quantity times(BigDecimal factor) {
    return new Quantity(net.multiply(factor), longs == null ? null : longs.multiply(factor));
  }

  /** Whether it is both long and short. */
  public boolean isTwoSided() {
    return longs != null && longs.signum() != 0 && longs.compareTo(net) != 0;
  }

  /** Long 4 and short 4 is a position; 0 and 0 is none. */
  public boolean isZero() {
    return net.signum() == 0 && (longs == null || longs.signum() == 0);
  }

  /** Long and short are compared apart when both give them; otherwise the net is compared. */
  public boolean agreesWith(Quantity other) {
    return net.compareTo(other.net) == 0
        && (longs == null || other.longs == null || longs.compareTo(other.longs) == 0);
  }
}
