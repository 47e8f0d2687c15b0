package org.exdate.engine.match;

import java.util.List;
import org.exdate.support.spill.RecordInput;
import org.exdate.support.spill.RecordOutput;
import org.exdate.support.spill.ScratchInput;
import org.exdate.support.spill.ScratchOutput;

/**
 * The end of a task's file, which says where each partition's rows lie. A partition's blocks form a
 * chain: the index points to the last, and each block is followed by a pointer to the one before.
 *
 * @param files the names that the rows refer to by number
 */
record TaskIndex(List<String> files, List<Block> lastBlocks) {
  private static final int TRAILER_BYTES = 2 * Integer.BYTES;
  private static final int END_MARK = 0xE8DA7E01;

  record Block(long offset, int length) {
    static final Block NONE = new Block(0, 0);

    /** The size of a pointer to a block. */
    static final int BYTES = 3 * Integer.BYTES;

    boolean exists() {
      return length != 0;
    }

    void write(RecordOutput out) {
      out.writeFixedInt((int) (offset >>> Integer.SIZE));
      out.writeFixedInt((int) offset);
      out.writeFixedInt(length);
    }

    static Block read(RecordInput in) {
      return new Block(
          ((long) in.readFixedInt() << Integer.SIZE) | Integer.toUnsignedLong(in.readFixedInt()),
          in.readFixedInt());
    }
  }

  void write(ScratchOutput file) {
    var out = new RecordOutput(1024);

    out.writeList(files, RecordOutput::writeText);
    out.writeList(lastBlocks, (index, block) -> block.write(index));
    out.writeFixedInt(out.size());
    out.writeFixedInt(END_MARK);
    file.drain(out);
  }

  static TaskIndex read(ScratchInput file, RecordInput in) {
    long trailer = file.size() - TRAILER_BYTES;
    file.load(trailer, TRAILER_BYTES, in);
    int length = in.readFixedInt();
    if (in.readFixedInt() != END_MARK) {
      throw file.cutShort();
    }
    file.load(trailer - length, length, in);
    return new TaskIndex(in.readList(RecordInput::readText), in.readList(Block::read));
  }
}
