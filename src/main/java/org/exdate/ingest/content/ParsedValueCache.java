package org.exdate.ingest.content;

import java.util.Arrays;
import java.util.function.ToLongFunction;
import org.exdate.support.bytes.Swar;

/**
 * Caches the number that a cell's bytes parse to, so that equal cells are parsed only once. Entries
 * lie close together behind a sparse index, to stay in the processor's cache.
 */
public final class ParsedValueCache {
  /** What {@link #recall} gives for a cell that the caller must look up singly. */
  public static final long UNKNOWN = -1;

  /** A key is kept in three longs, whose last byte holds its length and is never 0. */
  private static final int LONGEST = 3 * Long.BYTES - 1;

  /** Longs in an entry: three for the key and one for the value. */
  private static final int ENTRY = 4;

  private static final int PLACES_PER_ENTRY = 4;
  private static final int MOST_ENTRIES = Character.MAX_VALUE + 1;
  private static final long MIXER = 0x9e3779b97f4a7c15L;

  private final ToLongFunction<String> parser;

  /** The first entry stays empty, and so matches no key. */
  private long[] entries = new long[ENTRY * 64];

  /** Open addressing: an entry's number, or 0. */
  private char[] index = new char[PLACES_PER_ENTRY * 64];

  private int used = 1;

  public ParsedValueCache(ToLongFunction<String> parser) {
    this.parser = parser;
  }

  public long ofCell(CellRanges ranges, int row, int column) {
    return of(ranges, ranges.start(row, column), ranges.end(row, column));
  }

  /**
   * Looks up a whole column, giving {@link #UNKNOWN} for cells that are not found at the first try.
   * No branch depends on an entry, so the processor fetches many at once.
   */
  public void recall(CellRanges ranges, int column, int fromRow, int toRow, long[] into) {
    byte[] bytes = ranges.bytes();
    for (int row = fromRow; row < toRow; row++) {
      int from = ranges.start(row, column);
      int length = Math.min(ranges.end(row, column) - from, LONGEST + 1);
      long first = Swar.first(Swar.at(bytes, from), length);
      long second = second(bytes, from, length);
      long third = third(bytes, from, length);
      int entry = ENTRY * index[home(first, second, third)];
      long difference = difference(entry, first, second, third);
      into[row] = entries[entry + 3] | ((difference | -difference) >> 63);
    }
  }

  public long of(CellRanges ranges, int from, int to) {
    int length = to - from;
    if (length > LONGEST) {
      return parse(ranges, from, to);
    }
    byte[] bytes = ranges.bytes();
    long first = Swar.first(Swar.at(bytes, from), length);
    long second = second(bytes, from, length);
    long third = third(bytes, from, length);
    int entry = ENTRY * index[placeOf(first, second, third)];
    return entry != 0 ? entries[entry + 3] : learn(first, second, third, parse(ranges, from, to));
  }

  private static long second(byte[] bytes, int from, int length) {
    return length <= 8 ? 0 : Swar.first(Swar.at(bytes, from + 8), length - 8);
  }

  /** A key that is too long gets a last byte that no cached key has. */
  private static long third(byte[] bytes, int from, int length) {
    long word =
        length <= 16 || length > LONGEST ? 0 : Swar.first(Swar.at(bytes, from + 16), length - 16);
    return word | ((length + 1L) << (Long.SIZE - Byte.SIZE));
  }

  private long parse(CellRanges ranges, int from, int to) {
    return parser.applyAsLong(ranges.text(from, to));
  }

  /** The key's place in the index, or the free one where it belongs. */
  private int placeOf(long first, long second, long third) {
    int place = home(first, second, third);
    while (index[place] != 0 && difference(ENTRY * index[place], first, second, third) != 0) {
      place = (place + 1) & (index.length - 1);
    }
    return place;
  }

  private int home(long first, long second, long third) {
    long hash = (first * MIXER + second) * MIXER + third;
    return (int) (((hash ^ (hash >>> 29)) * MIXER) >>> Long.numberOfLeadingZeros(index.length - 1));
  }

  private long difference(int entry, long first, long second, long third) {
    return (entries[entry] ^ first) | (entries[entry + 1] ^ second) | (entries[entry + 2] ^ third);
  }

  /** A full cache is emptied, so memory stays bounded. */
  private long learn(long first, long second, long third, long meaning) {
    if (used == MOST_ENTRIES) {
      Arrays.fill(index, (char) 0);
      used = 1;
    } else if (ENTRY * used == entries.length) {
      entries = Arrays.copyOf(entries, 2 * entries.length);
      index = new char[2 * index.length];
      for (int number = 1; number < used; number++) {
        list(number);
      }
    }
    int entry = ENTRY * used;
    entries[entry] = first;
    entries[entry + 1] = second;
    entries[entry + 2] = third;
    entries[entry + 3] = meaning;
    list(used++);
    return meaning;
  }

  private void list(int number) {
    int entry = ENTRY * number;
    index[placeOf(entries[entry], entries[entry + 1], entries[entry + 2])] = (char) number;
  }
}
