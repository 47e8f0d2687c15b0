package org.exdate.feed.content;

import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Remembers what each short run of bytes means, so that it is decoded and parsed only once. */
public final class Memo<T> {
  /** A longer run is kept in three words, whose last byte tells its length. */
  private static final int WORDS = 3;

  private static final int LONGEST = WORDS * Long.BYTES - 1;
  private static final int LAST_BYTE = Long.SIZE - Byte.SIZE;
  private static final int MOST_SLOTS = 1 << 17;
  private static final long MIXER = 0x9e3779b97f4a7c15L;

  private final Function<String, @Nullable T> parser;

  /**
   * 0 for a free slot. A run of under eight bytes, as most are, is whole in its tag, and its words
   * are never fetched. A longer run's tag is a negative hash.
   */
  private long[] tags = new long[64];

  private long[] words = new long[WORDS * tags.length];
  private @Nullable Object[] meanings = new Object[tags.length];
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
    third |= (length + 1L) << LAST_BYTE;
    long tag =
        length < 8 ? first | third : ((first * MIXER + second) * MIXER + third) | Long.MIN_VALUE;
    int slot = slotOf(tag, first, second, third);
    if (tags[slot] != 0) {
      return (T) meanings[slot];
    }
    T meaning = parser.apply(fields.text(from, to));
    if (2 * used >= tags.length) {
      makeRoom();
    }
    store(tag, first, second, third, meaning);
    return meaning;
  }

  private int slotOf(long tag, long first, long second, long third) {
    int mask = tags.length - 1;
    int slot = (int) (((tag ^ (tag >>> 29)) * MIXER) >>> Long.numberOfLeadingZeros(mask));
    while (tags[slot] != 0
        && (tags[slot] != tag || (tag < 0 && !holds(slot, first, second, third)))) {
      slot = (slot + 1) & mask;
    }
    return slot;
  }

  private boolean holds(int slot, long first, long second, long third) {
    int at = WORDS * slot;
    return words[at] == first && words[at + 1] == second && words[at + 2] == third;
  }

  /** At its largest the table starts afresh, so memory stays bounded. */
  private void makeRoom() {
    long[] oldTags = tags;
    long[] oldWords = words;
    @Nullable Object[] oldMeanings = meanings;
    tags = new long[Math.min(MOST_SLOTS, 2 * oldTags.length)];
    words = new long[WORDS * tags.length];
    meanings = new Object[tags.length];
    used = 0;
    for (int slot = 0; oldTags.length < MOST_SLOTS && slot < oldTags.length; slot++) {
      if (oldTags[slot] != 0) {
        int at = WORDS * slot;
        store(oldTags[slot], oldWords[at], oldWords[at + 1], oldWords[at + 2], oldMeanings[slot]);
      }
    }
  }

  private void store(long tag, long first, long second, long third, @Nullable Object meaning) {
    int slot = slotOf(tag, first, second, third);
    tags[slot] = tag;
    words[WORDS * slot] = first;
    words[WORDS * slot + 1] = second;
    words[WORDS * slot + 2] = third;
    meanings[slot] = meaning;
    used++;
  }
}
