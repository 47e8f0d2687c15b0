package org.exdate.ingest.notice.asx;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.exdate.domain.calendar.BusinessCalendar;
import org.exdate.domain.calendar.Calendars;
import org.exdate.domain.contract.Market;
import org.exdate.ingest.notice.draft.NoticeBuilder;
import org.exdate.ingest.notice.text.Dates;
import org.exdate.ingest.notice.text.TextMatch;
import org.exdate.ingest.notice.text.TextSpan;

/** A notice's effective date, checked against its weekday and the other days that it prints. */
final class AsxDates {
  // The first group is the weekday, and the second the date.
  private static final String DAY =
      "(?:((?i:mon|tues|wednes|thurs|fri|satur|sun)day),? )?(" + Dates.DATE + ")";

  private static final Pattern EFFECTIVE =
      Pattern.compile(
          "(?i:effective date(?: (?:of|for) [a-z ]{1,30}?)?(?::| is| will be)?(?: on)?|adjustments? (?:is|are|will be) effective(?: on| from)?) "
              + DAY);
  private static final Pattern EX_DATE =
      Pattern.compile("(?i:\\bex-(?:[a-z]{1,12} )?date(?: of| is| being|:)?) " + DAY);
  private static final Pattern LAST_CUM_DAY =
      Pattern.compile("(?i:last cum-?[a-z]{0,12} VWAP|last day of trading)[^.\\d]{0,100}? " + DAY);
  private static final Pattern AS_OF = Pattern.compile("(?i:Effective as of:?) " + DAY);
  private static final Pattern PUBLISHED = Pattern.compile("(?i:Date published:?) " + DAY);

  private record Day(LocalDate date, TextSpan words) {}

  private final TextSpan text;
  private final NoticeBuilder builder;

  private AsxDates(TextSpan text, NoticeBuilder builder) {
    this.text = text;
    this.builder = builder;
  }

  static Optional<LocalDate> effective(TextSpan text, NoticeBuilder builder) {
    return new AsxDates(text, builder).read();
  }

  private Optional<LocalDate> read() {
    List<Day> published = all(PUBLISHED);
    for (Day day : published) {
      builder.issued(day.date());
      builder.cite("issued", day.date(), day.words());
    }
    List<Day> stated = all(EFFECTIVE);
    List<Day> others = new ArrayList<>(all(EX_DATE));
    // The page's own "Effective as of" may be just the day on which it came out.
    all(AS_OF).stream()
        .filter(day -> published.stream().noneMatch(out -> out.date().equals(day.date())))
        .forEach(others::add);
    others.addAll(stated);
    others.forEach(day -> builder.mayTakeEffect(day.date()));
    if (stated.isEmpty()) {
      return Optional.empty();
    }
    Day effective = stated.get(0);
    builder.cite("effective", effective.date(), effective.words());
    for (Day other : others) {
      if (!other.date().equals(effective.date())) {
        conflict(effective, "it also says " + other.date(), other);
      }
    }
    BusinessCalendar calendar = Calendars.standard().of(Market.ASX);
    if (!calendar.isOpen(effective.date())) {
      builder.doubt("ASX is closed on the effective date, " + effective.date(), effective.words());
    }
    for (Day last : all(LAST_CUM_DAY)) {
      if (!last.date().equals(calendar.previous(effective.date()))) {
        conflict(effective, "the last day on the old terms is " + last.date(), last);
      }
    }
    return Optional.of(effective.date());
  }

  private void conflict(Day effective, String claim, Day other) {
    builder.conflict(
        "the effective date is " + effective.date(), effective.words(), claim, other.words());
  }

  private List<Day> all(Pattern pattern) {
    var days = new ArrayList<Day>();
    for (TextMatch match : text.findAll(pattern)) {
      LocalDate date = Dates.european(match.part(2)).orElse(null);
      if (date == null) {
        builder.doubt("\"" + match.text(2) + "\" is not a day of the calendar", match.words());
        continue;
      }
      if (match.has(1) && !date.getDayOfWeek().name().equalsIgnoreCase(match.text(1))) {
        builder.doubt(match.text(2) + " is not a " + match.text(1), match.words());
      }
      days.add(new Day(date, match.words()));
    }
    return days;
  }
}
