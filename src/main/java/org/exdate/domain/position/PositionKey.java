package org.exdate.domain.position;

import org.exdate.domain.contract.Series;

/** What identifies a position. Rows with one key are summed. */
public record PositionKey(String account, Series series) implements Comparable<PositionKey> {
  @Override
  public int compareTo(PositionKey other) {
    int byAccount = account.compareTo(other.account);
    return byAccount != 0 ? byAccount : series.compareTo(other.series);
  }
}
