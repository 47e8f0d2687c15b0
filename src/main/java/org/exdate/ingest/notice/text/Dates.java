package org.exdate.ingest.notice.text;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;

/** Dates as notices print them. */
public final class Dates {
  private static final String MONTHS = "janfebmaraprmayjunjulaugsepoctnovdec";
  private static final String MONTH =
      "(?i:jan(?:uary)?|feb(?:ruary)?|mar(?:ch)?|apr(?:il)?|may|june?|july?|aug(?:ust)?"
          + "|sep(?:t|tember)?|oct(?:ober)?|nov(?:ember)?|dec(?:ember)?)";
  private static final String DAY = "\\d{1,2}(?:st|nd|rd|th)?";

  // "March 4, 2019", "4 March 2019", "03/04/19", "3-4-2019", "2019-03-04"; it has no groups
  public static final String DATE =
      "(?:\\b"
          + MONTH
          + "\\.? ?"
          + DAY
          + "(?: ?, ?| )\\d{4}"
          + "|(?<!\\d)(?:"
          + DAY
          + "[ -]"
          + MONTH
          + ",?[ -]\\d{4}"
          + "|\\d{4}-\\d\\d-\\d\\d|\\d{1,2}[/-]\\d{1,2}[/-](?:\\d{4}|\\d\\d)))(?!\\d)";

  public static final String WEEKDAY = "(?:(?i:(?:mon|tues|wednes|thurs|fri|satur|sun)day),? )?";
  public static final Pattern ANY = Pattern.compile(DATE);

  private static final Pattern MONTH_NAME = Pattern.compile(MONTH);
  private static final Pattern DIGITS = Pattern.compile("\\d+");

  private Dates() {}

  /** The first date in a span, unless it is no day of the calendar. 03/04/19 is in March. */
  public static Optional<LocalDate> american(TextSpan words) {
    return words.find(ANY).flatMap(date -> parse(date.words(), 0));
  }

  /** The same, where 03/04/19 is in April. */
  public static Optional<LocalDate> european(TextSpan words) {
    return words.find(ANY).flatMap(date -> parse(date.words(), 1));
  }

  private static Optional<LocalDate> parse(TextSpan date, int monthAt) {
    List<Integer> numbers =
        date.findAll(DIGITS).stream().map(digits -> Integer.valueOf(digits.text(0))).toList();
    Optional<TextMatch> name = date.find(MONTH_NAME);
    try {
      if (name.isPresent()) {
        int month =
            MONTHS.indexOf(name.get().text(0).substring(0, 3).toLowerCase(Locale.ROOT)) / 3 + 1;
        return Optional.of(LocalDate.of(numbers.get(1), month, numbers.get(0)));
      }
      if (numbers.get(0) > 99) {
        return Optional.of(LocalDate.of(numbers.get(0), numbers.get(1), numbers.get(2)));
      }
      int year = numbers.get(2) < 100 ? 2000 + numbers.get(2) : numbers.get(2);
      return Optional.of(LocalDate.of(year, numbers.get(monthAt), numbers.get(1 - monthAt)));
    } catch (DateTimeException e) {
      return Optional.empty();
    }
  }
}
