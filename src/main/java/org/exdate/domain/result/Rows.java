package org.exdate.domain.result;

import java.util.stream.Stream;

/**
 * Rows that may be too many to hold. Each call starts again, in the same order, from any thread;
 * close the stream.
 */
@FunctionalInterface
public interface Rows<T> {
  Stream<T> stream();
}
