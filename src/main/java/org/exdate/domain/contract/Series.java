package org.exdate.domain.contract;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** One contract: an option, a future (an expiry alone) or a share (neither). */
public record Series(
    String root, @Nullable LocalDate expiry, @Nullable PutCall putCall, @Nullable BigDecimal strike)
    implements Comparable<Series> {
  public enum Kind {
    OPTION,
    FUTURE,
    SHARE
  }

  public Series {
    if (root.isEmpty()) {
      throw new IllegalArgumentException("a series needs a root");
    }
    if ((putCall == null) != (strike == null) || (putCall != null && expiry == null)) {
      throw new IllegalArgumentException("an option needs an expiry, put or call, and a strike");
    }
    strike = Decimals.canonicalOrNull(strike);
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
    if (parts.group(2) == null) {
      return share(parts.group(1));
    }
    LocalDate expiry = LocalDate.parse(parts.group(2));
    if (parts.group(3) == null) {
      return future(parts.group(1), expiry);
    }
    PutCall putCall = parts.group(3).equals("C") ? PutCall.CALL : PutCall.PUT;
    return option(parts.group(1), expiry, putCall, new BigDecimal(parts.group(4)));
  }

  public Kind kind() {
    return putCall != null ? Kind.OPTION : expiry != null ? Kind.FUTURE : Kind.SHARE;
  }

  public Series withRoot(String newRoot) {
    return new Series(newRoot, expiry, putCall, strike);
  }

  /** By root, expiry, put or call, and strike. What lacks one comes first. */
  @Override
  public int compareTo(Series other) {
    int order = root.compareTo(other.root);
    order = order != 0 ? order : nullsFirst(expiry, other.expiry);
    order = order != 0 ? order : nullsFirst(putCall, other.putCall);
    return order != 0 ? order : nullsFirst(strike, other.strike);
  }

  private static <T extends Comparable<? super T>> int nullsFirst(
      @Nullable T one, @Nullable T other) {
    return one == null || other == null
        ? Boolean.compare(one != null, other != null)
        : one.compareTo(other);
  }

  /** {@code XYZ1 2021-03-19 C 11}, {@code XY6 2017-12-15} or {@code XYZ}. */
  @Override
  public String toString() {
    if (expiry == null) {
      return root;
    }
    String future = root + " " + expiry;
    return putCall == null ? future : future + " " + putCall.letter() + " " + Decimals.text(strike);
  }

  private static final class Form {
    static final Pattern TEXT =
        Pattern.compile("(.+?)(?: (\\d{4}-\\d\\d-\\d\\d)(?: ([CP]) (-?[\\d.]+))?)?");
  }
}
