package org.exdate.engine.match;

import java.util.List;
import java.util.stream.Stream;

/** The keys whose stored hashes lie between two bounds, both included. */
record HashRange(long first, long last) {
  static final HashRange ALL = new HashRange(Integer.MIN_VALUE, Integer.MAX_VALUE);

  boolean holds(int hash) {
    return first <= hash && hash <= last;
  }

  boolean isOneHash() {
    return first == last;
  }

  /**
   * Splits into the hashes below, at and above one. That one stands alone, since a single key may
   * have most of the rows.
   */
  List<HashRange> splitAround(int hash) {
    return Stream.of(
            new HashRange(first, hash - 1L),
            new HashRange(hash, hash),
            new HashRange(hash + 1L, last))
        .filter(part -> part.first <= part.last)
        .toList();
  }
}
