package org.exdate.ingest.feed.row;
import org.exdate.domain.contract.Series;
import org.exdate.ingest.feed.cell.DateOrder;
import java.time.temporal.ChronoUnit;
import java.util.stream.Stream;
import java.util.Locale;
import java.util.regex.Matcher;
import java.time.YearMonth;
import java.util.regex.Pattern;
import static java.util.Objects.requireNonNull;
import org.exdate.ingest.feed.cell.DateText;

import org.jspecify.annotations.Nullable;


/** The codes in which a root is followed by a month's letter and a year, such as XYH5. */
public final class FuturesCodes {
  private static final String MONTHS = "FGHJKMNQUVXZ";

  // "CLZ6", "CLZ26", "CL Z2026", "CLZ6 COMDTY"
  private static final Pattern CODE = Pattern.compile("(\\w{1,10}?) ?([" + MONTHS + "])(20\\d\\d|\\d\\d?)(?: COMDTY| INDEX| CURNCY)?");

  /** {@code year} is its last one, two or four digits. */
  public record Code(String root, int month, String year) {
    /** The first month from this one on that the code can name. */
    public YearMonth firstFrom(YearMonth earliest) {
      int digits = Integer.parseInt(year);
      if (year.length() > 1) {
        return YearMonth.of(2000 + digits % 100, month);
      }
      YearMonth named = YearMonth.of(earliest.getYear() / 10 * 10 + digits, month);
      return named.isBefore(earliest) ? named.plusYears(10) : named;
    }
  }

  private FuturesCodes() {}

  /** Null unless the text has a code's shape, as some tickers have too. */
  public static @Nullable Code parse(String text) {
    if (text.length() < 3 || (!Character.isDigit(text.charAt(text.length() - 1)) && text.indexOf(' ') < 0)) {
      return null;
    }
    Matcher parts = CODE.matcher(text);
    return parts.matches() ? new Code(parts.group(1), MONTHS.indexOf(parts.group(2)) + 1, parts.group(3)) : null;
  }

  /** Whether a contract is often named for a month so far after that of its expiry, as energy futures are. */
  static boolean isUsualGap(long monthsAhead) {
    return monthsAhead >= -1 && monthsAhead <= Series.MOST_MONTHS_APART;
  }

  /**
   * The code without its month and year. A root may end in a letter and a digit of its own, so they
   * are taken off only if they name the month of the expiry or one just after.
   */
  public static String root(String text, String expiry) {
    Code code = parse(text.toUpperCase(Locale.ROOT));
    boolean namesExpiry = code != null && code.root.length() > 1
        && months(expiry).anyMatch(month -> isUsualGap(month.until(code.firstFrom(month.minusYears(5)), ChronoUnit.MONTHS)));
    return namesExpiry ? requireNonNull(code).root : text;
  }

  private static Stream<YearMonth> months(String expiry) {
    return Stream.concat(
        Stream.ofNullable(DateText.month(expiry)),
        Stream.of(DateOrder.values())
            .flatMap(order -> Stream.ofNullable(DateText.day(expiry, order)))
            .map(YearMonth::from));
  }
}
