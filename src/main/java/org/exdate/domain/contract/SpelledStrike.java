package org.exdate.domain.contract;

import java.math.BigDecimal;
import java.util.Optional;
import java.util.regex.Pattern;

/** The strike within a contract's spelling. */
final class SpelledStrike {
  static final String SHAPE = "[$€]?-?[\\d.,]+";

  private static final Pattern THOUSANDTHS = Pattern.compile("\\d{8}");

  /** Other runs of digits with leading zeros, or longer ones, are thousandths that lost a digit. */
  private static final Pattern PLAIN =
      Pattern.compile("(?:0|[1-9]\\d{0,5})(?:\\.\\d+)?|\\d{0,6}\\.\\d+");

  private static final Pattern COMMA_EITHER_WAY = Pattern.compile("[1-9]\\d{0,2},\\d{3}");
  private static final Pattern COMMA_GROUPS = Pattern.compile("[1-9]\\d{0,2},\\d{3}(?:\\.\\d+)?");
  private static final Pattern COMMA_DECIMAL =
      Pattern.compile("(?:\\d{1,6}|[1-9]\\d{0,2}\\.\\d{3}),\\d+");

  private SpelledStrike() {}

  static BigDecimal read(String text) {
    boolean dollars = text.startsWith("$");
    String digits = dollars || text.startsWith("€") ? text.substring(1) : text;
    if (!dollars && COMMA_EITHER_WAY.matcher(digits.replace("-", "")).matches()) {
      throw new IllegalArgumentException(
          "has the strike " + text + ", whose comma may mark thousands or decimals");
    }
    // Only an option on a future can have a negative strike, which the row's reader checks.
    boolean negative = digits.startsWith("-");
    return number(digits.substring(negative ? 1 : 0))
        .filter(strike -> strike.signum() > 0)
        .map(strike -> negative ? strike.negate() : strike)
        .orElseThrow(
            () -> new IllegalArgumentException("has the strike " + text + ", which is no price"));
  }

  private static Optional<BigDecimal> number(String digits) {
    if (THOUSANDTHS.matcher(digits).matches()) {
      return Optional.of(new BigDecimal(digits).movePointLeft(3));
    }
    if (PLAIN.matcher(digits).matches() || COMMA_GROUPS.matcher(digits).matches()) {
      return Optional.of(new BigDecimal(digits.replace(",", "")));
    }
    if (COMMA_DECIMAL.matcher(digits).matches()) {
      return Optional.of(new BigDecimal(digits.replace(".", "").replace(',', '.')));
    }
    return Optional.empty();
  }
}
