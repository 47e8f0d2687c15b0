package org.exdate.engine.match;

import static java.util.Objects.requireNonNull;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.List;
import java.util.TreeMap;
import org.exdate.support.spill.RecordInput;
import org.exdate.support.spill.ScratchInput;

/** Stored rows in memory, numbered from 0, with no object for each. */
final class LoadedRows {
  static final int NONE = -1;

  private static final int USUAL_ROW_BYTES = 30;

  /** Spare room for the pointer that follows a block, and for reading eight bytes at a time. */
  private static final int SLACK = 4 * Long.BYTES;

  /** Each block's list of files, under the number of its first row where the list changes. */
  private final TreeMap<Integer, List<String>> files = new TreeMap<>();

  private byte[] records;
  private int filled;
  private int[] starts;
  private int[] hashes;
  private int size;

  /** Kept only so that the compiler does not drop the reads that it sums. */
  @SuppressWarnings("UnusedVariable")
  private int prefetched;

  /**
   * Rows grouped by hash, and so nearly always by key, as linked lists: each group's first row, and
   * each row's next.
   */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  record Groups(int[] firsts, int[] next) {}

  LoadedRows(int expectedBytes) {
    records = new byte[expectedBytes + SLACK];
    starts = new int[expectedBytes / USUAL_ROW_BYTES + 1];
    hashes = new int[starts.length];
  }

  /** Adds those of a block's rows that are in the range, and returns the block before it. */
  TaskIndex.Block addBlock(
      ScratchInput file, TaskIndex.Block block, HashRange range, List<String> taskFiles) {
    int length = block.length();
    if (length < 0) {
      throw file.cutShort();
    }
    if (length > records.length - SLACK - filled) {
      records = Arrays.copyOf(records, filled + filled / 4 + length + SLACK);
    }
    int end = filled + length;
    file.load(block.offset(), ByteBuffer.wrap(records, filled, length + TaskIndex.Block.BYTES));
    var pointer = new RecordInput(records);
    pointer.moveTo(end);
    TaskIndex.Block before = TaskIndex.Block.read(pointer);
    if (files.isEmpty() || !files.lastEntry().getValue().equals(taskFiles)) {
      files.put(size, taskFiles);
    }
    int most = size + length / RowEncoder.KEY_AT;
    if (most > starts.length) {
      starts = Arrays.copyOf(starts, most + size / 4);
      hashes = Arrays.copyOf(hashes, starts.length);
    }
    if (!index(end, range)) {
      throw file.cutShort(); // A crash can leave zeros where the data never arrived.
    }
    return before;
  }

  /**
   * Numbers the rows that were just read, and closes the gaps that those of other ranges leave.
   * False if they are not whole.
   */
  private boolean index(int end, HashRange range) {
    StoredRow row = view();
    int count = size;
    int kept = filled;
    for (int at = kept; at < end; ) {
      row.moveTo(at);
      int length = row.length();
      if (length <= RowEncoder.KEY_AT || length > end - at) {
        return false;
      }
      if (range.holds(row.hash())) {
        if (kept != at) {
          System.arraycopy(records, at, records, kept, length);
        }
        starts[count] = kept;
        hashes[count++] = row.hash();
        kept += length;
      }
      at += length;
    }
    size = count;
    filled = kept;
    return true;
  }

  void clear() {
    files.clear();
    size = 0;
    filled = 0;
  }

  int size() {
    return size;
  }

  int bytes() {
    return filled;
  }

  /** A view that can be moved to the {@link #start} of any row added so far. */
  StoredRow view() {
    return new StoredRow(records);
  }

  int start(int row) {
    return starts[row];
  }

  List<String> files(int row) {
    return requireNonNull(files.floorEntry(row)).getValue();
  }

  /**
   * Brings the second rows of some groups into the processor's cache. They are scattered in memory.
   * This loop lets the loads overlap, whereas summing would wait for each in turn.
   */
  void prefetch(Groups groups, int from, int to) {
    byte[] bytes = records;
    int sum = 0;
    for (int group = from; group < to; group++) {
      int start = starts[Math.max(0, groups.next[groups.firsts[group]])];
      sum += bytes[start] + bytes[Math.min(start + USUAL_ROW_BYTES, bytes.length - 1)];
    }
    prefetched += sum;
  }

  int medianHash() {
    return Arrays.stream(hashes, 0, size).sorted().toArray()[size / 2];
  }

  /** Looks at the hashes alone, which fit in the processor's cache where the rows do not. */
  Groups groups() {
    int[] firsts = new int[size];
    int[] next = new int[size];
    int count = 0;
    // Open addressing: the number of a group's first row plus one, or 0.
    int[] slots = new int[2 * size + 1];
    for (int row = 0; row < size; row++) {
      int place = placeOf(hashes[row], slots);
      int first = slots[place] - 1;
      if (first == NONE) {
        slots[place] = row + 1;
        firsts[count++] = row;
        next[row] = NONE;
      } else {
        next[row] = next[first];
        next[first] = row;
      }
    }
    return new Groups(Arrays.copyOf(firsts, count), next);
  }

  private int placeOf(int hash, int[] slots) {
    // The hashes may be of a narrow range, so they are spread again.
    int place = (int) ((Integer.toUnsignedLong(hash * 0x9E3779B9) * slots.length) >>> Integer.SIZE);
    while (slots[place] != 0 && hashes[slots[place] - 1] != hash) {
      place = place + 1 == slots.length ? 0 : place + 1;
    }
    return place;
  }
}
