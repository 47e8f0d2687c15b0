package org.exdate.match;

import java.math.BigDecimal;
import org.exdate.contract.PlainRow;
import org.exdate.spill.RecordInput;
import org.exdate.spill.RecordOutput;
import org.jspecify.annotations.Nullable;

/** The decimals of a {@link PlainRow} in scratch files, where a small whole number takes a byte. */
final class Millionths {
  private static final long ONE = 1_000_000;
  private static final BigDecimal LIMIT = BigDecimal.valueOf(PlainRow.LIMIT, PlainRow.SCALE);

  private Millionths() {}

  /** {@link PlainRow#NO_NUMBER} if a plain row cannot hold the canonical value. */
  static long of(@Nullable BigDecimal value) {
    return value == null || value.scale() > PlainRow.SCALE || value.abs().compareTo(LIMIT) >= 0
        ? PlainRow.NO_NUMBER
        : value.movePointRight(PlainRow.SCALE).longValueExact();
  }

  /** Even codes are whole numbers, and odd codes fractions. */
  static void write(RecordOutput out, long millionths) {
    if (millionths <= -PlainRow.LIMIT || millionths >= PlainRow.LIMIT) {
      throw new IllegalArgumentException(millionths + " millionths do not fit a plain row");
    }
    long whole = millionths / ONE;
    out.writeLong(whole * ONE == millionths ? 2 * whole : 2 * millionths + 1);
  }

  static long read(RecordInput in) {
    long code = in.readLong();

    return (code & 1) == 0 ? (code >> 1) * ONE : code >> 1;
  }
}
