package org.exdate.ingest.content;

import java.math.BigDecimal;
import java.math.MathContext;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.Locale;
import org.apache.poi.ss.usermodel.DateUtil;
import org.exdate.domain.contract.Decimals;
import org.jspecify.annotations.Nullable;

/**
 * What a cell's format says about its number. Rounding for display is ignored.
 *
 * @param digits the width to which a format such as {@code 000000} pads with zeros
 * @param from1904 whether the workbook counts days from 1904
 */
record NumberFormatKind(Shows shows, int digits, boolean from1904) {
  static final NumberFormatKind GENERAL = new NumberFormatKind(Shows.NUMBER, 0, false);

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
      return new NumberFormatKind(Shows.NUMBER, code.matches("0{2,30}") ? code.length() : 0, false);
    }
    String letters = code.replaceAll("\\[[^\\]]*]|\"[^\"]*\"", "").toLowerCase(Locale.ROOT);
    return new NumberFormatKind(letters.contains("d") ? Shows.DAY : Shows.MONTH, 0, from1904);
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
    boolean padded = value >= 0 && text.length() < digits && text.indexOf('.') < 0;
    return padded ? "0".repeat(digits - text.length()) + text : text;
  }
}
