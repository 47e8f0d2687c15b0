package org.exdate.contract;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.time.LocalDate;
import org.exdate.problem.Source;
import org.jspecify.annotations.Nullable;

/**
 * A {@link Position} whose values all fit in primitives, so that ten million rows need no object
 * each. A reader fills one instance again for every row: take what you need before returning. A row
 * that does not fit travels as a {@code Position}, which is always exact.
 */
public final class PlainRow {
  /** Decimals are held in millionths. */
  public static final int SCALE = 6;

  /** Decimals are below this in size, in millionths: a billion. */
  public static final long LIMIT = 1_000_000_000_000_000L;

  public static final long NO_NUMBER = Long.MIN_VALUE;

  /** Dates are held as epoch days. */
  public static final int NO_DATE = Integer.MIN_VALUE;

  /** Holds the account as valid UTF-8. */
  public byte[] bytes = new byte[0];

  public int accountStart;
  public int accountLength;

  /** Readers give the same instance for the same root, so its hash code is computed once. */
  public String root = "";

  public int expiry = NO_DATE;
  public @Nullable PutCall putCall;
  public long strike = NO_NUMBER;
  public long net;
  public long longs = NO_NUMBER;
  public long multiplier = NO_NUMBER;
  public long price = NO_NUMBER;
  public @Nullable String currency;
  public Venue venue = Venue.UNKNOWN;
  public int asOf = NO_DATE;
  public int opened = NO_DATE;
  public int tradeDate = NO_DATE;
  public String file = "";
  public long line;

  public String account() {
    return new String(bytes, accountStart, accountLength, UTF_8);
  }

  public Position toPosition() {
    return new Position(
        account(),
        new Series(root, date(expiry), putCall, decimal(strike)),
        new Quantity(requireNonNull(decimal(net)), decimal(longs)),
        decimal(multiplier),
        decimal(price),
        currency,
        venue,
        date(asOf),
        date(opened),
        date(tradeDate),
        new Source(file, line));
  }

  public static @Nullable BigDecimal decimal(long millionths) {
    if (millionths == NO_NUMBER) {
      return null;
    }
    long digits = millionths;
    int scale = SCALE;
    while (scale > 0 && digits % 10 == 0) {
      digits /= 10;
      scale--;
    }
    return BigDecimal.valueOf(digits, scale);
  }

  public static @Nullable LocalDate date(int epochDay) {
    return epochDay == NO_DATE ? null : LocalDate.ofEpochDay(epochDay);
  }
}
