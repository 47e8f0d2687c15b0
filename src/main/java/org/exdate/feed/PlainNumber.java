package org.exdate.feed;

import org.exdate.contract.PlainRow;
import org.exdate.feed.content.Fields;

/** Numbers such as {@code -12.5}, read straight from bytes. */
final class PlainNumber {
  private static final int MOST_WHOLE_DIGITS = 9;
  private static final long EACH_BYTE = 0x0101010101010101L;
  private static final long[] TO_MILLIONTHS = {1_000_000, 100_000, 10_000, 1_000, 100, 10, 1};

  private PlainNumber() {}

  /**
   * {@link PlainRow#NO_NUMBER} for an empty cell, and for any that is not plain or does not fit.
   */
  static long millionths(Fields fields, int cell) {
    if (fields.isEmpty(cell)) {
      return PlainRow.NO_NUMBER;
    }
    int start = fields.start(cell);
    int length = fields.end(cell) - start;
    // Counted rather than tested: the signs of a book's quantities cannot be predicted.
    int minus = (((fields.bytes()[start] & 0xFF) ^ '-') - 1) >>> 31;
    long size =
        length > minus && length - minus <= Long.BYTES
            ? ofWord(fields.word(start + minus), length - minus)
            : ofBytes(fields.bytes(), start + minus, start + length);
    return size == PlainRow.NO_NUMBER ? size : size * (1 - 2 * minus);
  }

  /** What {@link #ofBytes} gives, with all digits taken at once. */
  private static long ofWord(long word, int length) {
    int padding = Long.BYTES - length;
    long digits = (word ^ ('0' * EACH_BYTE)) << (Byte.SIZE * padding);
    long others = ((digits + (0x7F - 9) * EACH_BYTE) | digits) & (EACH_BYTE << 7);
    int decimals = 0;
    if (others != 0) {
      int point = Long.numberOfTrailingZeros(others) / Byte.SIZE;
      boolean isPoint = (byte) (digits >>> (Byte.SIZE * point)) == ('.' ^ '0');
      if (!isPoint || Long.bitCount(others) > 1 || point == padding) {
        return PlainRow.NO_NUMBER;
      }
      long whole = (1L << (Byte.SIZE * point)) - 1;
      digits = ((digits & whole) << Byte.SIZE) | (digits & (~whole << Byte.SIZE));
      decimals = Long.BYTES - 1 - point;
    }
    long pairs = (digits * 10 + (digits >>> 8)) & 0x00FF00FF00FF00FFL;
    long fours = (pairs * 100 + (pairs >>> 16)) & 0x0000FFFF0000FFFFL;
    return ((fours * 10_000 + (fours >>> 32)) & 0xFFFFFFFFL) * TO_MILLIONTHS[decimals];
  }

  private static long ofBytes(byte[] bytes, int first, int end) {
    int point = end;
    long digits = 0;
    for (int at = first; at < end; at++) {
      int digit = bytes[at] - '0';
      if (digit >= 0 && digit <= 9) {
        digits = digits * 10 + digit;
      } else if (bytes[at] == '.' && point == end) {
        point = at;
      } else {
        return PlainRow.NO_NUMBER;
      }
    }
    int decimals = Math.max(0, end - point - 1);
    if (point == first || point - first > MOST_WHOLE_DIGITS || decimals > PlainRow.SCALE) {
      return PlainRow.NO_NUMBER;
    }
    return digits * TO_MILLIONTHS[decimals];
  }

  static boolean hasPoint(Fields fields, int cell) {
    for (int at = fields.start(cell); at < fields.end(cell); at++) {
      if (fields.bytes()[at] == '.') {
        return true;
      }
    }
    return false;
  }

  /** Whether the point of a plain number may group thousands, as in 1.200. */
  static boolean mayGroup(Fields fields, int cell) {
    byte[] bytes = fields.bytes();
    int point = fields.end(cell) - 4;
    if (point <= fields.start(cell) || bytes[point] != '.') {
      return false;
    }
    int first = fields.start(cell) + (bytes[fields.start(cell)] == '-' ? 1 : 0);
    return point - first <= 3 && bytes[first] != '0';
  }
}
