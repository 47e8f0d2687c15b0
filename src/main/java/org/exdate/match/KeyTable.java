package org.exdate.match;

import java.util.Arrays;
/** Numbers distinct keys from 0, by their bytes, with no object for each. */
final class KeyTable {
  static final int FULL = -1;

  private static final int USUAL_KEY_BYTES = 24;

  private final int maxKeys;
  private final int maxKeyBytes;

  /** Open addressing: a key's hash in the high half and its number plus one in the low, or 0. */
  private long[] slots;

  /** Key n is {@code keys[starts[n]..starts[n + 1]]}. */
  private int[] starts;

  private byte[] keys;
  private int size;

  KeyTable(int expectedKeys, int maxKeys) {
    this.maxKeys = maxKeys;
    maxKeyBytes = 2 * USUAL_KEY_BYTES * maxKeys;
    slots = new long[4 * Integer.highestOneBit(expectedKeys)];
    starts = new int[slots.length / 2 + 1];
    keys = new byte[USUAL_KEY_BYTES * expectedKeys];
  }

  int size() {
    return size;
  }

  /**
   * The number of the row's key, which is added if it is new; or {@link #FULL}. A key whose hash is
   * already here always gets in, since no split by hash could part the two.
   */
  int numberOf(StoredRow row) {
    int mask = slots.length - 1;
    int place = row.hash() & mask;
    boolean hashIsNew = true;
    for (long slot = slots[place]; slot != 0; slot = slots[place]) {
      if (hashIn(slot) == row.hash()) {
        int number = (int) slot - 1;
        if (row.keyEquals(keys, starts[number], starts[number + 1] - starts[number])) {
          return number;
        }
        hashIsNew = false;
      }
      place = (place + 1) & mask;
    }
    return hashIsNew && (size >= maxKeys || starts[size] >= maxKeyBytes) ? FULL : add(row, place);
  }

  private int add(StoredRow row, int place) {
    if (size + 1 == starts.length) {
      grow();
      return numberOf(row);
    }
    int start = starts[size];
    int end = start + row.keyLength();
    if (end > keys.length) {
      keys = Arrays.copyOf(keys, end + end / 2);
    }
    row.copyKey(keys, start);
    starts[++size] = end;
    slots[place] = ((long) row.hash() << Integer.SIZE) | size;
    return size - 1;
  }

  private void grow() {
    long[] old = slots;
    slots = new long[2 * old.length];
    starts = Arrays.copyOf(starts, slots.length / 2 + 1);
    int mask = slots.length - 1;
    for (long slot : old) {
      if (slot != 0) {
        int place = hashIn(slot) & mask;
        while (slots[place] != 0) {
          place = (place + 1) & mask;
        }
        slots[place] = slot;
      }
    }
  }

  private static int hashIn(long slot) {
    return (int) (slot >>> Integer.SIZE);
  }
}
