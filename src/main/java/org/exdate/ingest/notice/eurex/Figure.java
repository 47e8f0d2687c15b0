package org.exdate.ingest.notice.eurex;

import java.math.BigDecimal;
import java.util.List;
import java.util.regex.Pattern;
import org.exdate.ingest.notice.text.TextSpan;

/** A number as Eurex prints it, with a decimal point or a decimal comma, even within one line. */
record Figure(BigDecimal value, TextSpan words) {
  // "1.016,7187", "1'000", "0,99293358"; it has no groups
  static final String NUMBER =
      "(?:[1-9]\\d{0,2}(?:(?:,\\d{3}){1,3}\\.|(?:\\.\\d{3}){1,3},)\\d{1,10}"
          + "|(?:[1-9]\\d{0,2}(?:'\\d{3}){1,3}|\\d{1,12})(?:[.,]\\d{1,12})?)";

  private static final Pattern MAY_BE_THOUSANDS = Pattern.compile("[1-9]\\d{0,2}[.,]\\d{3}");

  /** The last point or comma is the decimal one. */
  static Figure of(TextSpan words) {
    String text = words.text();
    int point = Math.max(text.lastIndexOf('.'), text.lastIndexOf(','));
    var digits = new BigDecimal(text.replaceAll("\\D", ""));
    return new Figure(point < 0 ? digits : digits.movePointLeft(text.length() - point - 1), words);
  }

  /** "1,000" is one or a thousand. The larger comes first, as no contract has a size of 1.000. */
  List<BigDecimal> readings() {
    return MAY_BE_THOUSANDS.matcher(words.text()).matches()
        ? List.of(value.movePointRight(3), value)
        : List.of(value);
  }

  boolean hasDecimals() {
    return value.scale() > 0;
  }

  @Override
  public String toString() {
    return words.text();
  }
}
