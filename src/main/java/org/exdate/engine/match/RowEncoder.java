package org.exdate.engine.match;

import org.exdate.domain.contract.Venue;
import org.exdate.domain.position.Holding;
import org.exdate.domain.position.PositionBatch;
import org.exdate.domain.position.Side;
import org.exdate.support.bytes.Swar;
import org.exdate.support.spill.RecordOutput;

/**
 * Writes the records that {@link StoredRow} reads: an eight-byte head, and then either a packed row
 * (a {@link PositionBatch}'s primitives) or an exact one (any {@link Holding}). A packed row starts
 * with its key and with what is summed and compared, so that the rest need not be read for a row
 * that agrees.
 */
final class RowEncoder {
  /** Room for any packed row, and for eight-byte writes that run past its end. */
  static final int ROOM = 256;

  // Offsets within a record. The head's first four bytes are the key's hash. An exact row has its
  // length after the head.
  static final int LENGTH_AT = 4;
  static final int KEY_LENGTH_AT = 5;
  static final int FLAGS_AT = 6;
  static final int KEY_AT = 8;

  // Flags. The venue's code is in the six bits from VENUE_SHIFT.
  static final int CLEARING = 1;
  static final int WATCHED = 2;
  static final int EXACT = 4;
  static final int MAPPED = 8;
  static final int GROSS = 16;
  static final int HAS_MULTIPLIER = 32;
  static final int HAS_PRICE = 64;
  static final int HAS_CURRENCY = 128;
  static final int HAS_FILE = 256;
  static final int VENUE_SHIFT = 9;
  static final int VENUE = Venue.FIRST_MIC_CODE << VENUE_SHIFT;
  static final int HAS_MARKS = 1 << 15;

  private final int sideFlag;

  RowEncoder(Side side) {
    sideFlag = side == Side.CLEARING ? CLEARING : 0;
  }

  /** Writes a key's series, and returns where it ends. The expiry and the kind share four bytes. */
  static int putSeries(byte[] out, int start, PositionBatch batch, int row) {
    int at = start + KEY_AT;
    Swar.put(out, at, (batch.expiry[row] << 2) | batch.kind[row]);
    at += Integer.BYTES;
    if (batch.kind[row] >= PositionBatch.CALL) {
      at = FixedPointCodec.putPrice(out, at, batch.strike[row]);
    }
    long root = batch.roots.firstWord(batch.root[row]);
    int length = 1 + ((int) root & 0xFF);
    Swar.put(out, at, root);
    if (length > Long.BYTES) {
      Swar.put(out, at + Long.BYTES, batch.roots.secondWord(batch.root[row]));
    }
    return at + length;
  }

  /**
   * Writes an account, and returns where it ends. {@code account} must have eight spare bytes after
   * {@code end}.
   */
  static int putAccount(byte[] out, int at, byte[] account, int start, int end) {
    for (int from = start; from < end; from += Long.BYTES) {
      Swar.put(out, at + from - start, Swar.at(account, from));
    }
    return at + end - start;
  }

  /**
   * Writes what follows a packed row's key, and its head. Returns where the record ends.
   *
   * @param file a number in the task's list of files
   * @param givenFlags {@link #WATCHED} and {@link #MAPPED}, if they apply
   */
  int finish(
      byte[] out,
      int start,
      int keyEnd,
      int hash,
      PositionBatch batch,
      int row,
      int file,
      int givenFlags) {
    int venue = batch.venue[row].code();
    int flags = givenFlags | (Math.min(venue, Venue.FIRST_MIC_CODE) << VENUE_SHIFT);
    int at = FixedPointCodec.putCount(out, keyEnd, batch.net[row]);
    if (batch.longs[row] != PositionBatch.NO_NUMBER) {
      flags |= GROSS;
      at = FixedPointCodec.putCount(out, at, batch.longs[row]);
    }
    if (batch.multiplier[row] != PositionBatch.NO_NUMBER) {
      flags |= HAS_MULTIPLIER;
      at = FixedPointCodec.putCount(out, at, batch.multiplier[row]);
    }

    if (batch.currency[row] != PositionBatch.NO_CURRENCY) {
      flags |= HAS_CURRENCY;
      at = RecordOutput.putCount(out, at, batch.currency[row]);
    }
    if (venue >= Venue.FIRST_MIC_CODE) {
      at = RecordOutput.putCount(out, at, venue);
    }
    if (batch.marks[row] != PositionBatch.NO_MARKS) {
      flags |= HAS_MARKS;
      at = RecordOutput.putCount(out, at, batch.marks[row]);
    }
    if (batch.price[row] != PositionBatch.NO_NUMBER) {
      flags |= HAS_PRICE;
      at = FixedPointCodec.putPrice(out, at, batch.price[row]);
    }
    if (file != 0) {
      flags |= HAS_FILE;
      at = RecordOutput.putCount(out, at, file);
    }
    at = RecordOutput.putCount(out, at, batch.firstLine + row);
    if ((flags & MAPPED) != 0) {
      // The account as filed runs to the record's end.
      at = putAccount(out, at, batch.bytes, batch.accountStart[row], batch.accountEnd[row]);
    }
    Swar.put(out, start, head(hash, at - start, keyEnd - start - KEY_AT, flags));
    return at;
  }

  /** Replaces what the output holds. */
  void writeExact(RecordOutput out, int hash, Holding row, boolean watched) {
    out.clear();
    out.writeFixedInt(0);
    out.writeFixedInt(0);
    out.writeFixedInt(0);
    Codecs.KEY.write(out, row.key());
    PairCodec.writeHolding(out, row);
    Swar.put(out.bytes(), 0, head(hash, 0, 0, watched ? EXACT | WATCHED : EXACT));
    Swar.put(out.bytes(), KEY_AT, Swar.at(out.bytes(), KEY_AT) | out.size());
  }

  private long head(int hash, long length, long keyLength, long flags) {
    return Integer.toUnsignedLong(hash)
        | (length << (Byte.SIZE * LENGTH_AT))
        | (keyLength << (Byte.SIZE * KEY_LENGTH_AT))
        | ((flags | sideFlag) << (Byte.SIZE * FLAGS_AT));
  }
}
