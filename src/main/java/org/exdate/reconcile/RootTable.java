package org.exdate.reconcile;

import org.jspecify.annotations.Nullable;

/**
 * A map by root, for the look-up that every row makes. It is one array because a {@code HashMap}'s
 * nodes lie far apart in memory, and fetching them costs more than reading the row.
 */
final class RootTable<T> {
  /** Open addressing: each root is at an even place, and its value follows it. */
  private @Nullable Object[] cells = new Object[64];

  private int size;

  @SuppressWarnings("unchecked") // Only put fills the odd places.
  @Nullable T get(String root) {
    return (T) cells[placeOf(root) + 1];
  }

  void put(String root, T value) {
    if (4 * size >= cells.length) {
      grow();
    }
    store(root, value);
  }

  private void store(String root, @Nullable Object value) {
    int place = placeOf(root);
    size += cells[place] == null ? 1 : 0;
    cells[place] = root;
    cells[place + 1] = value;
  }

  private int placeOf(String root) {
    int mask = cells.length - 2;
    int place = ((root.hashCode() * 0x9E3779B9) >>> Integer.numberOfLeadingZeros(mask)) & mask;
    while (cells[place] != null && !root.equals(cells[place])) {
      place = (place + 2) & mask;
    }
    return place;
  }

  private void grow() {
    @Nullable Object[] old = cells;
    cells = new Object[2 * old.length];
    size = 0;
    for (int place = 0; place < old.length; place += 2) {
      if (old[place] instanceof String root) {
        store(root, old[place + 1]);
      }
    }
  }
}
