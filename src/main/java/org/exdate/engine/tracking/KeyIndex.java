package org.exdate.engine.tracking;

import java.util.Arrays;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;

/** Finds rows by a fingerprint, in a fraction of the memory that a map of boxed numbers takes. */
final class KeyIndex {
  private static final int NONE = -1;

  private final long[] keys;
  private final int[] firstInBucket;
  private final int[] nextInBucket;

  /** Leaves out the rows whose key is {@link BreakSignature#NO_KEY}. */
  KeyIndex(int rows, IntToLongFunction keyOfRow) {
    keys = new long[rows];
    nextInBucket = new int[rows];
    firstInBucket = new int[rows + 1];
    Arrays.fill(firstInBucket, NONE);
    for (int row = rows - 1; row >= 0; row--) {
      keys[row] = keyOfRow.applyAsLong(row);
      if (keys[row] != BreakSignature.NO_KEY) {
        nextInBucket[row] = firstInBucket[bucket(keys[row])];
        firstInBucket[bucket(keys[row])] = row;
      }
    }
  }

  /** In ascending order. */
  IntStream rowsWith(long key) {
    return IntStream.iterate(
            firstInBucket[bucket(key)], row -> row != NONE, row -> nextInBucket[row])
        .filter(row -> keys[row] == key);
  }

  private int bucket(long key) {
    return Math.floorMod(key, firstInBucket.length);
  }
}
