package org.exdate.app.schedule;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.exdate.domain.calendar.Calendars;
import org.exdate.support.yaml.YamlValue;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CronScheduleTest {
  // Cairo and Jerusalem change their clocks on a weekday, so a start can fall into the change.
  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      spring         | 30 18 * * 1-5   | America/New_York | 2021-03-12 | 2021-03-12T23:30:00Z | 2021-03-15T22:30:00Z
      autumn         | 30 18 * * 1-5   | America/New_York | 2021-11-05 | 2021-11-05T22:30:00Z | 2021-11-08T23:30:00Z
      a skipped hour | 30 2 * * *      | Asia/Jerusalem   | 2021-03-26 | 2021-03-26T00:30:00Z | 2021-03-28T23:30:00Z
      a double hour  | 30 23 * * *     | Africa/Cairo     | 2023-10-26 | 2023-10-26T20:30:00Z | 2023-10-27T21:30:00Z
      Good Friday    | 15 30 18 * * *  | UTC              | 2021-04-01 | 2021-04-01T18:30:15Z | 2021-04-05T18:30:15Z
      many a day     | */5 18-22 * * * | UTC              | 2021-02-10 | 2021-02-10T18:00:00Z | 2021-02-11T18:00:00Z
      """)
  void startsOnceOnEachBusinessDay(
      String name, String cron, String zone, LocalDate from, Instant first, Instant second) {
    assertThat(
            schedule(cron, zone, CronSchedule.WhenClosed.SKIP)
                .after(from.atStartOfDay(ZoneOffset.UTC).toInstant())
                .limit(2)
                .map(ZonedDateTime::toInstant))
        .containsExactly(first, second);
  }

  @Test
  void aPostponedStartWaitsOutTheHolidayAndTheWeekend() {
    CronSchedule newYear = schedule("0 7 1 JAN *", "UTC", CronSchedule.WhenClosed.POSTPONE);

    assertThat(
            newYear
                .after(Instant.parse("2020-12-01T00:00:00Z"))
                .limit(2)
                .map(start -> start.toLocalDateTime().toString()))
        .containsExactly("2021-01-04T07:00", "2022-01-03T07:00");
  }

  @Property(seed = "20210314")
  void theNextStartFollowsTheLast(
      @ForAll @IntRange(max = 1_000_000) int minutes,
      @ForAll @IntRange(max = 23) int hour,
      @ForAll CronSchedule.WhenClosed whenClosed) {
    CronSchedule schedule = schedule("30 " + hour + " * * *", "Africa/Cairo", whenClosed);
    Instant now = Instant.parse("2023-01-01T00:00:00Z").plus(Duration.ofMinutes(minutes));

    Instant last = schedule.upTo(now).findFirst().orElseThrow().toInstant();

    assertThat(schedule.after(last).findFirst()).isEqualTo(schedule.after(now).findFirst());
  }

  private static CronSchedule schedule(
      String cron, String zone, CronSchedule.WhenClosed whenClosed) {
    return CronSchedule.from(
        YamlValue.parse("job.yml", "{cron: '" + cron + "', zone: " + zone + "}"),
        Calendars.standard(),
        whenClosed);
  }
}
