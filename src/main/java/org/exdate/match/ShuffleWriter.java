package org.exdate.match;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import java.nio.file.Path;
import org.exdate.contract.PlainRow;
import org.exdate.spill.RecordOutput;
import org.exdate.spill.ScratchOutput;
import org.exdate.match.TaskIndex.Block;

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
  private final Side side;
  private final int fullBlock;
  private final RecordOutput[] blocks;
  private final Block[] lastBlocks;
  private final RowEncoder encoder = new RowEncoder();
  private final Map<String, Integer> fileNumbers = new LinkedHashMap<>();
  private @Nullable String lastFile;
  private int lastFileNumber;
  private long count;

  ShuffleWriter(Path file, Side side, int partitions) {
    this.side = side;
    fullBlock = Math.min(MAX_BLOCK_BYTES, BUFFER_BYTES / partitions);
    blocks = new RecordOutput[partitions];
    Arrays.setAll(blocks, partition -> new RecordOutput(fullBlock + ROW_ROOM));
    lastBlocks = new Block[partitions];
    Arrays.fill(lastBlocks, Block.NONE);
    out = new ScratchOutput(file);
  }

  /** Adds a row as it was filed. */
  public void add(PlainRow row, boolean watched) {
    encoder.encode(row, null, numberOf(row.file), watched);
    deal();
  }

  /** Adds a row under another account. Its holding remembers the account as filed. */
  public void add(PlainRow row, byte[] mappedAccountUtf8, boolean watched) {
    encoder.encode(row, mappedAccountUtf8, numberOf(row.file), watched);
    deal();
  }

  /** Adds any row, more slowly. */
  public void add(Holding row, boolean watched) {
    encoder.encode(row, watched);
    deal();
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
    new TaskIndex(side, List.copyOf(fileNumbers.keySet()), List.of(lastBlocks)).write(out);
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

  private void deal() {
    int partition = encoder.partitionAmong(blocks.length);
    RecordOutput block = blocks[partition];
    if (block.size() == 0) {
      lastBlocks[partition].write(block);
    }
    encoder.appendTo(block);
    count++;
    if (block.size() >= fullBlock) {
      writeBlock(partition);
    }
  }

  private void writeBlock(int partition) {
    lastBlocks[partition] = new Block(out.size(), blocks[partition].size());
    out.drain(blocks[partition]);
  }
}
