package org.exdate.feed;

import org.exdate.contract.PlainRow;
import org.exdate.feed.content.Fields;

/** Numbers such as {@code -12.5}, read straight from bytes. */
final class PlainNumber {
  private static final int MOST_WHOLE_DIGITS = 9;
  private static final long[] TO_MILLIONTHS = {1_000_000, 100_000, 10_000, 1_000, 100, 10, 1};

  enum Shape {
    WHOLE,
    /** Such as 12.5, where the point can only be a decimal point. */
    DECIMAL,
    /** Such as 1.200, where it may group thousands. */
    DECIMAL_OR_THOUSANDS
  }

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

  /** Of a cell that {@link #millionths} can read. */
  static Shape shape(Fields fields, int cell) {
    byte[] bytes = fields.bytes();
    int end = fields.end(cell);
    int first = fields.start(cell) + (bytes[fields.start(cell)] == '-' ? 1 : 0);
    for (int at = first; at < end; at++) {
      if (bytes[at] == '.') {
        boolean grouped = end - at == 4 && at - first <= 3 && bytes[first] != '0';
        return grouped ? Shape.DECIMAL_OR_THOUSANDS : Shape.DECIMAL;
      }
    }
    return Shape.WHOLE;
  }
}
