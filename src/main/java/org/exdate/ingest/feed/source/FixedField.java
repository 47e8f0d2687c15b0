package org.exdate.ingest.feed.source;

import java.math.BigDecimal;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeFormatterBuilder;
import java.time.format.ResolverStyle;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.exdate.ingest.feed.cell.BadValueException;
import org.exdate.ingest.feed.cell.Column;
import org.exdate.ingest.feed.cell.NameNormalizer;
import org.exdate.ingest.feed.cell.NumberStyle;
import org.exdate.ingest.feed.cell.RawRow;
import org.exdate.ingest.feed.cell.SideWords;
import org.exdate.support.yaml.YamlValue;
import org.jspecify.annotations.Nullable;

/** Where one value stands in a fixed-width record, and how it is written there. */
public final class FixedField {
  private static final int MOST_DECIMALS = 18;

  /** The last digit, 0 to 9, of a positive and of a negative number in COBOL's display form. */
  private static final String PUNCHED_PLUS = "{ABCDEFGHI";

  private static final String PUNCHED_MINUS = "}JKLMNOPQR";

  private final Span span;
  private int decimals;
  private @Nullable Span sign;
  private boolean overpunched;
  private @Nullable DateTimeFormatter dateFormat;

  /** Columns from 1, both ends included. */
  public record Span(int first, int last) {
    private static final Pattern FORM = Pattern.compile("([1-9]\\d{0,5})(?: ?- ?([1-9]\\d{0,5}))?");

    static Span from(YamlValue value) {
      Matcher parts = FORM.matcher(value.text());
      if (parts.matches()) {
        int first = Integer.parseInt(parts.group(1));
        int last = parts.group(2) == null ? first : Integer.parseInt(parts.group(2));
        if (first <= last) {
          return new Span(first, last);
        }
      }
      throw value.wrong(
          "\"" + value.text() + "\" is not a column or a range of columns such as 12-19");
    }

    /** As much as the record has of these columns. */
    public String in(String record) {
      return record.substring(
          Math.min(first - 1, record.length()), Math.min(last, record.length()));
    }
  }

  private FixedField(Span span) {
    this.span = span;
  }

  static FixedField from(YamlValue value, Column.Holds holds) {
    if (!value.isMapping()) {
      return new FixedField(Span.from(value));
    }
    switch (holds) {
      case TEXT -> value.only("at");
      case DATE -> value.only("at", "format");
      case COUNT, AMOUNT -> value.only("at", "decimals", "sign");
    }
    var field = new FixedField(Span.from(value.require("at")));
    value
        .find("decimals")
        .ifPresent(decimals -> field.decimals = decimals.integer(0, MOST_DECIMALS));
    value.find("format").ifPresent(format -> field.dateFormat = dateFormat(format));
    value.find("sign").ifPresent(field::readSign);
    return field;
  }

  private void readSign(YamlValue value) {
    overpunched = value.text().equals("overpunch");
    sign = overpunched ? null : Span.from(value);
  }

  private static DateTimeFormatter dateFormat(YamlValue value) {
    String pattern =
        value
            .text()
            .toLowerCase(Locale.ROOT)
            .replace("cc", "yy")
            .replace('y', 'u')
            .replace('m', 'M');
    if (!pattern.matches("(?=.*u)(?=.*M)(?=.*d)(?:(?:uuuu|uu|MMM|MM|dd)[-/. ]?){3}")) {
      throw value.wrong(
          "\"" + value.text() + "\" is not a date format such as YYMMDD or DD-MMM-YYYY");
    }
    return new DateTimeFormatterBuilder()
        .parseCaseInsensitive()
        .appendPattern(pattern)
        .toFormatter(Locale.US)
        .withResolverStyle(ResolverStyle.STRICT);
  }

  int lastColumn() {
    return Math.max(span.last, sign == null ? 0 : sign.last);
  }

  /** Puts the record's value into the row, or throws {@link BadValueException}. */
  public void copy(String record, Column column, RawRow row) {
    String text = span.in(record);
    boolean coded = decimals > 0 || sign != null || overpunched;
    boolean number = column.holds() == Column.Holds.COUNT || column.holds() == Column.Holds.AMOUNT;
    if (text.isBlank()) {
      row.put(column, "");
    } else if (number && record.length() < span.last && (coded || text.matches("[-+]?[ 0].+"))) {
      throw new BadValueException(
          column, text, "is cut short: the record ends at column " + record.length());
    } else if (coded) {
      row.putNumber(column, number(record, column, text.strip()));
    } else {
      row.put(column, dateFormat == null ? text : date(column, text.strip(), dateFormat));
    }
  }

  private BigDecimal number(String record, Column column, String text) {
    char last = text.charAt(text.length() - 1);
    int punched =
        overpunched ? Math.max(PUNCHED_PLUS.indexOf(last), PUNCHED_MINUS.indexOf(last)) : -1;
    String digits = punched < 0 ? text : text.substring(0, text.length() - 1) + punched;
    BigDecimal size = NumberStyle.POINT.read(digits);
    if (size == null || !digits.matches(decimals > 0 ? "[-+]?\\d+[-+]?" : "[-+]?[\\d.]+[-+]?")) {
      throw new BadValueException(
          column, text, "is not a number" + (decimals > 0 ? " with implied decimals" : ""));
    }
    String side = sign == null ? "" : sign.in(record).strip();
    Integer signum =
        side.isEmpty()
                || NameNormalizer.key(side).equals(side.toLowerCase(Locale.ROOT))
                || side.matches("[-+]")
            ? SideWords.sign(side)
            : null;
    if (signum == null || (signum > 0 && size.signum() < 0)) {
      throw new BadValueException(
          column, text, "cannot have the sign " + BadValueException.quote(side));
    }
    boolean negative = signum < 0 || (punched >= 0 && PUNCHED_MINUS.indexOf(last) >= 0);
    return (negative ? size.abs().negate() : size).movePointLeft(decimals);
  }

  private static String date(Column column, String text, DateTimeFormatter format) {
    try {
      return text.matches("0+") ? "" : LocalDate.parse(text, format).toString();
    } catch (DateTimeException e) {
      throw new BadValueException(column, text, "is not a date in the layout's format");
    }
  }
}
