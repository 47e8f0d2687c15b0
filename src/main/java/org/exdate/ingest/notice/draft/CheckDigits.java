package org.exdate.ingest.notice.draft;

import java.util.Optional;

/** The last digit of a CUSIP or an ISIN, which follows from the others. */
public final class CheckDigits {
  private CheckDigits() {}

  /** What is wrong with nine letters and digits as a CUSIP, if anything. */
  public static Optional<String> cusipFault(String cusip) {
    int sum = 0;
    for (int i = 0; i < 8; i++) {
      sum += digitSum(Character.digit(cusip.charAt(i), 36) * (i % 2 + 1));
    }
    return fault("CUSIP", cusip, sum);
  }

  /** What is wrong with twelve letters and digits as an ISIN, if anything. */
  public static Optional<String> isinFault(String isin) {
    var digits = new StringBuilder();
    isin.chars().limit(11).forEach(c -> digits.append(Character.digit(c, 36)));
    digits.reverse();
    int sum = 0;
    for (int i = 0; i < digits.length(); i++) {
      sum += digitSum((digits.charAt(i) - '0') * (2 - i % 2));
    }
    return fault("ISIN", isin, sum);
  }

  private static int digitSum(int value) {
    return value / 10 + value % 10;
  }

  private static Optional<String> fault(String kind, String code, int sum) {
    String due = Integer.toString((10 - sum % 10) % 10);
    return code.endsWith(due)
        ? Optional.empty()
        : Optional.of(
            "the "
                + kind
                + " "
                + code
                + " ends in "
                + code.charAt(code.length() - 1)
                + ", but its check digit is "
                + due);
  }
}
