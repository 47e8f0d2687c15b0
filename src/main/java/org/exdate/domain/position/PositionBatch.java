package org.exdate.domain.position;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Arrays;
import org.exdate.domain.contract.PutCall;
import org.exdate.domain.contract.Series;
import org.exdate.domain.contract.Venue;
import org.exdate.support.error.SourceLine;
import org.jspecify.annotations.Nullable;

/**
 * {@link Position}s from consecutive lines, whose values all fit in primitives, held column by
 * column so that ten million rows need no object each. A reader fills one instance again and again:
 * take what you need before returning. A row that does not fit travels as a {@code Position}, which
 * is always exact.
 */
public final class PositionBatch {
  /** Few enough to stay in the processor's nearest cache. */
  public static final int CAPACITY = 200;

  /** Decimals are held in millionths. */
  public static final int SCALE = 6;

  /** A decimal's absolute value is below a billion. */
  public static final int WHOLE_DIGITS = 9;

  public static final long NO_NUMBER = Long.MIN_VALUE;

  /** Dates are held as epoch days, and this is below any that a batch holds. */
  public static final int NO_DATE = -(1 << 29);

  public static final long NO_CURRENCY = 0;

  /** In bytes. */
  public static final int LONGEST_ACCOUNT = 100;

  // Kinds of contract. The last two have a strike, and the last three an expiry.
  public static final int SHARE = 0;
  public static final int FUTURE = 1;
  public static final int CALL = 2;
  public static final int PUT = 3;

  /** The marks of a series with no version, whose day is stated and in its own month. */
  public static final int NO_MARKS = 0;

  // From the lowest bits of the marks: the expiry's basis, the months ahead, and the version plus
  // one.
  public static final int BASIS_MASK = 3;
  public static final int BY_RULE = 1;
  public static final int DAY_UNKNOWN = 2;
  public static final int VERSION_SHIFT = 5;
  private static final int MONTHS_SHIFT = 2;
  private static final int MONTHS_MASK = 7;

  public final RootDictionary roots = new RootDictionary();

  public int size;
  public String file = "";
  public long firstLine;

  /** Holds the accounts as valid UTF-8, with eight readable bytes after each. */
  public byte[] bytes = new byte[0];

  public final int[] accountStart = new int[CAPACITY];
  public final int[] accountEnd = new int[CAPACITY];

  /** Numbers in {@link #roots}. */
  public final int[] root = new int[CAPACITY];

  public final int[] kind = new int[CAPACITY];
  public final long[] expiry = column(NO_DATE);
  public final long[] strike = column(NO_NUMBER);

  /** As {@link #marksOf} gives them. */
  public final int[] marks = new int[CAPACITY];

  public final long[] net = column(0);
  public final long[] longs = column(NO_NUMBER);
  public final long[] multiplier = column(NO_NUMBER);
  public final long[] price = column(NO_NUMBER);

  /** As {@link #currencyCode} gives them. */
  public final long[] currency = column(NO_CURRENCY);

  public final Venue[] venue = new Venue[CAPACITY];
  public final long[] asOf = column(NO_DATE);
  public final long[] opened = column(NO_DATE);
  public final long[] tradeDate = column(NO_DATE);

  public static long[] column(long value) {
    var column = new long[CAPACITY];
    Arrays.fill(column, value);
    return column;
  }

  public Position position(int row) {
    return new Position(
        new String(bytes, accountStart[row], accountEnd[row] - accountStart[row], UTF_8),
        marked(
            roots.name(root[row]),
            date(expiry[row]),
            putCall(kind[row]),
            decimal(strike[row]),
            marks[row]),
        new Quantity(requireNonNull(decimal(net[row])), decimal(longs[row])),
        decimal(multiplier[row]),
        decimal(price[row]),
        currencyName(currency[row]),
        venue[row],
        date(asOf[row]),
        date(opened[row]),
        date(tradeDate[row]),
        new SourceLine(file, firstLine + row));
  }

