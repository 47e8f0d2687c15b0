package org.exdate.support.bytes;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;

/**
 * Works on eight bytes at once ("SIMD within a register"). A word is a long that holds them, the
 * first byte lowest. A match is marked by the top bit of its byte.
 */
public final class Swar {
  public static final long EACH_BYTE = 0x0101010101010101L;
  public static final long TOP_BITS = 0x8080808080808080L;

  private static final VarHandle LONGS =
      MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);

  private Swar() {}

  public static long at(byte[] bytes, int index) {
    return (long) LONGS.get(bytes, index);
  }

  public static void put(byte[] bytes, int index, long word) {
    LONGS.set(bytes, index, word);
  }

  /** The word with only its first bytes kept. */
  public static long first(long word, int count) {
    return count >= Long.BYTES ? word : word & ((1L << (count * Byte.SIZE)) - 1);
  }

  public static long matches(long word, int character) {
    long difference = word ^ (EACH_BYTE * character);
    return ~(((difference & ~TOP_BITS) + ~TOP_BITS) | difference) & TOP_BITS;
  }

  /** Marks the ASCII bytes up to a character. */
  public static long atMost(long word, int character) {
    return ~(((word & ~TOP_BITS) + EACH_BYTE * (0x7F - character)) | word) & TOP_BITS;
  }

  public static int indexOfFirst(long matches) {
    return Long.numberOfTrailingZeros(matches) >>> 3;
  }

  /** The eight marks as eight bits, the first byte's lowest. */
  public static long asBits(long matches) {
    return (matches * 0x0002040810204081L) >>> (Long.SIZE - Byte.SIZE);
  }
}
