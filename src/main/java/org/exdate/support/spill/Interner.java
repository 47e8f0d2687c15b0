package org.exdate.support.spill;

import org.jspecify.annotations.Nullable;

/** Shares equal values. It has a fixed size, and forgets a value when another needs its place. */
final class Interner {
  private static final int BITS = 16;

  private final @Nullable Object[] values = new Object[1 << BITS];

  @SuppressWarnings("unchecked") // An equal immutable value of the same class can stand in for it.
  <T> T share(T value) {
    int place = (value.hashCode() * 0x9E3779B9) >>> (Integer.SIZE - BITS);
    Object known = values[place];
    if (known != null && known.getClass() == value.getClass() && known.equals(value)) {
      return (T) known;
    }
    values[place] = value;
    return value;
  }
}
