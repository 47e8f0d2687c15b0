package org.exdate.domain.contract;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.YearMonth;
import java.time.temporal.ChronoUnit;
import java.util.Objects;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * One contract: an option, a future (an expiry alone) or a share (neither).
 *
 * @param expiry the last trading day or, where {@code basis} says that it is unknown, the last day
 *     that it can be
 * @param version null where the row states none
 * @param monthsAhead from the month of {@code expiry} to the contract's month: 1 for November crude
 *     that expires in October
 */
public record Series(
    String root,
    @Nullable LocalDate expiry,
    @Nullable PutCall putCall,
    @Nullable BigDecimal strike,
    @Nullable Integer version,
    int monthsAhead,
    ExpiryBasis basis)
    implements Comparable<Series> {
  public static final int HIGHEST_VERSION = 999;

  /** A future expires within this many months of the month that it is named for. */
  public static final int MOST_MONTHS_APART = 3;

  public enum Kind {
    OPTION,
    FUTURE,
    SHARE
  }

  /** Where the day of the expiry comes from. */
  public enum ExpiryBasis {
    STATED,
    /** A future's row gives only its month, and the product's rule gives the day. */
    BY_RULE,
    /** The row gives only its month, and no rule is known. */
    UNKNOWN
  }

  public Series {
    if (root.isEmpty()) {
      throw new IllegalArgumentException("a series needs a root");
    }
    if ((putCall == null) != (strike == null) || (putCall != null && expiry == null)) {
      throw new IllegalArgumentException("an option needs an expiry, put or call, and a strike");
    }
    if (Math.abs(monthsAhead) > MOST_MONTHS_APART || (version != null && version < 0)) {
      throw new IllegalArgumentException("the month or the version of " + root + " is impossible");
    }
    strike = Decimals.canonicalOrNull(strike);
  }

  /** With a stated day in the contract's own month, and no version. */
  public Series(
      String root,
      @Nullable LocalDate expiry,
      @Nullable PutCall putCall,
      @Nullable BigDecimal strike) {
    this(root, expiry, putCall, strike, null, 0, ExpiryBasis.STATED);
  }

  public static Series option(String root, LocalDate expiry, PutCall putCall, BigDecimal strike) {
    return new Series(root, expiry, putCall, strike);
  }

  public static Series future(String root, LocalDate expiry) {
    return new Series(root, expiry, null, null);
  }

  public static Series share(String ticker) {
    return new Series(ticker, null, null, null);
  }

  /** Reads what {@link #toString} writes. */
  public static Series parse(String text) {
    var parts = Form.TEXT.matcher(text);
    if (!parts.matches()) {
      throw new IllegalArgumentException("\"" + text + "\" is not a series");
    }
    String month = parts.group("month");
    if (month == null) {
      return share(parts.group("root"));
    }
    var yearMonth =
        YearMonth.of(Integer.parseInt(month, 0, 4, 10), Integer.parseInt(month, 5, 7, 10));
    String day = parts.group("day");
    String right = parts.group("right");
    String version = parts.group("version");
    return new Series(
        parts.group("root"),
        day == null ? yearMonth.atEndOfMonth() : yearMonth.atDay(Integer.parseInt(day, 1, 3, 10)),
        right == null ? null : right.equals("C") ? PutCall.CALL : PutCall.PUT,
        right == null ? null : new BigDecimal(parts.group("strike")),
        version == null ? null : Integer.valueOf(version),
        0,
        day == null ? ExpiryBasis.UNKNOWN : ExpiryBasis.STATED);
  }

  public Kind kind() {
    return putCall != null ? Kind.OPTION : expiry != null ? Kind.FUTURE : Kind.SHARE;
  }

  /** The expiry as people are shown it: null where only the month is known. */
  public @Nullable LocalDate knownExpiry() {
    return basis == ExpiryBasis.UNKNOWN ? null : expiry;
  }

  /** The contract month of a future, or of an option whose day is unknown. */
  public @Nullable YearMonth month() {
    return expiry == null || (putCall != null && basis != ExpiryBasis.UNKNOWN)
        ? null
        : YearMonth.from(expiry).plusMonths(monthsAhead);
  }

  public Series withRoot(String newRoot) {
    return new Series(newRoot, expiry, putCall, strike, version, monthsAhead, basis);
  }

  public Series withStrike(@Nullable BigDecimal newStrike) {
    return new Series(root, expiry, putCall, newStrike, version, monthsAhead, basis);
  }

  public Series withPutCall(PutCall newPutCall) {
    return new Series(root, expiry, newPutCall, strike, version, monthsAhead, basis);
  }

  public Series withVersion(@Nullable Integer newVersion) {
    return Objects.equals(version, newVersion)
        ? this
        : new Series(root, expiry, putCall, strike, newVersion, monthsAhead, basis);
  }

  /** Brought forward to a stated day, whose month becomes the contract's. */
  public Series withExpiry(LocalDate day) {
    return new Series(root, day, putCall, strike, version, 0, ExpiryBasis.STATED);
  }

  public Series withDayStated() {
    return new Series(root, expiry, putCall, strike, version, monthsAhead, ExpiryBasis.STATED);
  }

  /** Named for a month, with the same day if that is known. */
  public Series withMonth(YearMonth month) {
    int ahead = (int) YearMonth.from(requireNonNull(expiry)).until(month, ChronoUnit.MONTHS);
    return new Series(root, expiry, putCall, strike, version, ahead, basis);
  }

  /** Root, day, put or call and strike alone, as a notice lists a series. */
  public Series plain() {
    return version == null && monthsAhead == 0 && basis == ExpiryBasis.STATED
        ? this
        : new Series(root, expiry, putCall, strike);
  }

  /**
   * Equal for all series that {@link #canBe} one another: without the version, and for a future
   * without the day.
   */
  public Series family() {
    return kind() == Kind.FUTURE
        ? future(root, requireNonNull(month()).atDay(1))
        : withVersion(null);
  }

  /** Whether nothing that both state tells them apart. */
  public boolean canBe(Series other) {
    return (version == null || other.version == null || version.equals(other.version))
        && (basis != ExpiryBasis.STATED
            || other.basis != ExpiryBasis.STATED
            || Objects.equals(expiry, other.expiry))
        && family().equals(other.family());
  }

  /** By root, expiry, put or call, strike and version. What lacks one comes first. */
  @Override
  public int compareTo(Series other) {
    int order = root.compareTo(other.root);
    order = order != 0 ? order : nullsFirst(expiry, other.expiry);
    order = order != 0 ? order : nullsFirst(putCall, other.putCall);
    order = order != 0 ? order : nullsFirst(strike, other.strike);
    order = order != 0 ? order : nullsFirst(version, other.version);
    order = order != 0 ? order : Integer.compare(monthsAhead, other.monthsAhead);
    return order != 0 ? order : basis.compareTo(other.basis);
  }

  private static <T extends Comparable<? super T>> int nullsFirst(
      @Nullable T one, @Nullable T other) {
    return one == null || other == null
        ? Boolean.compare(one != null, other != null)
        : one.compareTo(other);
  }

  /**
   * {@code XYZ1 2021-03-19 C 11}, {@code XYZ 2021-03-19 C 11 v1}, {@code XY6 2017-12-15}, {@code CL
   * 2026-11} or {@code XYZ}. Ids and digests are made from it, so it names a future's month only
   * where the day is unknown.
   */
  @Override
  public String toString() {
    if (expiry == null) {
      return root;
    }
    var text = new StringBuilder(48).append(root).append(' ');
    text.append(basis == ExpiryBasis.UNKNOWN ? month() : expiry);
    if (putCall != null) {
      text.append(' ')
          .append(putCall.letter())
          .append(' ')
          .append(requireNonNull(strike).toPlainString());
    }
    return (version == null ? text : text.append(" v").append(version)).toString();
  }

  private static final class Form {
    static final Pattern TEXT =
        Pattern.compile(
            "(?<root>.+?)(?: (?<month>\\d{4}-(?:0[1-9]|1[0-2]|\\d\\d(?=-)))(?<day>-\\d\\d)?"
                + "(?: (?<right>[CP]) (?<strike>-?[\\d.]+))?(?: v(?<version>\\d{1,4}))?)?");
  }
}
