package org.exdate.engine.match;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.util.Arrays;
import org.exdate.domain.contract.Series;
import org.exdate.domain.position.PositionBatch;
import org.exdate.domain.position.PositionKey;
import org.exdate.support.bytes.Swar;

/**
 * The hash of a key's {@link PositionKey#family family}, so that all rows that can be one position
 * meet. It is the same for a {@link PositionBatch} and for a {@link PositionKey}.
 */
public final class KeyHash {
  private static final long MIXER = 0x9E3779B97F4A7C15L;

  private KeyHash() {}

  /** {@code account} must have eight spare bytes after {@code end}. */
  public static long of(PositionBatch batch, int row, byte[] account, int start, int end) {
    return of(
        ofSeries(
            batch.roots.hash(batch.root[row]),
            batch.kind[row] == PositionBatch.FUTURE
                ? month(
                    LocalDate.ofEpochDay(batch.expiry[row]),
                    PositionBatch.monthsAhead(batch.marks[row]))
                : batch.expiry[row],
            batch.kind[row],
            batch.strike[row]),
        account,
        start,
        end);
  }

  public static long of(PositionKey key) {
    Series series = key.series();
    long strike = PositionBatch.millionths(series.strike());
    if (strike == PositionBatch.NO_NUMBER && series.strike() != null) {
      strike = series.strike().hashCode();
    }
    byte[] account = key.account().getBytes(UTF_8);
    return of(
        ofSeries(
            series.root().hashCode(),
            series.kind() == Series.Kind.FUTURE
                ? month(requireNonNull(series.expiry()), series.monthsAhead())
                : PositionBatch.epochDay(series.expiry()),
            PositionBatch.kindOf(series),
            strike),
        Arrays.copyOf(account, account.length + Long.BYTES),
        0,
        account.length);
  }

  private static long month(LocalDate expiry, int monthsAhead) {
    return 12L * expiry.getYear() + expiry.getMonthValue() + monthsAhead;
  }

  private static long ofSeries(long rootHash, long expiry, int kind, long strike) {
    return mix((rootHash << Integer.SIZE) + 4 * expiry + kind) + strike;
  }

  private static long of(long series, byte[] account, int start, int end) {
    long hash = mix(series);
    int at = start;
    for (; end - at > Long.BYTES; at += Long.BYTES) {
      hash = mix(hash + Swar.at(account, at));
    }
    return mix(mix(hash + Swar.first(Swar.at(account, at), end - at)));
  }

  private static long mix(long value) {
    long product = (value ^ (value >>> 29)) * MIXER;
    return product ^ (product >>> Integer.SIZE);
  }
}
