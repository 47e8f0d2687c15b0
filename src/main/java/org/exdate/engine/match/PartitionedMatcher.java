package org.exdate.engine.match;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.net.URLEncoder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.exdate.domain.position.PositionPair;
import org.exdate.domain.position.Side;
import org.exdate.domain.position.Tolerances;
import org.exdate.support.spill.Codec;
import org.exdate.support.spill.SortingWriter;
import org.exdate.support.spill.Spills;

/**
 * Matches the broker's rows with the clearer's, however many, in a scratch folder. Tasks spread
 * their rows over partitions by the hash of account and series; then each partition is matched
 * alone; then the pairs can be read.
 *
 * <p>All state is in the folder, so threads and processes can share the work, and any part can be
 * done again. Failures of the disk are {@link java.io.UncheckedIOException}s.
 */
public final class PartitionedMatcher {
  private static final int ROWS_PER_PARTITION = 128_000;
  private static final int MAX_PARTITIONS = 1000;
  private static final String UNMATCHED = "unmatched";
  private static final String WATCHED = "watched";
  private static final Codec<PositionPair> PAIRS = new PairCodec();
  private static final Comparator<PositionPair> BY_KEY = (a, b) -> a.key().compareTo(b.key());

  private final Path folder;
  private final int partitions;
  private final MemoryLimits limits;

  public PartitionedMatcher(Path folder, int partitions) {
    this(folder, partitions, MemoryLimits.USUAL);
  }

  PartitionedMatcher(Path folder, int partitions, MemoryLimits limits) {
    if (partitions < 1) {
      throw new IllegalArgumentException("matching needs at least one partition");
    }
    this.folder = folder;
    this.partitions = partitions;
    this.limits = limits;
  }

  /**
   * How many partitions suit the rows of both sides together. Too low an estimate costs time, but
   * no memory.
   */
  public static int partitionsFor(long estimatedRows) {
    return (int) Math.min(MAX_PARTITIONS, Math.max(0, estimatedRows) / ROWS_PER_PARTITION + 1);
  }

  public PartitionWriter writer(String task, Side side) {
    return new PartitionWriter(fileOf(task), side, partitions);
  }

  /**
   * Sums each side by key, and keeps the pairs that do not agree on the day and those with a
   * watched row.
   *
   * @param tasks every task of both sides, each committed
   */
  public MatchCount match(int partition, List<String> tasks, LocalDate day, Tolerances tolerances) {
    Objects.checkIndex(partition, partitions);
    List<Path> files = tasks.stream().map(this::fileOf).toList();
    if (new HashSet<>(files).size() < files.size()) {
      throw new IllegalArgumentException("a task is named twice in " + tasks);
    }
    var rows = new PartitionRows(files, partition, partitions);
    try (SortingWriter<PositionPair> unmatched = pairWriter(UNMATCHED, partition);
        SortingWriter<PositionPair> watched = pairWriter(WATCHED, partition)) {
      MatchCount count =
          new PartitionMatcher(rows, day, tolerances, limits, unmatched::add, watched::add).match();
      unmatched.commit();
      watched.commit();
      return count;
    }
  }

  /** Deletes the tasks' rows, once every partition is matched. The pairs stay. */
  public void discardRows(List<String> tasks) throws IOException {
    for (String task : tasks) {
      Files.deleteIfExists(fileOf(task));
    }
  }

  /** The pairs of all partitions that do not agree, in order of key. */
  public List<PositionPair> unmatched() {
    return Spills.mergeToList(filesOf(UNMATCHED), PAIRS, BY_KEY);
  }

  /** The pairs with a watched row, agreeing or not, in order of key. Close the stream. */
  public Stream<PositionPair> watched() {
    return Spills.merge(filesOf(WATCHED), PAIRS, BY_KEY);
  }

  private SortingWriter<PositionPair> pairWriter(String kind, int partition) {
    return new SortingWriter<>(fileOf(kind, partition), PAIRS, BY_KEY, limits.sortedPairs());
  }

  private List<Path> filesOf(String kind) {
    return IntStream.range(0, partitions).mapToObj(partition -> fileOf(kind, partition)).toList();
  }

  private Path fileOf(String task) {
    return folder.resolve(URLEncoder.encode(task, UTF_8) + ".rows");
  }

  private Path fileOf(String kind, int partition) {
    return folder.resolve(kind + "-" + partition + ".pairs");
  }
}
