package org.exdate.support.io;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * An immutable value that is worked out when first asked for. Two are equal if their values are.
 */
public final class Lazy<T> implements Supplier<T> {
  private final Supplier<T> work;

  // Threads that race work out equal values, so there is no lock.
  private @Nullable T value;

  public Lazy(Supplier<T> work) {
    this.work = work;
  }

  @Override
  public T get() {
    T known = value;
    if (known == null) {
      known = work.get();
      value = known;
    }
    return known;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Lazy<?> once && get().equals(once.get());
  }

  @Override
  public int hashCode() {
    return get().hashCode();
  }

  @Override
  public String toString() {
    return get().toString();
  }
}
