package org.exdate.support.spill;

import org.jspecify.annotations.Nullable;

/** Values that are read one by one from files that it holds open. */
interface Cursor<T> extends AutoCloseable {
  /** Null at the end. */
  @Nullable T next();

  @Override
  void close();
}
