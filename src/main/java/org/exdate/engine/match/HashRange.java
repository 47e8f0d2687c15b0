package org.exdate.engine.match;

import java.util.List;
import java.util.stream.Stream;

/** The keys whose stored hashes lie between two bounds, which belong to it. */
record HashRange(long first, long last) {
  static final HashRange ALL = new HashRange(Integer.MIN_VALUE, Integer.MAX_VALUE);

  boolean holds(int hash) {
    return first <= hash && hash <= last;
  }

  boolean isOneHash() {
    return first == last;
  }

  /** The hash gets a range of its own, since it may be that of a key with most of the rows. */
  List<HashRange> cutAround(int hash) {
    return Stream.of(
            new HashRange(first, hash - 1L),
            new HashRange(hash, hash),
            new HashRange(hash + 1L, last))
        .filter(part -> part.first <= part.last)
        .toList();
  }
}
