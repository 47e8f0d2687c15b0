package org.exdate.feed;

import org.exdate.contract.PlainRow;
import org.exdate.feed.content.Fields;

/** Numbers such as {@code -12.5}, read straight from bytes. */
final class PlainNumber {
  private static final int MOST_WHOLE_DIGITS = 9;
  private static final long[] TO_MILLIONTHS = {1_000_000, 100_000, 10_000, 1_000, 100, 10, 1};

  private PlainNumber() {}

  /**
   * {@link PlainRow#NO_NUMBER} for an empty cell, and for any that is not plain or does not fit.
   */
  static long millionths(Fields fields, int cell) {
    if (fields.isEmpty(cell)) {
      return PlainRow.NO_NUMBER;
    }
    byte[] bytes = fields.bytes();
    int end = fields.end(cell);
    boolean negative = bytes[fields.start(cell)] == '-';
    int first = fields.start(cell) + (negative ? 1 : 0);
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
    return (negative ? -digits : digits) * TO_MILLIONTHS[decimals];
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
