package org.exdate.ingest.feed.cell;

import static java.util.Objects.requireNonNullElse;

import java.math.BigDecimal;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Which mark is the decimal one. The other, a space or an apostrophe may group thousands. */
public enum NumberStyle {
  POINT('.', ','),
  COMMA(',', '.');

  private static final int LONGEST = 50;
  private static final String MONEY = "(?:US\\$|[$€£¥]|USD|EUR|GBP|CHF|CAD)";

  // "-$1,020.50", "$(25)", "7-", "17,5 €"
  private static final Pattern SIGNED =
      Pattern.compile(
          "(?:M ?)?([-+(]?) ?(?:M ?)?([\\d.,](?:[\\d.,' ]*[\\d.,])?)(E[-+]?\\d\\d?)?(?: ?M)? ?([-+)]?)(?: ?M)?"
              .replace("M", MONEY),
          Pattern.CASE_INSENSITIVE);

  private final char decimal;
  private final Pattern digits;

  NumberStyle(char decimal, char group) {
    this.decimal = decimal;
    // The second form is the Indian one: 12,34,567.
    String grouped = "[1-9]\\d{0,2}([G' ])\\d{3}(?:\\1\\d{3})*|[1-9]\\d?(?:G\\d\\d)+G\\d{3}";
    this.digits =
        Pattern.compile(
            ("(?:\\d+|" + grouped + ")(?:D\\d*)?|D\\d+")
                .replace("G", "\\" + group)
                .replace("D", "\\" + decimal));
  }

  /** Null if the text is no number in this style. */
  public @Nullable BigDecimal read(String text) {
    if (text.length() > LONGEST) {
      return null;
    }
    if (isBare(text)) {
      return new BigDecimal(text.replace(decimal, '.'));
    }
    Matcher parts = SIGNED.matcher(withPlainMarks(text));
    if (!parts.matches() || !digits.matcher(parts.group(2)).matches()) {
      return null;
    }
    String plain = parts.group(2).replaceAll("[^\\d" + decimal + "]", "").replace(decimal, '.');
    var size = new BigDecimal(plain + requireNonNullElse(parts.group(3), ""));
    return switch (parts.group(1) + "|" + parts.group(4)) {
      case "|", "+|", "|+" -> size;
      case "-|", "|-", "(|)" -> size.negate();
      default -> null;
    };
  }

  /** The only style in which the text is a number; null if both or neither fit. */
  public static @Nullable NumberStyle shownBy(String text) {
    boolean point = POINT.read(text) != null;
    return point == (COMMA.read(text) != null) ? null : point ? POINT : COMMA;
  }

  /** Digits, with at most a minus before them and a decimal mark among them. */
  private boolean isBare(String text) {
    int first = text.startsWith("-") ? 1 : 0;
    int mark = text.indexOf(decimal, first + 1);
    for (int at = first; at < text.length(); at++) {
      if (at != mark && (text.charAt(at) < '0' || text.charAt(at) > '9')) {
        return false;
      }
    }
    return text.length() > first;
  }

  private static String withPlainMarks(String text) {
    return text.replace('\u2212', '-')
        .replace('\u2013', '-')
        .replace('\u2019', '\'')
        .replace('\u00a0', ' ')
        .replace('\u202f', ' ')
        .replace('\u2009', ' ');
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
