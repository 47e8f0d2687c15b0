package org.exdate.feed.content;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Remembers what each short run of bytes means, so that it is decoded and parsed only once. */
public final class Memo<T> {
  private static final int LONGEST = 3 * Long.BYTES;
  private static final int MOST_SLOTS = 1 << 18;

  private record Entry<T>(long first, long second, long third, int length, @Nullable T meaning) {}

  private final Function<String, @Nullable T> parser;
  private List<@Nullable Entry<T>> slots = emptySlots(64);
  private int used;

  /** The parser gives null for a text that it does not vouch for. */
  public Memo(Function<String, @Nullable T> parser) {
    this.parser = parser;
  }

  public @Nullable T of(Fields fields, int cell) {
    return of(fields, fields.start(cell), fields.end(cell));
  }

  public @Nullable T of(Fields fields, int from, int to) {
    int length = to - from;
    if (length > LONGEST) {
      return parser.apply(fields.text(from, to));
    }
    byte[] bytes = fields.bytes();
    long first = Words.first(Words.at(bytes, from), length);
    long second = length <= 8 ? 0 : Words.first(Words.at(bytes, from + 8), length - 8);
    long third = length <= 16 ? 0 : Words.first(Words.at(bytes, from + 16), length - 16);
    Entry<T> entry = slots.get(slotOf(first, second, third, length));
    if (entry == null) {
      entry = new Entry<>(first, second, third, length, parser.apply(fields.text(from, to)));
      add(entry);
    }
    return entry.meaning;
  }

  private int slotOf(long first, long second, long third, int length) {
    int mask = slots.size() - 1;
    long mixed = (first + second * 0x632be59bd9b4e019L + third * 31) * 0x9e3779b97f4a7c15L;
    for (int slot = (int) (mixed >>> Long.numberOfLeadingZeros(mask)); ; slot = (slot + 1) & mask) {
      Entry<T> entry = slots.get(slot);
      if (entry == null
          || (entry.first == first
              && entry.second == second
              && entry.third == third
              && entry.length == length)) {
        return slot;
      }
    }
  }

  private void add(Entry<T> entry) {
    if (used * 4 >= slots.size()) {
      // At its largest the table starts afresh, so memory stays bounded.
      List<@Nullable Entry<T>> kept = slots.size() < MOST_SLOTS ? slots : List.of();
      slots = emptySlots(Math.min(MOST_SLOTS, slots.size() * 2));
      used = 0;
      for (Entry<T> old : kept) {
        if (old != null) {
          add(old);
        }
      }
    }
    slots.set(slotOf(entry.first, entry.second, entry.third, entry.length), entry);
    used++;
  }

  private static <T> List<@Nullable Entry<T>> emptySlots(int size) {
    return new ArrayList<>(Collections.<@Nullable Entry<T>>nCopies(size, null));
  }
}
