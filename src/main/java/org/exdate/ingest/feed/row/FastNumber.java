package org.exdate.ingest.feed.row;

import static org.exdate.domain.position.PositionBatch.NO_NUMBER;
import static org.exdate.support.bytes.Swar.EACH_BYTE;

import org.exdate.domain.position.PositionBatch;
import org.exdate.ingest.content.CellRanges;
import org.exdate.support.bytes.Swar;

/**
 * Numbers such as {@code -12.5}, read straight from a range of bytes. Signs, lengths and points
 * cannot be predicted from row to row, so they are worked into the arithmetic rather than tested.
 */
final class FastNumber {
  private static final long[] TO_MILLIONTHS = {1_000_000, 100_000, 10_000, 1_000, 100, 10, 1};

  private FastNumber() {}

  /** As {@link #millionths}, of a cell. */
  static long ofCell(CellRanges ranges, int row, int column) {
    return ranges.isEmpty(row, column)
        ? NO_NUMBER
        : millionths(ranges.bytes(), ranges.start(row, column), ranges.end(row, column));
  }

  /**
   * {@link PositionBatch#NO_NUMBER} unless the range, which must not be empty, is a simple decimal
   * that fits.
   */
  static long millionths(byte[] bytes, int start, int end) {
    int minus = (((bytes[start] & 0xFF) ^ '-') - 1) >>> 31;
    int length = end - start - minus;
    long size =
        length > 0 && length <= Long.BYTES
            ? ofWord(Swar.at(bytes, start + minus), length)
            : ofBytes(bytes, start + minus, end);
    return size == NO_NUMBER ? size : size * (1 - 2 * minus);
  }

  /** What {@link #ofBytes} gives, with all digits taken at once. */
  private static long ofWord(long word, int length) {
    int padding = Byte.SIZE * (Long.BYTES - length);
    long digits = (word ^ ('0' * EACH_BYTE)) << padding;
    // 1 in each byte that is no digit. There may be one, the point, but not as the first.
    long point = (((digits + (0x7F - 9) * EACH_BYTE) | digits) >>> 7) & EACH_BYTE;
    long wrong =
        (point & (point - 1))
            | (point & (1L << padding))
            | ((digits & (point * 0xFF)) ^ (point * ('.' ^ '0')));
    if (wrong != 0) {
      return NO_NUMBER;
    }
    long beforePoint = (point - 1) & ~((point - 1) >> 63);
    digits = ((digits & beforePoint) << Byte.SIZE) | (digits & ~(beforePoint | (point * 0xFF)));
    int decimals = (Long.numberOfLeadingZeros(point) >>> 3) & 7;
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
        return NO_NUMBER;
      }
    }
    int decimals = Math.max(0, end - point - 1);
    if (point == first
        || point - first > PositionBatch.WHOLE_DIGITS
        || decimals > PositionBatch.SCALE) {
      return NO_NUMBER;
    }
    return digits * TO_MILLIONTHS[decimals];
  }

  static boolean hasPoint(byte[] bytes, int start, int end) {
    for (int at = start; at < end; at++) {
      if (bytes[at] == '.') {
        return true;
      }
    }
    return false;
  }

  /** Whether the point in a number may be a thousands separator, as in 1.200. */
  static boolean mayGroup(byte[] bytes, int start, int end) {
    int point = end - 4;
    if (point < 0 || bytes[point] != '.' || point <= start) {
      return false;
    }
    int first = start + (bytes[start] == '-' ? 1 : 0);
    return point - first <= 3 && bytes[first] != '0';
  }
}
