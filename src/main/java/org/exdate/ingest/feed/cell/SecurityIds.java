package org.exdate.ingest.feed.cell;

import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import org.exdate.domain.contract.SymbolParser;
import org.jspecify.annotations.Nullable;

/** CUSIPs and ISINs, which stand for a share that has no ticker. */
public final class SecurityIds {
  private static final int SHORTEST = 7;
  private static final int CUSIP_LENGTH = 9;
  private static final int ISIN_LENGTH = 12;

  // "12345P104", "G0450A105"
  private static final Pattern CUSIP = Pattern.compile("[0-9A-Z]\\d[0-9A-Z]{6}\\d");
  private static final Pattern ISIN = Pattern.compile("[A-Z]{2}[0-9A-Z]{9}\\d");

  /** Their ISINs are the CUSIP between the country and a check digit. */
  private static final Set<String> CUSIP_COUNTRIES = Set.of("US", "CA");

  private static final Pattern OPTION_END =
      Pattern.compile("[A-Z]{2,3}(?:\\d{6}|\\d\\d?[A-Z]{3}\\d\\d)[CP]\\d+");

  private SecurityIds() {}

  /**
   * The identifier that a text in upper case spells, with any zeros that a spreadsheet took off;
   * null if it spells none. A check digit only decides where the text could be something else.
   */
  public static @Nullable String read(String text) {
    if (text.length() < SHORTEST || text.length() > ISIN_LENGTH) {
      return null;
    }
    if (text.length() < CUSIP_LENGTH) {
      String whole = "0".repeat(CUSIP_LENGTH - text.length()) + text;
      return text.chars().allMatch(c -> c >= '0' && c <= '9') && passesLuhn(whole) ? whole : null;
    }
    return isCusip(text) || isIsin(text) ? text : null;
  }

  /** The same for a CUSIP and for the ISIN that holds it. */
  public static String key(String identifier) {
    return identifier.length() == ISIN_LENGTH
            && CUSIP_COUNTRIES.contains(identifier.substring(0, 2))
        ? identifier.substring(2, ISIN_LENGTH - 1)
        : identifier;
  }

  /** "F250516C9" is an option. */
  private static boolean isCusip(String text) {
    return CUSIP.matcher(text).matches() && (Character.isDigit(text.charAt(0)) || !isOption(text));
  }

  /** "BA250516C190" is an option, and "BA250532C190" a mistyped one. */
  private static boolean isIsin(String text) {
    if (!ISIN.matcher(text).matches()) {
      return false;
    }
    String country = text.substring(0, 2);
    if (!country.equals("US") && isOption(text)) {
      return false;
    }
    if (OPTION_END.matcher(text).matches()) {
      return CUSIP_COUNTRIES.contains(country);
    }
    return Character.isDigit(text.charAt(2)) || (isCountry(country) && isinChecks(text));
  }

  private static boolean isCountry(String code) {
    return code.startsWith("X")
        || List.of("EU", "AN").contains(code)
        || List.of(Locale.getISOCountries()).contains(code);
  }

  private static boolean isOption(String text) {
    try {
      return SymbolParser.parse(text).isPresent();
    } catch (IllegalArgumentException e) {
      return false;
    }
  }

  /** Each letter counts as two digits, from A = 10. */
  private static boolean isinChecks(String isin) {
    var digits = new StringBuilder();
    isin.chars().forEach(c -> digits.append(Character.digit(c, Character.MAX_RADIX)));
    return passesLuhn(digits);
  }

  private static boolean passesLuhn(CharSequence digits) {
    int sum = 0;
    for (int fromEnd = 0; fromEnd < digits.length(); fromEnd++) {
      int value = (digits.charAt(digits.length() - 1 - fromEnd) - '0') << (fromEnd % 2);
      sum += value / 10 + value % 10;
    }
    return sum % 10 == 0;
  }
}
