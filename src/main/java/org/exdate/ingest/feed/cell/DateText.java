package org.exdate.ingest.feed.cell;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The spellings of a day and of a month. */
public final class DateText {
  private static final int LONGEST = 60;
  private static final int FIRST_YEAR = 1900;
  private static final int LAST_YEAR = 2199;
  private static final int FIRST_SHORT_YEAR = 1970;

  /** A month may be cut to its first three letters or more. */
  private static final List<String> MONTHS =
      List.of(
          "january janvier januari januar",
          "february fevrier februari februar",
          "march mars maart mrt marz mrz",
          "april avril",
          "may mai mei",
          "june juin juni",
          "july juillet juli",
          "august aout augustus",
          "september septembre",
          "october octobre oktober",
          "november novembre",
          "december decembre dezember");

  private static final String WEEKDAY = "(?:(?:mon|tue|wed|thu|fri|sat|sun)[a-z]*\\.?,? )?";
  private static final String TIME =
      "(?:(?:[t;_-]|,? (?:at )?)(?:\\d\\d?:\\d\\d(?::\\d\\d(?:[.,]\\d+)?)?|\\d{6})"
          + "(?: ?[ap]m)?(?: ?[a-z]{1,4})?(?: ?[-+]\\d\\d(?::?\\d\\d)?)?|z)?";
  private static final String NAME = "(?<m>[a-z]{3,9})\\.?";
  private static final String DAY = "(?<d>\\d\\d?)(?:st|nd|rd|th)?";
  private static final String YEAR = "'?(?<y>\\d{4}|\\d\\d)";

  private static final List<Pattern> DAYS =
      List.of(
          // "2021-03-19", "2021/Mar/19"
          day("(?<y>\\d{4})[-/. ](?<m>\\d\\d?|[a-z]{3,9})[-/. ]" + DAY),
          // "20210319"
          day("(?<y>\\d{4})(?<m>\\d\\d)(?<d>\\d\\d)"),
          // "19-Mar-21", "19MAR2021", "19th March 2021"
          day(DAY + "\\.?[-/ ]?" + NAME + ",?[-/ ]?" + YEAR),
          // "March 19, 2021", "Mar 19 '21"
          day(NAME + "[-/ ]?" + DAY + "(?:, ?|[-/ ])" + YEAR));

  // "03/19/2021", "19.3.21"
  private static final Pattern EITHER_ORDER =
      day("(?<first>\\d\\d?)(?<mark>[-/. ])(?<second>\\d\\d?)\\k<mark>" + YEAR);

  private static final List<Pattern> WHOLE_MONTHS =
      List.of(
          // "2021-03", "202103"
          Pattern.compile(
              "(?<y>(?:19|20)\\d\\d)(?:[-/.]|(?=\\d\\d))(?<m>\\d\\d?)(?:(?<=\\d{6})00)?"),
          // "03/2021"
          Pattern.compile("(?<m>\\d\\d?)[-/.](?<y>\\d{4})"),
          // "Mar 2021", "MAR21"
          Pattern.compile(NAME + "[-/ ]?" + YEAR));

  private DateText() {}

  private static Pattern day(String date) {
    return Pattern.compile(WEEKDAY + date + TIME);
  }

  /** Null if the text is no day in this order. A time of day is dropped. */
  public static @Nullable LocalDate day(String text, DateOrder order) {
    String plain = plain(text);
    for (Pattern spelling : DAYS) {
      Matcher parts = spelling.matcher(plain);
      if (parts.matches()) {
        return date(parts.group("y"), parts.group("m"), parts.group("d"));
      }
    }
    Matcher parts = EITHER_ORDER.matcher(plain);
    if (!parts.matches()) {
      return null;
    }
    return order == DateOrder.MDY
        ? date(parts.group("y"), parts.group("first"), parts.group("second"))
        : date(parts.group("y"), parts.group("second"), parts.group("first"));
  }

  public static @Nullable YearMonth month(String text) {
    String plain = plain(text);
    for (Pattern spelling : WHOLE_MONTHS) {
      Matcher parts = spelling.matcher(plain);
      if (parts.matches()) {
        LocalDate first = date(parts.group("y"), parts.group("m"), "1");
        return first == null ? null : YearMonth.from(first);
      }
    }
    return null;
  }

  /** The only order in which the text is a date; null if both or neither fit. */
  public static @Nullable DateOrder orderShownBy(String text) {
    boolean monthFirst = day(text, DateOrder.MDY) != null;
    boolean dayFirst = day(text, DateOrder.DMY) != null;
    return monthFirst == dayFirst ? null : monthFirst ? DateOrder.MDY : DateOrder.DMY;
  }

  private static String plain(String text) {
    return text.length() > LONGEST ? "" : NameNormalizer.unaccented(text).replaceAll("\\h+", " ");
  }

  private static @Nullable LocalDate date(String yearText, String monthText, String dayText) {
    int year = Integer.parseInt(yearText);
    if (yearText.length() == 2) {
      year = FIRST_SHORT_YEAR + Math.floorMod(year - FIRST_SHORT_YEAR, 100);
    }
    int month =
        Character.isDigit(monthText.charAt(0)) ? Integer.parseInt(monthText) : named(monthText);
    int day = Integer.parseInt(dayText);
    boolean valid =
        year >= FIRST_YEAR
            && year <= LAST_YEAR
            && month >= 1
            && month <= 12
            && YearMonth.of(year, month).isValidDay(day);
    return valid ? LocalDate.of(year, month, day) : null;
  }

  /** 0 unless the name fits just one month. */
  private static int named(String name) {
    int[] fitting =
        IntStream.range(0, 12)
            .filter(index -> (" " + MONTHS.get(index)).contains(" " + name))
            .toArray();
    return fitting.length == 1 ? fitting[0] + 1 : 0;
  }
}