  /** The reverse of {@link #marksOf}. */
  public static Series marked(
      String root,
      @Nullable LocalDate expiry,
      @Nullable PutCall putCall,
      @Nullable BigDecimal strike,
      int marks) {
    int version = marks >>> VERSION_SHIFT;
    return new Series(
        root,
        expiry,
        putCall,
        strike,
        version == 0 ? null : version - 1,
        monthsAhead(marks),
        switch (marks & BASIS_MASK) {
          case BY_RULE -> Series.ExpiryBasis.BY_RULE;
          case DAY_UNKNOWN -> Series.ExpiryBasis.UNKNOWN;
          default -> Series.ExpiryBasis.STATED;
        });
  }

  /** What a series has beside its root, expiry, kind and strike, as one number. */
  public static int marksOf(Series series) {
    int basis =
        switch (series.basis()) {
          case STATED -> 0;
          case BY_RULE -> BY_RULE;
          case UNKNOWN -> DAY_UNKNOWN;
        };
    return basis
        | ((series.monthsAhead() & MONTHS_MASK) << MONTHS_SHIFT)
        | versionMarks(series.version());
  }

  public static int versionMarks(@Nullable Integer version) {
    return version == null ? NO_MARKS : (version + 1) << VERSION_SHIFT;
  }

  public static int monthsAhead(int marks) {
    return marks << (Integer.SIZE - VERSION_SHIFT) >> (Integer.SIZE - VERSION_SHIFT + MONTHS_SHIFT);
  }

  public static int kindOf(Series series) {
    PutCall putCall = series.putCall();
    return putCall != null ? kindOf(putCall) : series.expiry() == null ? SHARE : FUTURE;
  }

  public static int kindOf(PutCall putCall) {
    return putCall == PutCall.CALL ? CALL : PUT;
  }

  public static @Nullable PutCall putCall(int kind) {
    return kind < CALL ? null : kind == CALL ? PutCall.CALL : PutCall.PUT;
  }

  /** {@link #NO_NUMBER} also if a batch cannot hold the canonical value. */
  public static long millionths(@Nullable BigDecimal value) {
    return value != null
            && value.scale() <= SCALE
            && value.precision() - value.scale() <= WHOLE_DIGITS
        ? value.movePointRight(SCALE).longValueExact()
        : NO_NUMBER;
  }

  public static @Nullable BigDecimal decimal(long millionths) {
    if (millionths == NO_NUMBER) {
      return null;
    }
    if (millionths % 1_000_000 == 0) {
      return BigDecimal.valueOf(millionths / 1_000_000);
    }
    long digits = millionths;
    int scale = SCALE;
    while (digits % 10 == 0) {
      digits /= 10;
      scale--;
    }
    return BigDecimal.valueOf(digits, scale);
  }

  /** {@link #NO_DATE} also if a batch cannot hold the day. */
  public static int epochDay(@Nullable LocalDate day) {
    long count = day == null ? NO_DATE : day.toEpochDay();
    return Math.abs(count) < -NO_DATE ? (int) count : NO_DATE;
  }

  public static @Nullable LocalDate date(long epochDay) {
    return epochDay == NO_DATE ? null : LocalDate.ofEpochDay(epochDay);
  }

  /** Three ASCII letters, the first of them lowest; {@link #NO_CURRENCY} for anything else. */
  public static long currencyCode(@Nullable String name) {
    if (name == null || name.length() != 3) {
      return NO_CURRENCY;
    }
    boolean ascii = (name.charAt(0) | name.charAt(1) | name.charAt(2)) < 0x80;
    return ascii ? name.charAt(0) | (name.charAt(1) << 8) | (name.charAt(2) << 16) : NO_CURRENCY;
  }

  public static @Nullable String currencyName(long code) {
    return code == NO_CURRENCY
        ? null
        : new String(
            new char[] {(char) (code & 0xFF), (char) ((code >> 8) & 0xFF), (char) (code >> 16)});
  }
}
