package org.exdate.support.spill;

/** How a value is kept in a scratch file. Reading takes exactly the bytes that writing gave. */
public interface Codec<T> {
  void write(RecordOutput out, T value);

  T read(RecordInput in);
}
