package org.exdate.match;

import java.nio.file.Path;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.Predicate;
import org.exdate.match.TaskIndex.Block;
import org.exdate.spill.RecordInput;
import org.exdate.spill.ScratchInput;

/** One partition's rows in the tasks' files. Each pass reads them anew, a block at a time. */
final class PartitionRows {
  private final List<Path> taskFiles;
  private final int partition;
  private final int partitions;
  private final RecordInput block = new RecordInput();
  private final StoredRow row = new StoredRow(block);

  PartitionRows(List<Path> taskFiles, int partition, int partitions) {
    this.taskFiles = taskFiles;
    this.partition = partition;
    this.partitions = partitions;
  }

  /** What the rows would take on disk if all partitions were of one size. */
  long estimatedBytes() {
    return taskFiles.stream().mapToLong(file -> file.toFile().length()).sum() / partitions;
  }

  /** False if the range's rows did not all fit. */
  boolean load(HashRange range, LoadedRows into) {
    return scan(
        range,
        files -> {
          into.startTask(files);
          return into::add;
        });
  }

  /** Shows each row of the range, with its task's list of files. */
  void forEach(HashRange range, BiConsumer<StoredRow, List<String>> visitor) {
    scan(
        range,
        files ->
            stored -> {
              visitor.accept(stored, files);
              return true;
            });
  }

  /** Shows rows to their task's visitor until one answers false. True if none did. */
  private boolean scan(HashRange range, Function<List<String>, Predicate<StoredRow>> visitors) {
    for (Path taskFile : taskFiles) {
      try (var file = new ScratchInput(taskFile)) {
        TaskIndex index = TaskIndex.read(file, block);
        if (index.lastBlocks().size() != partitions) {
          throw new IllegalStateException(
              taskFile + " was not dealt into " + partitions + " partitions");
        }
        Predicate<StoredRow> visitor = visitors.apply(index.files());
        for (Block next = index.lastBlocks().get(partition); next.exists(); ) {
          file.load(next.offset(), next.length(), block);
          next = Block.read(block);
          if (!scanBlock(file, range, visitor)) {
            return false;
          }
        }
      }
    }
    return true;
  }

  private boolean scanBlock(ScratchInput file, HashRange range, Predicate<StoredRow> visitor) {
    while (block.hasMore()) {
      row.moveTo(block.position());
      int length = row.length();
      if (length < RowEncoder.KEY_AT) {
        throw file.cutShort(); // A crash can leave zeros where the data never arrived.
      }
      int end = block.position() + length;
      if (range.holds(row.hash()) && !visitor.test(row)) {
        return false;
      }
      block.moveTo(end);
    }
    return true;
  }
}
