package org.exdate.support.spill;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/** Writes a spill file in order, from values that come in any order and may not fit in memory. */
public final class SortingWriter<T> implements AutoCloseable {
  private final Path file;
  private final Codec<T> codec;
  private final Comparator<? super T> order;
  private final int runLength;
  private final List<T> pending = new ArrayList<>();
  private final List<Path> runs = new ArrayList<>();

  /** Holds at most {@code runLength} values in memory. */
  public SortingWriter(Path file, Codec<T> codec, Comparator<? super T> order, int runLength) {
    this.file = file;
    this.codec = codec;
    this.order = order;
    this.runLength = runLength;
  }

  public void add(T value) {
    if (pending.size() == runLength) {
      endRun();
    }
    pending.add(value);
  }

  public void commit() {
    if (runs.isEmpty()) {
      writePending(file);
      return;
    }
    endRun();
    try (Stream<T> merged = Spills.merge(runs, codec, order)) {
      write(file, merged);
    }
  }

  /** Discards what was not committed. */
  @Override
  public void close() {
    runs.forEach(ScratchOutput::discard);
  }

  private void endRun() {
    Path run = ScratchOutput.temporaryFor(file);
    runs.add(run);
    writePending(run);
  }

  private void writePending(Path target) {
    pending.sort(order);
    write(target, pending.stream());
    pending.clear();
  }

  private void write(Path target, Stream<T> values) {
    try (var writer = new SpillWriter<>(target, codec)) {
      values.forEachOrdered(writer::add);
      writer.commit();
    }
  }
}
