package org.exdate.support.spill;

import java.nio.file.Path;

/**
 * Writes a list to a scratch file, which appears on {@link #commit} and replaces any earlier one.
 *
 * <p>The file is a run of blocks, each headed by its count of values and its length. An empty block
 * ends it.
 */
public final class SpillWriter<T> implements AutoCloseable {
  static final int HEADER_BYTES = 2 * Integer.BYTES;

  /** Small, since a merge holds a block of every file. */
  private static final int BLOCK_BYTES = 16 << 10;

  private final ScratchOutput file;
  private final Codec<T> codec;
  private final RecordOutput header = new RecordOutput(HEADER_BYTES);
  private final RecordOutput block = new RecordOutput(BLOCK_BYTES, true);
  private int inBlock;
  private long count;

  public SpillWriter(Path file, Codec<T> codec) {
    this.file = new ScratchOutput(file, 4 * BLOCK_BYTES);
    this.codec = codec;
  }

  public void add(T value) {
    codec.write(block, value);
    inBlock++;
    count++;
    if (block.size() >= BLOCK_BYTES) {
      endBlock();
    }
  }

  public long count() {
    return count;
  }

  public void commit() {
    if (inBlock > 0) {
      endBlock();
    }
    endBlock();
    file.commit();
  }

  /** Discards what was not committed. */
  @Override
  public void close() {
    file.close();
  }

  private void endBlock() {
    header.writeFixedInt(inBlock);
    header.writeFixedInt(block.size());
    file.drain(header);
    file.drain(block);
    inBlock = 0;
  }
}
