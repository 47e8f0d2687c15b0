package org.exdate.support.spill;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Spliterator;
import java.util.Spliterators;
import java.util.function.Consumer;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;

/**
 * Reads what {@link SpillWriter}s committed. The streams are lazy and must be closed. A missing or
 * cut-short file is an {@link java.io.UncheckedIOException}, never a shorter list.
 */
public final class Spills {
  private Spills() {}

  /** The files' values, file after file. */
  public static <T> Stream<T> read(List<Path> files, Codec<T> codec) {
    return stream(new SpillReader<>(files, codec, null));
  }

  /** The values of files that are each in this order, in about 20 KB of memory for each file. */
  public static <T> Stream<T> merge(List<Path> files, Codec<T> codec, Comparator<? super T> order) {
    return stream(new Merge<>(files, codec, order, null));
  }

  /** As {@link #merge}, into a list in which equal parts share one instance, to save memory. */
  public static <T> List<T> mergeToList(
      List<Path> files, Codec<T> codec, Comparator<? super T> order) {
    try (Stream<T> values = stream(new Merge<>(files, codec, order, new Interner()))) {
      return values.toList();
    }
  }

  private static <T> Stream<T> stream(Cursor<T> cursor) {
    var values =
        new Spliterators.AbstractSpliterator<T>(Long.MAX_VALUE, Spliterator.ORDERED) {
          @Override
          public boolean tryAdvance(Consumer<? super T> action) {
            T value = cursor.next();
            if (value != null) {
              action.accept(value);
            }
            return value != null;
          }
        };
    return StreamSupport.stream(values, false).onClose(cursor::close);
  }
}
