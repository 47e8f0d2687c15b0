package org.exdate.engine.match;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.exdate.support.spill.RecordOutput;
import org.exdate.support.spill.ScratchOutput;

/** Gathers each partition's records, and writes them to a task's file a block at a time. */
final class PartitionBuffers implements AutoCloseable {
  private static final int BUFFER_BYTES = 2 << 20;
  private static final int MIN_BLOCK_BYTES = 4 << 10;
  private static final int MAX_BLOCK_BYTES = 64 << 10;
  private static final int WRITE_BYTES = 256 << 10;

  private final ScratchOutput out;
  private final RecordOutput pointer = new RecordOutput(TaskIndex.Block.BYTES);
  private final TaskIndex.Block[] lastBlocks;
  private final int blockBytes;
  private final byte[] bytes;

  /** Where each partition's next record goes. */
  private final int[] next;

  PartitionBuffers(Path file, int partitions) {
    // One cache line more than a round size keeps the buffers from evicting each other.
    blockBytes =
        Math.max(MIN_BLOCK_BYTES, Math.min(MAX_BLOCK_BYTES, BUFFER_BYTES / partitions)) | 64;
    bytes = new byte[partitions * blockBytes];
    next = new int[partitions];
    Arrays.setAll(next, partition -> partition * blockBytes);
    lastBlocks = new TaskIndex.Block[partitions];
    Arrays.fill(lastBlocks, TaskIndex.Block.NONE);
    out = new ScratchOutput(file, WRITE_BYTES);
  }

  /**
   * Uses the hash's upper half, so that the lower half, which is stored, is still evenly spread
   * within a partition.
   */
  int partitionOf(long hash) {
    return (int) (((hash >>> Integer.SIZE) * next.length) >>> Integer.SIZE);
  }

  byte[] bytes() {
    return bytes;
  }

  /**
   * Where a partition's next record starts in {@link #bytes}. {@link RowEncoder#ROOM} bytes are
   * free there.
   */
  int start(int partition) {
    return next[partition];
  }

  /** Takes the record that was written from {@link #start}. */
  void end(int partition, int end) {
    next[partition] = end;
    if (end > (partition + 1) * blockBytes - RowEncoder.ROOM) {
      flush(partition);
    }
  }

  /** Takes a record of any length. */
  void add(int partition, RecordOutput record) {
    if (record.size() > RowEncoder.ROOM) {
      writeBlock(partition, record.bytes(), 0, record.size());
    } else {
      System.arraycopy(record.bytes(), 0, bytes, next[partition], record.size());
      end(partition, next[partition] + record.size());
    }
  }

  void commit(List<String> files) {
    for (int partition = 0; partition < next.length; partition++) {
      flush(partition);
    }
    new TaskIndex(files, List.of(lastBlocks)).write(out);
    out.commit();
  }

  @Override
  public void close() {
    out.close();
  }

  private void flush(int partition) {
    int start = partition * blockBytes;
    if (next[partition] > start) {
      writeBlock(partition, bytes, start, next[partition] - start);
      next[partition] = start;
    }
  }

  private void writeBlock(int partition, byte[] records, int start, int length) {
    long offset = out.size();
    out.append(records, start, length);
    lastBlocks[partition].write(pointer);
    out.drain(pointer);
    lastBlocks[partition] = new TaskIndex.Block(offset, length);
  }
}
