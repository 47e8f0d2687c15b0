package org.exdate.app.schedule;

import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeParseException;
import java.util.List;
import java.util.Locale;
import org.exdate.engine.work.RunSettings;
import org.exdate.support.yaml.YamlValue;
import org.jspecify.annotations.Nullable;

/**
 * Reconciles each day from its start on, as soon as its files are there, and again if they change.
 *
 * @param morningAfter whether a start is for the business day before it
 * @param deadline on the wall clock; without one, files are late four hours after the start
 */
record ReconcileAction(
    CronSchedule schedule,
    boolean morningAfter,
    AwaitedFiles waitFor,
    Duration quietFor,
    @Nullable LocalTime deadline)
    implements JobAction {
  static final List<String> KEYS = List.of("day", "wait-for", "quiet-for", "deadline");

  private static final Duration USUAL_QUIET = Duration.ofSeconds(10);
  private static final Duration USUAL_GRACE = Duration.ofHours(4);

  private enum Day {
    SAME,
    PREVIOUS;

    @Override
    public String toString() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  static ReconcileAction from(YamlValue job, RunSettings settings) {
    boolean morningAfter =
        job.find("day").map(value -> value.choice(Day.class)).orElse(Day.SAME) == Day.PREVIOUS;
    List<InputWatcher.Glob> globs =
        job.find("wait-for").map(YamlValue::items).orElse(List.of()).stream()
            .map(InputWatcher.Glob::from)
            .toList();
    return new ReconcileAction(
        CronSchedule.from(
            job,
            settings.calendars(),
            morningAfter
                ? CronSchedule.WhenClosed.SKIP_UNLESS_OPEN_THE_DAY_BEFORE
                : CronSchedule.WhenClosed.SKIP),
        morningAfter,
        new AwaitedFiles(
            settings,
            globs.isEmpty()
                ? List.of(InputWatcher.Glob.of("broker/*"), InputWatcher.Glob.of("clearing/*"))
                : globs),
        job.find("quiet-for").map(YamlValue::duration).orElse(USUAL_QUIET),
        job.find("deadline").map(ReconcileAction::timeOfDay).orElse(null));
  }

  @Override
  public String describe(ZonedDateTime start) {
    return "reconciles " + dayFor(start.toLocalDate());
  }

  @Override
  public PollOutcome work(JobPoll poll) {
    return new ReconcilePoll(this, poll).work();
  }

  /** The day whose files a start on this date expects. */
  LocalDate dayFor(LocalDate startDate) {
    return morningAfter ? schedule.calendar().previous(startDate) : startDate;
  }

  ZonedDateTime deadlineOf(ZonedDateTime start) {
    if (deadline == null) {
      return start.plus(USUAL_GRACE);
    }
    ZonedDateTime sameDay = start.toLocalDate().atTime(deadline).atZone(start.getZone());
    return sameDay.isBefore(start)
        ? start.toLocalDate().plusDays(1).atTime(deadline).atZone(start.getZone())
        : sameDay;
  }

  private static LocalTime timeOfDay(YamlValue yaml) {
    try {
      return LocalTime.parse(yaml.text(), DateTimeFormatter.ofPattern("H:mm", Locale.ROOT));
    } catch (DateTimeParseException e) {
      throw yaml.wrong("\"" + yaml.text() + "\" is not a time of day such as 22:00");
    }
  }
}
