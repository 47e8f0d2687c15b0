package org.exdate.ingest.notice.eurex;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.exdate.ingest.notice.text.Dates;
import org.exdate.ingest.notice.text.TextSpan;

/** Dates and contract months in English and German. The day stands before the month. */
final class EurexDates {
  private static final List<Pattern> MONTHS =
      Stream.of(
              "jan(?:uary?)?",
              "feb(?:ruary?)?",
              "mar(?:ch)?|m(?:\u00E4|ae)rz?|mrz",
              "apr(?:il)?",
              "ma[iy]",
              "jun[ei]?",
              "jul[iy]?",
              "aug(?:ust)?",
              "sep(?:t|tember)?",
              "o[ck]t(?:ober)?",
              "nov(?:ember)?",
              "de[cz](?:ember)?")
          .map(name -> Pattern.compile("(?iu:" + name + ")"))
          .toList();

  /** Like the other patterns here, it has no groups. */
  private static final String NAME =
      MONTHS.stream().map(Pattern::pattern).collect(Collectors.joining("|", "(?:", ")"));

  // "14. November 2016", "02.05.2016", and the English forms
  static final String DATE =
      "(?:\\d{1,2}\\.? ?"
          + NAME
          + "\\.? \\d{4}|\\d{1,2}\\.\\d{1,2}\\.(?:\\d{4}|\\d\\d)|"
          + Dates.DATE
          + ")(?![.,]?\\d)";

  // "MAR18", "Dec 22", "Dez-2022", "12/2022"
  static final String MONTH =
      "(?:" + NAME + "[ .'/-]{0,2}(?:20)?\\d\\d|(?:0[1-9]|1[0-2])/(?:20)?\\d\\d)(?![.,]?\\d)";

  private static final Pattern WORD = Pattern.compile("\\p{L}{3,}");
  private static final Pattern DIGITS = Pattern.compile("\\d+");

  private EurexDates() {}

  /** Empty if the words, which match {@link #DATE}, are no day of the calendar. */
  static Optional<LocalDate> day(TextSpan words) {
    List<Integer> numbers = numbers(words);
    if (numbers.get(0) > 31) {
      return Dates.european(words);
    }
    try {
      int month = namedMonth(words).orElse(numbers.get(1));
      return Optional.of(LocalDate.of(year(numbers), month, numbers.get(0)));
    } catch (DateTimeException e) {
      return Optional.empty();
    }
  }

  /** The month of words that match {@link #MONTH}. */
  static YearMonth month(TextSpan words) {
    List<Integer> numbers = numbers(words);
    return YearMonth.of(year(numbers), namedMonth(words).orElse(numbers.get(0)));
  }

  private static OptionalInt namedMonth(TextSpan words) {
    String name = words.find(WORD).map(word -> word.text(0)).orElse("");
    return IntStream.rangeClosed(1, MONTHS.size())
        .filter(month -> MONTHS.get(month - 1).matcher(name).matches())
        .findFirst();
  }

  private static int year(List<Integer> numbers) {
    int last = numbers.get(numbers.size() - 1);
    return last < 100 ? 2000 + last : last;
  }

  private static List<Integer> numbers(TextSpan words) {
    return words.findAll(DIGITS).stream().map(digits -> Integer.valueOf(digits.text(0))).toList();
  }
}
