package org.exdate.match;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.exdate.contract.PlainRow;
import org.exdate.match.TaskIndex.Block;
import org.exdate.spill.RecordOutput;
import org.exdate.spill.ScratchOutput;
import org.jspecify.annotations.Nullable;

/**
 * Deals one task's rows into partitions, in one file that appears on {@link #commit}. It serves one
 * thread. The pair of a watched row is kept whether or not it agrees.
 */
public final class ShuffleWriter implements AutoCloseable {
  private static final int BUFFER_BYTES = 4 << 20;
  private static final int MAX_BLOCK_BYTES = 64 << 10;

  /** A block is written once a usual row might not fit, so that its buffer seldom grows. */
  private static final int ROW_ROOM = 256;

  private final ScratchOutput out;

  private final int fullBlock;
  private final RecordOutput[] blocks;
  private final Block[] lastBlocks;
  private final RowEncoder encoder;
  private final Packer packer = new Packer();
  private final Map<String, Integer> fileNumbers = new LinkedHashMap<>();
  private @Nullable String lastFile;
  private int lastFileNumber;
  private long count;

  ShuffleWriter(Path file, Side side, int partitions) {
    encoder = new RowEncoder(side);
    fullBlock = Math.min(MAX_BLOCK_BYTES, BUFFER_BYTES / partitions);
    blocks = new RecordOutput[partitions];
    Arrays.setAll(blocks, partition -> new RecordOutput(fullBlock + ROW_ROOM));
    lastBlocks = new Block[partitions];
    Arrays.fill(lastBlocks, Block.NONE);
    out = new ScratchOutput(file);
  }

  /** Adds a row as it was filed. */
  public void add(PlainRow row, boolean watched) {
    add(row, KeyHash.of(row, row.bytes, row.accountStart, row.accountLength), null, watched);
  }

  /** Adds a row under another account. Its holding remembers the account as filed. */
  public void add(PlainRow row, byte[] mappedAccountUtf8, boolean watched) {
    add(
        row,
        KeyHash.of(row, mappedAccountUtf8, 0, mappedAccountUtf8.length),
        mappedAccountUtf8,
        watched);
  }

  /** Adds any row, more slowly. */
  public void add(Holding row, boolean watched) {
    PlainRow packed = packer.pack(row);
    if (packed != null) {
      add(packed, watched);
      return;
    }
    long hash = KeyHash.of(row.key());
    int partition = partitionOf(hash);
    encoder.write(startRow(partition), (int) hash, row, watched);
    endRow(partition);
  }

  private void add(PlainRow row, long hash, byte @Nullable [] mappedAccount, boolean watched) {
    int partition = partitionOf(hash);
    encoder.write(startRow(partition), (int) hash, row, mappedAccount, numberOf(row.file), watched);
    endRow(partition);
  }

  public long count() {
    return count;
  }

  /** Publishes the rows, in place of any that the same task wrote before. */
  public void commit() {
    for (int partition = 0; partition < blocks.length; partition++) {
      if (blocks[partition].size() > 0) {
        writeBlock(partition);
      }
    }
    new TaskIndex(List.copyOf(fileNumbers.keySet()), List.of(lastBlocks)).write(out);
    out.commit();
  }

  /** Discards what was not committed. */
  @Override
  public void close() {
    out.close();
  }

  private int numberOf(String file) {
    if (!file.equals(lastFile)) {
      lastFile = file;
      lastFileNumber = fileNumbers.computeIfAbsent(file, name -> fileNumbers.size());
    }
    return lastFileNumber;
  }

  /** Chosen by the half of the hash that is not stored, so the other half is even within it. */
  private int partitionOf(long hash) {
    return (int) (((hash >>> Integer.SIZE) * blocks.length) >>> Integer.SIZE);
  }

  private RecordOutput startRow(int partition) {
    RecordOutput block = blocks[partition];
    if (block.size() == 0) {
      lastBlocks[partition].write(block);
    }
    return block;
  }

  private void endRow(int partition) {
    count++;
    if (blocks[partition].size() >= fullBlock) {
      writeBlock(partition);
    }
  }

  private void writeBlock(int partition) {
    lastBlocks[partition] = new Block(out.size(), blocks[partition].size());
    out.drain(blocks[partition]);
  }
}
