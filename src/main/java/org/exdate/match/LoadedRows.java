package org.exdate.match;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.List;
import java.util.TreeMap;
import org.exdate.spill.RecordInput;
import org.exdate.spill.RecordOutput;

/** Stored rows in memory, numbered from 0, with no object for each. */
final class LoadedRows {
  static final int NONE = -1;

  private static final int USUAL_ROW_BYTES = 36;

  private final RecordOutput records;
  private final int maxBytes;

  /** Each task's list of files, under the number of the task's first row. */
  private final TreeMap<Integer, List<String>> files = new TreeMap<>();

  private int[] starts;
  private int[] hashes;
  private int size;

  /** Kept only so that the compiler does not drop the reads that it sums. */
  @SuppressWarnings("UnusedVariable")
  private int fetched;

  /**
   * Rows with one hash, which nearly always have one key: the first of each, and each one's next.
   */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  record Groups(int[] firsts, int[] next) {}

  LoadedRows(long expectedBytes, int maxBytes) {
    this.maxBytes = maxBytes;
    int bytes = (int) Math.min(maxBytes, expectedBytes + expectedBytes / 16);
    records = new RecordOutput(bytes);
    starts = new int[bytes / USUAL_ROW_BYTES + 1];
    hashes = new int[starts.length];
  }

  void startTask(List<String> taskFiles) {
    files.put(size, taskFiles);
  }

  /** False if there is no room, which there always is for the first. */
  boolean add(StoredRow row) {
    if (size > 0 && row.length() > maxBytes - records.size()) {
      return false;
    }
    if (size == starts.length) {
      starts = Arrays.copyOf(starts, size + size / 2 + 1);
      hashes = Arrays.copyOf(hashes, starts.length);
    }
    starts[size] = records.size();
    hashes[size++] = row.hash();
    row.copyTo(records);
    return true;
  }

  int size() {
    return size;
  }

  /** A view that can be moved to the {@link #start} of any row added so far. */
  StoredRow view() {
    return new StoredRow(new RecordInput(records));
  }

  int start(int row) {
    return starts[row];
  }

  List<String> files(int row) {
    return requireNonNull(files.floorEntry(row)).getValue();
  }

  /**
   * Brings the second rows of some groups into the processor's cache. They lie at random, and are
   * fetched side by side here, where summing would wait for each in turn.
   */
  void fetch(Groups groups, int from, int to) {
    byte[] bytes = records.bytes();
    int sum = 0;
    for (int group = from; group < to; group++) {
      int start = starts[Math.max(0, groups.next[groups.firsts[group]])];
      sum += bytes[start] + bytes[Math.min(start + USUAL_ROW_BYTES, bytes.length - 1)];
    }
    fetched += sum;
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
