package org.exdate.feed.content;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;

/** Looks at eight bytes at once. A match is marked by the top bit of its byte. */
final class Words {
  static final long TOP_BITS = 0x8080808080808080L;

  private static final VarHandle LONGS =
      MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);

  private Words() {}

  static long at(byte[] bytes, int index) {
    return (long) LONGS.get(bytes, index);
  }

  /** The word with only its first bytes kept. */
  static long first(long word, int count) {
    return count >= Long.BYTES ? word : word & ((1L << (count * Byte.SIZE)) - 1);
  }

  static long matches(long word, int character) {
    long difference = word ^ (0x0101010101010101L * character);
    return ~(((difference & ~TOP_BITS) + ~TOP_BITS) | difference) & TOP_BITS;
  }

  /** Marks the ASCII bytes up to a character. */
  static long atMost(long word, int character) {
    return ~(((word & ~TOP_BITS) + 0x0101010101010101L * (0x7F - character)) | word) & TOP_BITS;
  }

  static int indexOfFirst(long matches) {
    return Long.numberOfTrailingZeros(matches) >>> 3;
  }
}
