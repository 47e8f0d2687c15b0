package org.exdate.match;

import org.exdate.contract.PlainRow;
import org.exdate.contract.PutCall;
import org.exdate.spill.Codecs;
import org.exdate.spill.RecordOutput;
import org.jspecify.annotations.Nullable;

/**
 * Writes the records that {@link StoredRow} reads: the key's hash, the record's length, flags, and
 * then a packed row or an exact one. A packed row starts with its key and with what is summed, so
 * that the rest need not be read for a row that agrees.
 */
final class RowEncoder {
  // Where a record's parts lie.
  static final int LENGTH_AT = 4;
  static final int FLAGS_AT = 8;
  static final int KEY_LENGTH_AT = 9;
  static final int KEY_AT = 10;

  // Flags.
  static final int CLEARING = 1;
  static final int WATCHED = 2;
  static final int EXACT = 4;
  static final int MAPPED = 8;
  static final int GROSS = 16;
  static final int HAS_MULTIPLIER = 32;
  static final int HAS_PRICE = 64;

  /** Stands for the length of a key that has this many bytes or more. */
  static final int LONG_KEY = 255;

  // A packed key's first byte.
  static final int SHARE = 0;
  static final int FUTURE = 1;
  static final int CALL = 2;
  static final int PUT = 3;

  private final int sideFlag;

  RowEncoder(Side side) {
    sideFlag = side == Side.CLEARING ? CLEARING : 0;
  }

  /** The file is a number in the task's list of files. */
  void write(
      RecordOutput out,
      int hash,
      PlainRow row,
      byte @Nullable [] mappedAccount,
      int file,
      boolean watched) {
    int start = out.skip(KEY_AT);
    writeSeries(out, row);
    if (mappedAccount == null) {
      out.writeUtf8(row.bytes, row.accountStart, row.accountLength);
    } else {
      out.writeUtf8(mappedAccount, 0, mappedAccount.length);
    }
    int keyLength = out.size() - start - KEY_AT;
    Millionths.write(out, row.net);
    int flags =
        writeIfStated(out, row.longs, GROSS)
            | writeIfStated(out, row.multiplier, HAS_MULTIPLIER)
            | writeIfStated(out, row.price, HAS_PRICE);
    out.writeTextOrNull(row.currency);
    Codecs.VENUE.write(out, row.venue);
    out.writeCount(file);
    out.writeCount(row.line);
    if (mappedAccount != null) {
      flags |= MAPPED;
      out.writeUtf8(row.bytes, row.accountStart, row.accountLength);
    }
    fillHead(out, start, hash, watched ? flags | WATCHED : flags, keyLength);
  }

  void write(RecordOutput out, int hash, Holding row, boolean watched) {
    int start = out.skip(KEY_AT);
    Codecs.KEY.write(out, row.key());
    PairCodec.writeHolding(out, row);
    fillHead(out, start, hash, watched ? EXACT | WATCHED : EXACT, 0);
  }

  private static void writeSeries(RecordOutput out, PlainRow row) {
    if (row.expiry == PlainRow.NO_DATE) {
      out.writeByte(SHARE);
    } else {
      out.writeByte(row.putCall == null ? FUTURE : row.putCall == PutCall.CALL ? CALL : PUT);
      out.writeFixedInt(row.expiry);
    }
    if (row.putCall != null) {
      Millionths.write(out, row.strike);
    }
    out.writeText(row.root);
  }

  private static int writeIfStated(RecordOutput out, long millionths, int flag) {
    if (millionths == PlainRow.NO_NUMBER) {
      return 0;
    }
    Millionths.write(out, millionths);
    return flag;
  }

  private void fillHead(RecordOutput out, int start, int hash, int flags, int keyLength) {
    out.setFixedInt(start, hash);
    out.setFixedInt(start + LENGTH_AT, out.size() - start);
    out.bytes()[start + FLAGS_AT] = (byte) (flags | sideFlag);
    out.bytes()[start + KEY_LENGTH_AT] = (byte) Math.min(keyLength, LONG_KEY);
  }
}
