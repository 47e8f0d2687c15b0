package org.exdate.feed.content;

import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Remembers what each short run of bytes means, so that it is decoded and parsed only once. */
public final class Memo<T> {
  /** A run is kept in three words, whose last byte is its length plus one. */
  private static final int WORDS = 3;

  private static final int LONGEST = WORDS * Long.BYTES - 1;
  private static final int MOST_SLOTS = 1 << 18;

  private final Function<String, @Nullable T> parser;
  private @Nullable Object[] meanings = new Object[64];
  private long[] runs = new long[WORDS * meanings.length];
  private int used;

  /** The parser gives null for a text that it does not vouch for. */
  public Memo(Function<String, @Nullable T> parser) {
    this.parser = parser;
  }

  public @Nullable T of(Fields fields, int cell) {
    return of(fields, fields.start(cell), fields.end(cell));
  }

  @SuppressWarnings("unchecked") // Only the parser's answers are stored.
  public @Nullable T of(Fields fields, int from, int to) {
    int length = to - from;
    if (length > LONGEST) {
      return parser.apply(fields.text(from, to));
    }
    byte[] bytes = fields.bytes();
    long first = Words.first(Words.at(bytes, from), length);
    long second = length <= 8 ? 0 : Words.first(Words.at(bytes, from + 8), length - 8);
    long third = length <= 16 ? 0 : Words.first(Words.at(bytes, from + 16), length - 16);
    third |= (length + 1L) << 56;
    int slot = slotOf(first, second, third);
    if (isFree(runs, slot)) {
      return learn(first, second, third, fields.text(from, to));
    }
    return (T) meanings[slot];
  }

  private int slotOf(long first, long second, long third) {
    int mask = meanings.length - 1;
    long mixed = (first + second * 0x632be59bd9b4e019L + third * 31) * 0x9e3779b97f4a7c15L;
    int slot = (int) ((mixed ^ (mixed << 31)) >>> Long.numberOfLeadingZeros(mask));
    while (!isFree(runs, slot)
        && (runs[WORDS * slot] != first
            || runs[WORDS * slot + 1] != second
            || runs[WORDS * slot + 2] != third)) {
      slot = (slot + 1) & mask;
    }
    return slot;
  }

  private @Nullable T learn(long first, long second, long third, String text) {
    T meaning = parser.apply(text);
    if (used * 4 >= meanings.length) {
      makeRoom();
    }
    store(first, second, third, meaning);
    return meaning;
  }

  /** At its largest the table starts afresh, so memory stays bounded. */
  private void makeRoom() {
    long[] oldRuns = runs;
    @Nullable Object[] oldMeanings = meanings;
    meanings = new Object[Math.min(MOST_SLOTS, 2 * oldMeanings.length)];
    runs = new long[WORDS * meanings.length];
    used = 0;
    for (int slot = 0; oldMeanings.length < MOST_SLOTS && slot < oldMeanings.length; slot++) {
      if (!isFree(oldRuns, slot)) {
        int at = WORDS * slot;
        store(oldRuns[at], oldRuns[at + 1], oldRuns[at + 2], oldMeanings[slot]);
      }
    }
  }

  private void store(long first, long second, long third, @Nullable Object meaning) {
    int slot = slotOf(first, second, third);
    runs[WORDS * slot] = first;
    runs[WORDS * slot + 1] = second;
    runs[WORDS * slot + 2] = third;
    meanings[slot] = meaning;
    used++;
  }

  private static boolean isFree(long[] runs, int slot) {
    return runs[WORDS * slot + 2] == 0;
  }
}
