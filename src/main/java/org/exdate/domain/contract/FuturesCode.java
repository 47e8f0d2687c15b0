package org.exdate.domain.contract;

import java.time.YearMonth;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A root followed by a month's letter and a year, such as CLZ6.
 *
 * @param year its last one, two or four digits
 */
public record FuturesCode(String root, int month, String year) {
  private static final String MONTHS = "FGHJKMNQUVXZ";

  /** Null unless the text has a code's shape, as some tickers have too. */
  public static @Nullable FuturesCode parse(String text) {
    if (text.length() < 3
        || (!Character.isDigit(text.charAt(text.length() - 1)) && text.indexOf(' ') < 0)) {
      return null;
    }
    Matcher parts = Form.TEXT.matcher(text);
    return parts.matches()
        ? new FuturesCode(parts.group(1), MONTHS.indexOf(parts.group(2)) + 1, parts.group(3))
        : null;
  }

  /** For a year of one digit, the first month from {@code earliest} on that the code can name. */
  public YearMonth firstFrom(YearMonth earliest) {
    int digits = Integer.parseInt(year);
    if (year.length() > 1) {
      return YearMonth.of(2000 + digits % 100, month);
    }
    YearMonth named = YearMonth.of(earliest.getYear() / 10 * 10 + digits, month);
    return named.isBefore(earliest) ? named.plusYears(10) : named;
  }

  private static final class Form {
    // "CLZ6", "CLZ26", "CL Z2026", "CLZ6 COMDTY"
    static final Pattern TEXT =
        Pattern.compile(
            "(\\w{1,10}?) ?([" + MONTHS + "])(20\\d\\d|\\d\\d?)(?: COMDTY| INDEX| CURNCY)?");
  }
}
