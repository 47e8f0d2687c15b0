package org.exdate.reconcile;

import org.jspecify.annotations.Nullable;

/**
 * A map by root, for the look-up that every row makes. It is flat because a {@code HashMap}'s nodes
 * lie far apart in memory, and fetching them cost more than reading the row.
 */
final class RootTable<T> {
  private int[] hashes = new int[64];
  private @Nullable String[] roots = new String[hashes.length];
  private @Nullable Object[] values = new Object[hashes.length];
  private int size;

  @SuppressWarnings("unchecked") // Only put fills the array.
  @Nullable T get(String root) {
    return (T) values[placeOf(root)];
  }

  void put(String root, T value) {
    if (2 * size >= roots.length) {
      grow();
    }
    store(root, value);
  }

  private void store(String root, @Nullable Object value) {
    int place = placeOf(root);
    size += roots[place] == null ? 1 : 0;
    hashes[place] = root.hashCode();
    roots[place] = root;
    values[place] = value;
  }

  private int placeOf(String root) {
    int hash = root.hashCode();
    int mask = roots.length - 1;
    int place = (hash * 0x9E3779B9) >>> Integer.numberOfLeadingZeros(mask);
    while (roots[place] != null && (hashes[place] != hash || !root.equals(roots[place]))) {
      place = (place + 1) & mask;
    }
    return place;
  }

  private void grow() {
    @Nullable String[] oldRoots = roots;
    @Nullable Object[] oldValues = values;
    hashes = new int[4 * oldRoots.length];
    roots = new String[hashes.length];
    values = new Object[hashes.length];
    size = 0;
    for (int place = 0; place < oldRoots.length; place++) {
      String root = oldRoots[place];
      if (root != null) {
        store(root, oldValues[place]);
      }
    }
  }
}
