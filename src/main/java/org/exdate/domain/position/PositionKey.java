package org.exdate.domain.position;

import java.math.BigDecimal;
import org.exdate.domain.contract.Series;
import org.jspecify.annotations.Nullable;

/**
 * What identifies a position. A single row's key has no placement; matching gives each position the
 * one that its rows state between them.
 */
public record PositionKey(String account, Series series, Placement placement)
    implements Comparable<PositionKey> {
  public PositionKey(String account, Series series) {
    this(account, series, Placement.UNSTATED);
  }

  public PositionKey withSeries(Series newSeries) {
    return new PositionKey(account, newSeries, placement);
  }

  public PositionKey withSize(@Nullable BigDecimal size) {
    return new PositionKey(account, series, placement.withSize(size));
  }

  /** Equal for all keys that {@link #canBe} one another. */
  public PositionKey family() {
    return new PositionKey(account, series.family());
  }

  /** Whether nothing that both state tells them apart. */
  public boolean canBe(PositionKey other) {
    return account.equals(other.account)
        && series.canBe(other.series)
        && placement.canBe(other.placement);
  }

  @Override
  public int compareTo(PositionKey other) {
    int order = account.compareTo(other.account);
    order = order != 0 ? order : series.compareTo(other.series);
    return order != 0 ? order : placement.compareTo(other.placement);
  }
}
