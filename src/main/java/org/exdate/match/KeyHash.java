package org.exdate.match;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
import org.exdate.contract.PlainRow;
import org.exdate.contract.PositionKey;
import org.exdate.contract.PutCall;
import org.exdate.contract.Series;
import org.jspecify.annotations.Nullable;

/** The hash of a key, which is the same for a {@link PlainRow} and for a {@link PositionKey}. */
final class KeyHash {
  private static final long MIXER = 0x9E3779B97F4A7C15L;

  private static final VarHandle LONGS =
      MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);

  private KeyHash() {}

  static long of(PlainRow row, byte[] account, int start, int length) {
    return finish(ofSeries(row.root, row.expiry, row.putCall, row.strike), account, start, length);
  }

  static long of(PositionKey key) {
    Series series = key.series();
    long expiry = series.expiry() == null ? PlainRow.NO_DATE : series.expiry().toEpochDay();
    long strike = Millionths.of(series.strike());
    if (strike == PlainRow.NO_NUMBER && series.strike() != null) {
      strike = series.strike().hashCode();
    }
    byte[] account = key.account().getBytes(UTF_8);
    return finish(
        ofSeries(series.root(), expiry, series.putCall(), strike), account, 0, account.length);
  }

  private static long ofSeries(String root, long expiry, @Nullable PutCall putCall, long strike) {
    long terms = 2 * expiry + (putCall == PutCall.PUT ? 1 : 0);
    return mix(mix(((long) root.hashCode() << Integer.SIZE) + terms) + strike);
  }

  private static long finish(long series, byte[] account, int start, int length) {
    long hash = 0;
    int at = start;
    for (; at + Long.BYTES <= start + length; at += Long.BYTES) {
      hash = mix(hash + (long) LONGS.get(account, at));
    }
    for (; at < start + length; at++) {
      hash = (hash + account[at]) * MIXER;
    }
    return mix(series + hash);
  }

  private static long mix(long value) {
    long product = (value ^ (value >>> 29)) * MIXER;
    return product ^ (product >>> Integer.SIZE);
  }
}
