package org.exdate.domain.contract;

import static java.util.Objects.requireNonNull;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.Month;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The expiry within a contract's spelling. Every spelling with slashes puts the month first. */
final class SpelledExpiry {
  static final String MONTH =
      "(?:JAN(?:UARY)?|FEB(?:RUARY)?|MAR(?:CH)?|APR(?:IL)?|MAY|JUNE?|JULY?|AUG(?:UST)?"
          + "|SEP(?:T|TEMBER)?|OCT(?:OBER)?|NOV(?:EMBER)?|DEC(?:EMBER)?|MRT|MEI|OKT|MAI|DEZ)";

  private static final String YEAR = "(?<year>\\d{4}|\\d\\d)";
  private static final String DAY = "(?<day>\\d\\d?)";

  private static final List<String> FORMS =
      List.of(
          YEAR + "(?<month>\\d\\d)(?<day>\\d\\d)",
          "(?<year>\\d{4})[-/](?<month>\\d\\d)[-/](?<day>\\d\\d)",
          "(?<month>\\d\\d?)/" + DAY + "/" + YEAR,
          "_(?<month>\\d\\d)(?<day>\\d\\d)(?<year>\\d\\d)",
          DAY + "[- ]?(?<month>" + MONTH + ")[- ]?'?" + YEAR,
          "(?<month>" + MONTH + ")[- ]?" + DAY + "(?:,? '?|['’,-])" + YEAR);

  /** Matches any of the forms, and captures nothing. */
  static final String SHAPE = String.join("|", FORMS).replaceAll("\\?<\\w+>", "?:");

  private static final List<Pattern> PATTERNS = FORMS.stream().map(Pattern::compile).toList();

  private static final Map<String, Month> DUTCH_AND_GERMAN =
      Map.of(
          "MRT",
          Month.MARCH,
          "MEI",
          Month.MAY,
          "MAI",
          Month.MAY,
          "OKT",
          Month.OCTOBER,
          "DEZ",
          Month.DECEMBER);

  private SpelledExpiry() {}

  static LocalDate read(String text) {
    for (Pattern form : PATTERNS) {
      Matcher parts = form.matcher(text);
      if (parts.matches()) {
        try {
          return LocalDate.of(
              year(parts.group("year")),
              month(parts.group("month")),
              Integer.parseInt(parts.group("day")));
        } catch (DateTimeException e) {
          throw impossible(text);
        }
      }
    }
    throw impossible(text);
  }

  private static int year(String digits) {
    int year = Integer.parseInt(digits) + (digits.length() == 2 ? 2000 : 0);
    if (year < 1970 || year > 2199) {
      throw new DateTimeException(digits);
    }
    return year;
  }

  private static Month month(String text) {
    if (Character.isDigit(text.charAt(0))) {
      return Month.of(Integer.parseInt(text));
    }
    return Stream.of(Month.values())
        .filter(month -> month.name().startsWith(text))
        .findFirst()
        .orElseGet(() -> requireNonNull(DUTCH_AND_GERMAN.get(text)));
  }

  private static IllegalArgumentException impossible(String text) {
    return new IllegalArgumentException("has the expiry " + text + ", which is no date");
  }
}
