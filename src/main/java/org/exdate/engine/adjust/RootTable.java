package org.exdate.engine.adjust;

import java.util.Arrays;
import org.exdate.domain.position.PositionBatch;
import org.exdate.domain.position.RootDictionary;
import org.jspecify.annotations.Nullable;

/** What is known of each root of a reader's batches, by the root's number. */
public final class RootTable<T> {
  private @Nullable RootDictionary roots;
  private @Nullable Object[] values = new Object[0];

  /** Call for each batch. Another reader numbers its roots in its own way. */
  public void turnTo(PositionBatch batch) {
    if (!batch.roots.equals(roots)) {
      roots = batch.roots;
      values = new Object[0];
    }
    if (values.length < batch.roots.size()) {
      values = Arrays.copyOf(values, 2 * batch.roots.size());
    }
  }

  @SuppressWarnings("unchecked") // Only put fills it.
  public @Nullable T get(int root) {
    return (T) values[root];
  }

  public void put(int root, T value) {
    values[root] = value;
  }
}
