package org.exdate.engine.source;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.exdate.domain.position.PositionBatch;
import org.exdate.support.bytes.Swar;

/**
 * Numbers the accounts that one reader meets, and finds them by their bytes without making text.
 */
final class AccountSet {
  private static final long MIXER = 0x9E3779B97F4A7C15L;

  private final List<String> names = new ArrayList<>();

  /** Open addressing: the hash of an account, which is never 0, and then its number. */
  private long[] slots = new long[2 * 64];

  private final long[] hashes = new long[PositionBatch.CAPACITY];
  private final long[] firstSlots = new long[PositionBatch.CAPACITY];

  /**
   * Numbers the account of each row. In a shuffled file with many accounts most look-ups miss the
   * processor's cache, so the slots are first loaded in a loop of their own, where the waits
   * overlap.
   */
  void number(PositionBatch batch, int[] numbers) {
    for (int row = 0; row < batch.size; row++) {
      hashes[row] = hash(batch.bytes, batch.accountStart[row], batch.accountEnd[row]);
    }
    for (int row = 0; row < batch.size; row++) {
      int slot = firstSlot(hashes[row], slots);
      firstSlots[row] = slots[slot];
      numbers[row] = (int) slots[slot + 1];
    }
    for (int row = 0; row < batch.size; row++) {
      if (firstSlots[row] != hashes[row]) {
        numbers[row] =
            numberOf(hashes[row], batch.bytes, batch.accountStart[row], batch.accountEnd[row]);
      }
    }
  }

  /** From 0 up, in order of first sight. */
  private int numberOf(long hash, byte[] bytes, int start, int end) {
    int slot = slotOf(hash, slots);
    return slots[slot] == 0
        ? add(hash, new String(bytes, start, end - start, UTF_8))
        : (int) slots[slot + 1];
  }

  int numberOf(String account) {
    byte[] utf8 = account.getBytes(UTF_8);
    long hash = hash(Arrays.copyOf(utf8, utf8.length + Long.BYTES), 0, utf8.length);
    return numberOf(hash, utf8, 0, utf8.length);
  }

  List<String> names() {
    return names;
  }

  private int add(long hash, String name) {
    if (4 * names.size() >= slots.length) {
      var larger = new long[2 * slots.length];
      for (int old = 0; old < slots.length; old += 2) {
        if (slots[old] != 0) {
          System.arraycopy(slots, old, larger, slotOf(slots[old], larger), 2);
        }
      }
      slots = larger;
    }
    int slot = slotOf(hash, slots);
    slots[slot] = hash;
    slots[slot + 1] = names.size();
    names.add(name);
    return names.size() - 1;
  }

  private static int firstSlot(long hash, long[] slots) {
    return (int) (hash >>> Integer.SIZE) & (slots.length - 2);
  }

  private static int slotOf(long hash, long[] slots) {
    int mask = slots.length - 2;
    int slot = firstSlot(hash, slots);
    while (slots[slot] != 0 && slots[slot] != hash) {
      slot = (slot + 2) & mask;
    }
    return slot;
  }

  /**
   * The hash stands for the account: among a million, two share one less than once in ten million.
   * {@code bytes} must have eight spare ones after {@code end}.
   */
  private static long hash(byte[] bytes, int start, int end) {
    long hash = (end - start) * MIXER;
    int at = start;
    for (; end - at > Long.BYTES; at += Long.BYTES) {
      hash = mix(mix(hash + Swar.at(bytes, at)));
    }
    hash = mix(hash + Swar.first(Swar.at(bytes, at), end - at));
    return hash == 0 ? 1 : hash;
  }

  private static long mix(long value) {
    long product = (value ^ (value >>> 29)) * MIXER;
    return product ^ (product >>> Integer.SIZE);
  }
}
