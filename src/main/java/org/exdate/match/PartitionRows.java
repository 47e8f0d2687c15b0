package org.exdate.match;

import java.util.List;
import java.nio.file.Path;
import java.util.function.Predicate;
import org.exdate.spill.RecordInput;
import org.exdate.spill.ScratchInput;
import org.exdate.match.TaskIndex.Block;

/** One partition's rows in the tasks' files. Each scan reads them anew, a block at a time. */
final class PartitionRows {
  private final List<Path> taskFiles;
  private final int partition;
  private final int partitions;
  private final RecordInput block = new RecordInput();

  PartitionRows(List<Path> taskFiles, int partition, int partitions) {
    this.taskFiles = taskFiles;
    this.partition = partition;
    this.partitions = partitions;
  }

  /** What the rows would take on disk if all partitions were of one size. */
  long estimatedBytes() {
    return taskFiles.stream().mapToLong(file -> file.toFile().length()).sum() / partitions;
  }

  /** Shows each row to the visitor until it answers false. True if it never did. */
  boolean scan(Predicate<StoredRow> visitor) {
    for (Path taskFile : taskFiles) {
      if (!scan(taskFile, visitor)) {
        return false;
      }
    }
    return true;
  }

  private boolean scan(Path taskFile, Predicate<StoredRow> visitor) {
    try (var file = new ScratchInput(taskFile)) {
      TaskIndex index = TaskIndex.read(file, block);
      if (index.lastBlocks().size() != partitions) {
        throw new IllegalStateException(taskFile + " was not dealt into " + partitions + " partitions");
      }
      var row = new StoredRow(block, index.side(), index.files());
      Block next = index.lastBlocks().get(partition);
      while (next.exists()) {
        file.load(next.offset(), next.length(), block);
        next = Block.read(block);
        if (!scanBlock(row, visitor)) {
          return false;
        }
      }
      return true;
    }
  }

  private boolean scanBlock(StoredRow row, Predicate<StoredRow> visitor) {
    while (block.hasMore()) {
      row.enter();
      if (!visitor.test(row)) {
        return false;
      }
      row.leave();
    }
    return true;
  }
}
