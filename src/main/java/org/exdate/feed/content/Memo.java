package org.exdate.feed.content;

import java.util.Arrays;
import java.util.function.ToLongFunction;
import org.exdate.bytes.Words;

/**
 * Remembers the number that each short run of bytes stands for, so that it is decoded and parsed
 * only once.
 */
public final class Memo {
  /** A run is kept in three words, whose last byte tells its length and is 0 in a free slot. */
  private static final int LONGEST = 3 * Long.BYTES - 1;

  /** The three words and their meaning. */
  private static final int SLOT = 4;

  private static final int MOST_SLOTS = 1 << 17;
  private static final long MIXER = 0x9e3779b97f4a7c15L;

  private final ToLongFunction<String> parser;
  private long[] slots = new long[SLOT * 64];
  private int used;

  public Memo(ToLongFunction<String> parser) {
    this.parser = parser;
  }

  public long ofCell(Fields fields, int row, int column) {
    return of(fields, fields.start(row, column), fields.end(row, column));
  }

  public long of(Fields fields, int from, int to) {
    int length = to - from;
    if (length > LONGEST) {
      return parse(fields, from, to);
    }
    byte[] bytes = fields.bytes();
    long first = Words.first(Words.at(bytes, from), length);
    long second = length <= 8 ? 0 : Words.first(Words.at(bytes, from + 8), length - 8);
    long third = length <= 16 ? 0 : Words.first(Words.at(bytes, from + 16), length - 16);
    third |= (length + 1L) << (Long.SIZE - Byte.SIZE);
    long[] table = slots;
    int slot = slotOf(table, first, second, third);
    return table[slot + 2] != 0
        ? table[slot + 3]
        : learn(first, second, third, parse(fields, from, to));
  }

  private long parse(Fields fields, int from, int to) {
    return parser.applyAsLong(fields.text(from, to));
  }

  /** The run's slot, or the free one where it belongs. */
  private static int slotOf(long[] table, long first, long second, long third) {
    int mask = table.length - SLOT;
    long hash = (first * MIXER + second) * MIXER + third;
    int slot = (int) (((hash ^ (hash >>> 29)) * MIXER) >>> Long.numberOfLeadingZeros(mask)) & mask;
    while (((table[slot] ^ first) | (table[slot + 1] ^ second) | (table[slot + 2] ^ third)) != 0
        && table[slot + 2] != 0) {
      slot = (slot + SLOT) & mask;
    }
    return slot;
  }

  /**
   * A table is kept sparse while it can grow. At its largest it starts afresh, so memory stays
   * bounded.
   */
  private long learn(long first, long second, long third, long meaning) {
    int capacity = slots.length / SLOT;
    if (capacity < MOST_SLOTS && 4 * used >= capacity) {
      long[] old = slots;
      slots = new long[2 * old.length];
      for (int slot = 0; slot < old.length; slot += SLOT) {
        if (old[slot + 2] != 0) {
          store(old[slot], old[slot + 1], old[slot + 2], old[slot + 3]);
        }
      }
    } else if (2 * used >= capacity) {
      Arrays.fill(slots, 0);
      used = 0;
    }
    store(first, second, third, meaning);
    used++;
    return meaning;
  }

  private void store(long first, long second, long third, long meaning) {
    int slot = slotOf(slots, first, second, third);
    slots[slot] = first;
    slots[slot + 1] = second;
    slots[slot + 2] = third;
    slots[slot + 3] = meaning;
  }
}
