package org.exdate.engine.match;

import java.nio.file.Path;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.exdate.engine.match.TaskIndex.Block;
import org.exdate.support.spill.RecordInput;
import org.exdate.support.spill.ScratchInput;

/** One partition's rows in the tasks' files. Each pass reads them anew, a block at a time. */
final class PartitionRows {
  private final List<Path> taskFiles;
  private final int partition;
  private final int partitions;

  PartitionRows(List<Path> taskFiles, int partition, int partitions) {
    this.taskFiles = taskFiles;
    this.partition = partition;
    this.partitions = partitions;
  }

  /** What the rows would take on disk if all partitions were of one size. */
  long estimatedBytes() {
    return taskFiles.stream().mapToLong(file -> file.toFile().length()).sum() / partitions;
  }

  /**
   * Adds the range's rows block by block, and asks {@code goOn} after each. False if that stopped
   * it.
   */
  boolean load(HashRange range, LoadedRows into, BooleanSupplier goOn) {
    for (Path taskFile : taskFiles) {
      try (var file = new ScratchInput(taskFile)) {
        TaskIndex index = TaskIndex.read(file, new RecordInput());
        if (index.lastBlocks().size() != partitions) {
          throw new IllegalStateException(
              taskFile + " was not dealt into " + partitions + " partitions");
        }
        for (Block next = index.lastBlocks().get(partition); next.exists(); ) {
          next = into.addBlock(file, next, range, index.files());
          if (!goOn.getAsBoolean()) {
            return false;
          }
        }
      }
    }
    return true;
  }
}
