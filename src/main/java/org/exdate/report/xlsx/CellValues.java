package org.exdate.report.xlsx;

import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.poi.ss.usermodel.DataFormatter;
import org.apache.poi.ss.usermodel.DateUtil;
import org.apache.poi.xssf.model.StylesTable;
import org.apache.poi.xssf.usermodel.XSSFCellStyle;
import org.exdate.domain.contract.Decimals;
import org.jspecify.annotations.Nullable;

/** Turns what a cell stores back into what a person typed. */
final class CellValues {
  // "_x000D_"
  private static final Pattern ESCAPE = Pattern.compile("_x(\\p{XDigit}{4})_");

  private static final MathContext SHOWN_DIGITS = new MathContext(15);

  record Stored(String type, String style, String value, String formula) {
    static final Stored EMPTY = new Stored("n", "0", "", "");
  }

  private final SharedTexts texts;
  private final @Nullable StylesTable styles;
  private final boolean from1904;

  CellValues(SharedTexts texts, @Nullable StylesTable styles, boolean from1904) {
    this.texts = texts;
    this.styles = styles;
    this.from1904 = from1904;
  }

  /** A formula gives its result or, where it has none, itself: "=call the desk" is a note. */
  String text(Stored cell) throws IOException {
    boolean noResult =
        cell.type().equals("e") || (cell.value().isEmpty() && !cell.type().equals("str"));
    if (noResult && !cell.formula().isEmpty()) {
      return "=" + cell.formula();
    }
    if (cell.value().isEmpty()) {
      return "";
    }
    return switch (cell.type()) {
      case "s" -> unescape(texts.get(Integer.parseInt(cell.value())));
      case "b" -> cell.value().equals("0") ? "FALSE" : "TRUE";
      case "n" -> number(Double.parseDouble(cell.value()), Integer.parseInt(cell.style()));
      default -> unescape(cell.value());
    };
  }

  private String number(double value, int styleIndex) {
    XSSFCellStyle style = styles == null ? null : styles.getStyleAt(styleIndex);
    String format = style == null ? null : style.getDataFormatString();
    if (style == null
        || format == null
        || format.equals("@")
        || format.equalsIgnoreCase("General")) {
      return Decimals.text(BigDecimal.valueOf(value).round(SHOWN_DIGITS));
    }
    if (DateUtil.isADateFormat(style.getDataFormat(), format) && DateUtil.isValidExcelDate(value)) {
      return moment(value);
    }
    return new DataFormatter(Locale.US).formatRawCellContents(value, style.getDataFormat(), format);
  }

  private String moment(double days) {
    LocalDateTime at = DateUtil.getLocalDateTime(days, from1904, true);
    if (days < 1) {
      return at.toLocalTime().toString();
    }
    return at.toLocalDate()
        + (at.toLocalTime().equals(LocalTime.MIDNIGHT) ? "" : " " + at.toLocalTime());
  }

  private static String unescape(String stored) {
    String text =
        stored.contains("_x")
            ? ESCAPE
                .matcher(stored)
                .replaceAll(
                    code ->
                        Matcher.quoteReplacement(
                            Character.toString(Integer.parseInt(code.group(1), 16))))
            : stored;
    return text.replace("\r\n", "\n").replace('\u00A0', ' ').strip();
  }
}
