package org.exdate.support.spill;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import org.jspecify.annotations.Nullable;

/** Reads sorted files as one sorted list. Of equal values, an earlier file's come first. */
final class Merge<T> implements Cursor<T> {
  private record Head<T>(T value, int file) {}

  private final List<SpillReader<T>> files;
  private final PriorityQueue<Head<T>> heads;
  private int started;

  Merge(
      List<Path> paths, Codec<T> codec, Comparator<? super T> order, @Nullable Interner interner) {
    files = paths.stream().map(path -> new SpillReader<>(List.of(path), codec, interner)).toList();
    heads =
        new PriorityQueue<>(
            (a, b) -> {
              int byValue = order.compare(a.value(), b.value());
              return byValue != 0 ? byValue : Integer.compare(a.file(), b.file());
            });
  }

  @Override
  public @Nullable T next() {
    while (started < files.size()) {
      advance(started++);
    }
    Head<T> head = heads.poll();
    if (head == null) {
      return null;
    }
    advance(head.file());
    return head.value();
  }

  @Override
  public void close() {
    files.forEach(SpillReader::close);
  }

  private void advance(int file) {
    T value = files.get(file).next();
    if (value != null) {
      heads.add(new Head<>(value, file));
    }
  }
}
