package org.exdate.app.schedule;

import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.util.Optional;
import java.util.stream.Stream;
import org.exdate.domain.calendar.BusinessCalendar;
import org.exdate.domain.calendar.Calendars;
import org.exdate.ingest.feed.source.CalendarNames;
import org.exdate.support.yaml.YamlValue;
import org.springframework.scheduling.support.CronExpression;

/**
 * When a job starts: once a day at most, at the first time that its cron line gives.
 *
 * <p>The line is read on the wall clock and only then placed in the zone, so a change of daylight
 * time neither drops a start nor repeats one.
 */
record CronSchedule(
    CronExpression cron, ZoneId zone, BusinessCalendar calendar, WhenClosed whenClosed) {
  /** Far enough to find a 29 February. */
  private static final int HORIZON_DAYS = 9 * 366;

  private static final LocalDateTime ANY_TIME = LocalDateTime.of(2020, 1, 1, 0, 0);

  /** What becomes of a start on a day when the exchange is closed. */
  enum WhenClosed {
    SKIP,
    /** Keeps Saturday morning's start for Friday's files. */
    SKIP_UNLESS_OPEN_THE_DAY_BEFORE,
    POSTPONE
  }

  static CronSchedule from(YamlValue job, Calendars calendars, WhenClosed whenClosed) {
    BusinessCalendar calendar =
        job.find("calendar")
            .map(value -> calendars.of(CalendarNames.read(value)))
            .orElseGet(calendars::home);
    var schedule =
        new CronSchedule(
            cron(job.require("cron")), zone(job.require("zone")), calendar, whenClosed);
    if (schedule.cron.next(ANY_TIME) == null
        || schedule.after(ANY_TIME.toInstant(ZoneOffset.UTC)).findFirst().isEmpty()) {
      throw job.require("cron").wrong("this line never falls on a business day");
    }
    return schedule;
  }

  /** Spring's syntax wants both day fields to fit, where crontab(5) is content with either. */
  boolean restrictsBothDayFields() {
    String[] fields = cron.toString().split(" ", -1);
    return Stream.of(fields[3], fields[5])
        .noneMatch(field -> field.startsWith("*") || field.equals("?"));
  }

  LocalDate dateAt(Instant instant) {
    return LocalDate.ofInstant(instant, zone);
  }

  /** The starts after an instant, earliest first. */
  Stream<ZonedDateTime> after(Instant instant) {
    return walk(dateAt(instant), 1).filter(start -> start.toInstant().isAfter(instant));
  }

  /** The starts up to and including an instant, latest first. */
  Stream<ZonedDateTime> upTo(Instant instant) {
    return walk(dateAt(instant), -1).filter(start -> !start.toInstant().isAfter(instant));
  }

  private Stream<ZonedDateTime> walk(LocalDate from, int step) {
    return Stream.iterate(from, day -> day.plusDays(step))
        .limit(HORIZON_DAYS)
        .flatMap(day -> timeOn(day).map(time -> day.atTime(time).atZone(zone)).stream());
  }

  private Optional<LocalTime> timeOn(LocalDate day) {
    boolean open = calendar.isOpen(day);
    return switch (whenClosed) {
      case SKIP -> open ? firstTime(day, day) : Optional.empty();
      case SKIP_UNLESS_OPEN_THE_DAY_BEFORE ->
          open || calendar.isOpen(day.minusDays(1)) ? firstTime(day, day) : Optional.empty();
      case POSTPONE -> open ? firstTime(calendar.previous(day).plusDays(1), day) : Optional.empty();
    };
  }

  private Optional<LocalTime> firstTime(LocalDate first, LocalDate last) {
    return Optional.ofNullable(cron.next(first.atStartOfDay().minusSeconds(1)))
        .filter(time -> !time.toLocalDate().isAfter(last))
        .map(LocalDateTime::toLocalTime);
  }

  private static CronExpression cron(YamlValue yaml) {
    String line = yaml.text().strip().replaceAll("\\s+", " ");
    try {
      return CronExpression.parse(line.split(" ", -1).length == 5 ? "0 " + line : line);
    } catch (IllegalArgumentException e) {
      throw yaml.wrong(
          "\""
              + line
              + "\" is not a cron line such as \"30 18 * * MON-FRI\" (minute, hour, day of month, month, day of week)");
    }
  }

  private static ZoneId zone(YamlValue yaml) {
    try {
      return ZoneId.of(yaml.text());
    } catch (DateTimeException e) {
      throw yaml.wrong(
          "\"" + yaml.text() + "\" is not a time zone such as America/New_York or Europe/Paris");
    }
  }
}
