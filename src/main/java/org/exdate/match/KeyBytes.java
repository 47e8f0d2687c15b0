package org.exdate.match;

import java.math.BigDecimal;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;
import org.exdate.contract.PlainRow;
import org.exdate.contract.PositionKey;
import org.exdate.contract.PutCall;
import org.exdate.spill.RecordInput;
import org.exdate.spill.RecordOutput;
import org.exdate.contract.Series;
/**
 * A key as bytes. Two keys are equal exactly when their bytes are, whether they came from a {@link
 * PlainRow} or from a {@link PositionKey}.
 */
final class KeyBytes {
  private static final int SHARE = 0;
  private static final int FUTURE = 1;
  private static final int CALL = 2;
  private static final int PUT = 3;

  private KeyBytes() {}

  static void write(RecordOutput out, PlainRow row, byte[] account, int start, int length) {
    if (row.expiry == PlainRow.NO_DATE) {
      out.writeByte(SHARE);
    } else {
      out.writeByte(kindOf(row.putCall));
      out.writeLong(row.expiry);
    }
    if (row.putCall != null) {
      Millionths.write(out, row.strike);
    }
    out.writeText(row.root);
    out.writeUtf8(account, start, length);
  }

  static void write(RecordOutput out, PositionKey key) {
    Series series = key.series();
    if (series.expiry() == null) {
      out.writeByte(SHARE);
    } else {
      out.writeByte(kindOf(series.putCall()));
      out.writeDate(series.expiry());
    }
    if (series.strike() != null) {
      long millionths = Millionths.of(series.strike());
      Millionths.write(out, millionths);
      if (millionths == PlainRow.NO_NUMBER) {
        out.writeDecimal(series.strike());
      }
    }
    out.writeText(series.root());
    out.writeText(key.account());
  }

  static PositionKey read(RecordInput in) {
    int kind = in.readByte();
    LocalDate expiry = kind == SHARE ? null : in.readDate();
    PutCall putCall = kind == CALL ? PutCall.CALL : kind == PUT ? PutCall.PUT : null;
    BigDecimal strike = putCall == null ? null : readStrike(in);
    var series = new Series(in.readText(), expiry, putCall, strike);
    return new PositionKey(in.readText(), series);
  }

  /** Reads no more of a key than its expiry as an epoch day. A share's is the end of time. */
  static long readExpiry(RecordInput in) {
    return in.readByte() == SHARE ? Long.MAX_VALUE : in.readLong();
  }

  private static int kindOf(@Nullable PutCall putCall) {
    return putCall == null ? FUTURE : putCall == PutCall.CALL ? CALL : PUT;
  }

  private static BigDecimal readStrike(RecordInput in) {
    BigDecimal plain = PlainRow.decimal(Millionths.read(in));
    return plain != null ? plain : in.readDecimal();
  }
}
