package org.exdate.support.spill;

import java.nio.file.Path;
import java.util.Iterator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads the files of {@link SpillWriter}s in turn, with one of them open at a time. */
final class SpillReader<T> implements Cursor<T> {
  private final Iterator<Path> files;
  private final Codec<T> codec;
  private final RecordInput block;
  private @Nullable ScratchInput open;
  private long offset;
  private int leftInBlock;

  SpillReader(List<Path> files, Codec<T> codec, @Nullable Interner interner) {
    this.files = List.copyOf(files).iterator();
    this.codec = codec;
    block = new RecordInput(interner);
  }

  @Override
  public @Nullable T next() {
    while (leftInBlock == 0) {
      if (open == null) {
        if (!files.hasNext()) {
          return null;
        }
        open = new ScratchInput(files.next());
        offset = 0;
        block.forgetNames();
      }
      loadBlock(open);
    }
    leftInBlock--;
    return codec.read(block);
  }

  @Override
  public void close() {
    if (open != null) {
      open.close();
      open = null;
    }
  }

  private void loadBlock(ScratchInput file) {
    file.load(offset, SpillWriter.HEADER_BYTES, block);
    int count = block.readFixedInt();
    int length = block.readFixedInt();
    file.load(offset + SpillWriter.HEADER_BYTES, length, block);
    offset += SpillWriter.HEADER_BYTES + length;
    leftInBlock = count;
    if (count == 0) {
      if (offset != file.size()) {
        throw file.cutShort(); // A crash can leave zeros where the data never arrived.
      }
      close();
    }
  }
}
