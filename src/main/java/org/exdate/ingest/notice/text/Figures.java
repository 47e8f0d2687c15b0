package org.exdate.ingest.notice.text;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;

/** Numbers as notices print them. The patterns have no groups, so that others can embed them. */
public final class Figures {
  private static final List<String> WORDS =
      List.of(
          "one", "two", "three", "four", "five", "six", "seven", "eight", "nine", "ten", "eleven",
          "twelve", "fifteen", "twenty");
  private static final List<Integer> VALUES =
      List.of(1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 15, 20);

  // "1,310.00", "0.18", ".5"
  public static final String NUMBER =
      "(?<![\\d.])(?:(?:\\d{1,3}(?:,\\d{3}){1,3}|\\d{1,12})(?:\\.\\d{1,14})?|\\.\\d{1,14})(?!\\d|[.,]\\d)";

  // "3", "1.5", "two"
  public static final String COUNT =
      "(?:" + NUMBER + "|\\b(?i:" + String.join("|", WORDS) + ")\\b)";

  // "$", "CAD $", "US$"
  public static final String DOLLAR = "(?:(?:\\b(?:CAD|CAN|CDN|CA|C|USD|US) ?)?\\$ ?)";

  public static final BigDecimal HUNDRED = BigDecimal.valueOf(100);
  public static final BigDecimal CENT = new BigDecimal("0.01");

  private static final Pattern ANY = Pattern.compile(NUMBER);

  private Figures() {}

  static BigDecimal parse(String text) {
    int word = WORDS.indexOf(text.toLowerCase(Locale.ROOT));
    return word >= 0 ? BigDecimal.valueOf(VALUES.get(word)) : new BigDecimal(text.replace(",", ""));
  }

  public static boolean same(BigDecimal one, BigDecimal other) {
    return one.compareTo(other) == 0;
  }

  public static boolean within(BigDecimal gap, BigDecimal one, BigDecimal other) {
    return one.subtract(other).abs().compareTo(gap) <= 0;
  }

  /**
   * Whether two figures are equal, or the shorter is the longer rounded or cut to two decimals or
   * more.
   */
  public static boolean agree(BigDecimal one, BigDecimal other) {
    BigDecimal shorter = one.scale() < other.scale() ? one : other;
    BigDecimal longer = one.scale() < other.scale() ? other : one;
    int scale = shorter.scale();
    return same(one, other)
        || (scale >= 2
            && (same(shorter, longer.setScale(scale, RoundingMode.HALF_UP))
                || same(shorter, longer.setScale(scale, RoundingMode.DOWN))));
  }

  /** A figure with the trailing zeros that it has in a span, which show how far it was rounded. */
  public static BigDecimal asPrinted(BigDecimal figure, TextSpan words) {
    return words.findAll(ANY).stream()
        .map(match -> match.number(0))
        .filter(printed -> same(printed, figure))
        .findFirst()
        .orElse(figure);
  }

  public static BigDecimal quotient(BigDecimal dividend, BigDecimal divisor) {
    return dividend.divide(divisor, MathContext.DECIMAL128);
  }
}
