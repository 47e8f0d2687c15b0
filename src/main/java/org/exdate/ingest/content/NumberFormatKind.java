package org.exdate.ingest.content;

import java.math.BigDecimal;
import java.math.MathContext;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.Locale;
import java.util.regex.Pattern;
import org.apache.poi.ss.usermodel.DateUtil;
import org.exdate.domain.contract.Decimals;
import org.jspecify.annotations.Nullable;

/**
 * What a cell's format says about its number. Rounding for display is ignored.
 *
 * @param mask a format that shows a whole number as an identifier, such as {@code 000-00000}; or
 *     empty
 * @param from1904 whether the workbook counts days from 1904
 */
record NumberFormatKind(Shows shows, String mask, boolean from1904) {
  static final NumberFormatKind GENERAL = new NumberFormatKind(Shows.NUMBER, "", false);

  // "000000", "000-00000", "U0000000"
  private static final Pattern MASK =
      Pattern.compile("0{2,30}|(?=(\\D*0){4})[A-Z]{0,4}-?0{1,30}([-/ ]0{1,30}){0,5}");

  /** A spreadsheet keeps 15 digits; any more are the noise of binary fractions. */
  private static final MathContext KEPT = new MathContext(15);

  private static final double LAST_DAY = 2_958_465;

  enum Shows {
    NUMBER,
    DAY,
    MONTH
  }

  static NumberFormatKind of(int id, @Nullable String code, boolean from1904) {
    if (code == null) {
      return GENERAL;
    }
    if (!DateUtil.isADateFormat(id, code)) {
      return new NumberFormatKind(Shows.NUMBER, mask(code), false);
    }
    String letters = code.replaceAll("\\[[^\\]]*]|\"[^\"]*\"", "").toLowerCase(Locale.ROOT);
    return new NumberFormatKind(letters.contains("d") ? Shows.DAY : Shows.MONTH, "", from1904);
  }

  /**
   * The format of positive numbers, without its locale, colour, spacing, optional digits and
   * quoting.
   */
  private static String mask(String code) {
    String shown = code.replaceAll(";.*|\\[[^\\]]*]|[_*].|^#+|[\"\\\\]", "");
    return MASK.matcher(shown).matches() ? shown : "";
  }

  String text(double value) {
    if (!Double.isFinite(value)) {
      return "#NUM!";
    }
    if (shows != Shows.NUMBER && value >= 1 && value <= LAST_DAY) {
      LocalDate day = DateUtil.getLocalDateTime(value, from1904).toLocalDate();
      boolean month = shows == Shows.MONTH && day.getDayOfMonth() == 1;
      return month ? YearMonth.from(day).toString() : day.toString();
    }
    BigDecimal number = BigDecimal.valueOf(value).round(KEPT);
    // The exponent shows that digits are lost, which matters if this is an account number.
    String text = Math.abs(value) >= 1e15 ? number.toString() : Decimals.text(number);
    return mask.isEmpty() || !text.chars().allMatch(Character::isDigit) ? text : masked(text);
  }

  /** Fills the zeros from the right. Digits that are left over stand before the first. */
  private String masked(String digits) {
    var shown = new StringBuilder(mask);
    int left = digits.length();
    for (int at = mask.length() - 1; at >= 0 && left > 0; at--) {
      if (mask.charAt(at) == '0') {
        shown.setCharAt(at, digits.charAt(--left));
      }
    }
    return shown.insert(mask.indexOf('0'), digits, 0, left).toString();
  }
}
