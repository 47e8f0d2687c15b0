package org.exdate.match;

import java.nio.ByteBuffer;
import org.exdate.spill.Codecs;
import org.jspecify.annotations.Nullable;
import org.exdate.contract.PlainRow;
import org.exdate.spill.RecordOutput;
import java.nio.ByteOrder;

/**
 * Turns one row at a time into the record that {@link StoredRow} reads: the key's hash, the lengths
 * of key and body, the key, and the body. The body starts with flags and then with what is summed,
 * so that the rest need not be read for a row that agrees.
 */
final class RowEncoder {
  static final int WATCHED = 1;
  static final int EXACT = 2;
  static final int MAPPED = 4;

  private static final long MIXER = 0x9E3779B97F4A7C15L;

  private final RecordOutput record = new RecordOutput(256);
  private ByteBuffer words = ByteBuffer.allocate(0);
  private int keyLength;
  private long hash;

  /** The file is a number in the task's list of files. */
  void encode(PlainRow row, byte @Nullable [] mappedAccount, int file, boolean watched) {
    record.clear();
    if (mappedAccount == null) {
      KeyBytes.write(record, row, row.bytes, row.accountStart, row.accountLength);
    } else {
      KeyBytes.write(record, row, mappedAccount, 0, mappedAccount.length);
    }
    endKey(mappedAccount == null ? 0 : MAPPED, watched);
    Millionths.write(record, row.net);
    Millionths.write(record, row.longs);
    Millionths.write(record, row.multiplier);
    Millionths.write(record, row.price);
    record.writeTextOrNull(row.currency);
    Codecs.VENUE.write(record, row.venue);
    record.writeCount(file);
    record.writeCount(row.line);
    if (mappedAccount != null) {
      record.writeUtf8(row.bytes, row.accountStart, row.accountLength);
    }
  }

  void encode(Holding row, boolean watched) {
    record.clear();
    KeyBytes.write(record, row.key());
    endKey(EXACT, watched);
    PairCodec.writeHolding(record, row);
  }

  /** Chosen by the half of the hash that is not stored, so the other half is even within it. */
  int partitionAmong(int partitions) {
    return (int) (((hash >>> Integer.SIZE) * partitions) >>> Integer.SIZE);
  }

  void appendTo(RecordOutput block) {
    block.writeFixedInt((int) hash);
    block.writeCount(keyLength);
    block.writeCount(record.size() - keyLength);
    block.writeBytes(record.bytes(), 0, record.size());
  }

  private void endKey(int form, boolean watched) {
    keyLength = record.size();
    hash = hashOfKey();
    record.writeByte(watched ? form | WATCHED : form);
  }

  @SuppressWarnings("ByteBufferBackingArray") // It is always a whole array, wrapped.
  private long hashOfKey() {
    byte[] key = record.bytes();
    if (words.array() != key) {
      words = ByteBuffer.wrap(key).order(ByteOrder.LITTLE_ENDIAN);
    }
    long mixed = keyLength;
    if (keyLength < Long.BYTES) {
      for (int at = 0; at < keyLength; at++) {
        mixed = mix(mixed + key[at]);
      }
    } else {
      int lastWord = keyLength - Long.BYTES;
      for (int at = 0; at < lastWord; at += Long.BYTES) {
        mixed = mix(mixed + words.getLong(at));
      }
      mixed = mix(mixed + words.getLong(lastWord));
    }
    return mix(mixed);
  }

  private static long mix(long value) {
    long product = (value ^ (value >>> 29)) * MIXER;
    return product ^ (product >>> Integer.SIZE);
  }
}
