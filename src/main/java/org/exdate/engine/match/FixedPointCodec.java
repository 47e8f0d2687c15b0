package org.exdate.engine.match;

import org.exdate.support.spill.RecordInput;
import org.exdate.support.spill.RecordOutput;

/** The decimals of a {@link PositionBatch} in scratch files, where a round one takes few bytes. */
final class FixedPointCodec {
  private static final long ONE = 1_000_000;
  private static final long THOUSANDTH = 1_000;

  private FixedPointCodec() {}

  /** Writes a number that is usually whole, and returns the offset after it. */
  static int putCount(byte[] bytes, int at, long millionths) {
    long whole = millionths / ONE;
    return put(bytes, at, whole * ONE == millionths ? 2 * whole : 2 * millionths + 1);
  }

  static long readCount(RecordInput in) {
    return read(in, ONE);
  }

  /** Writes a number that usually has up to three decimals, and returns the offset after it. */
  static int putPrice(byte[] bytes, int at, long millionths) {
    long thousandths = millionths / THOUSANDTH;
    return put(
        bytes, at, thousandths * THOUSANDTH == millionths ? 2 * thousandths : 2 * millionths + 1);
  }

  static long readPrice(RecordInput in) {
    return read(in, THOUSANDTH);
  }

  /** Even codes count round units, and odd codes millionths. */
  private static int put(byte[] bytes, int at, long code) {
    return RecordOutput.putCount(bytes, at, (code << 1) ^ (code >> 63));
  }

  private static long read(RecordInput in, long unit) {
    long code = in.readLong();
    return (code & 1) == 0 ? (code >> 1) * unit : code >> 1;
  }
}
