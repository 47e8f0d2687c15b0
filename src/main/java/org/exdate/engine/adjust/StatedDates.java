package org.exdate.engine.adjust;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import org.exdate.domain.calendar.BusinessCalendar;
import org.exdate.domain.result.FileRole;
import org.exdate.engine.work.TaskCounts;
import org.exdate.support.error.CannotFinishException;
import org.exdate.support.error.Problem;
import org.jspecify.annotations.Nullable;

/** Holds the dates that a file states against the run's day. */
public final class StatedDates {
  private StatedDates() {}

  /** Stops the run for a clearing file of another day, or a broker file of a later one. */
  public static void check(FileRole role, @Nullable LocalDate stated, LocalDate day, String where) {
    if (stated != null && role == FileRole.CLEARING && !stated.equals(day)) {
      throw new CannotFinishException(
          where
              + ": the clearing file is dated "
              + stated
              + ", but the run is for "
              + day
              + "; put that day's report in its place");
    }
    if (stated != null && role == FileRole.BROKER && stated.isAfter(day)) {
      throw new CannotFinishException(
          where
              + ": the broker file is dated "
              + stated
              + ", after "
              + day
              + "; positions cannot be carried backwards");
    }
  }

  /** Warns of a broker file that is old, and of activity that the broker files may hold already. */
  public static List<Problem> warnings(
      List<TaskCounts> tallies, LocalDate day, Function<String, BusinessCalendar> calendarOfFile) {
    var warnings = new ArrayList<Problem>();
    Map<String, LocalDate> broker = earliest(tallies, FileRole.BROKER);

    broker.forEach(
        (file, date) -> {
          LocalDate previous = calendarOfFile.apply(file).previous(day);
          if (date.isBefore(previous)) {
            warnings.add(
                Problem.warning(
                    Problem.Kind.SUSPECT_FILE,
                    file,
                    0,
                    "dated "
                        + date
                        + ", which is older than the previous business day, "
                        + previous));
          }
        });
    broker.values().stream()
        .min(Comparator.naturalOrder())
        .ifPresent(
            filed ->
                earliest(tallies, FileRole.ACTIVITY)
                    .forEach(
                        (file, date) -> {
                          if (!date.isAfter(filed)) {
                            warnings.add(
                                Problem.warning(
                                    Problem.Kind.SUSPECT_FILE,
                                    file,
                                    0,
                                    "has activity of "
                                        + date
                                        + ", which the broker's positions of "
                                        + filed
                                        + " may hold already; it was added all the same"));
                          }
                        }));
    return warnings;
  }

  private static Map<String, LocalDate> earliest(List<TaskCounts> tallies, FileRole role) {
    var earliest = new TreeMap<String, LocalDate>();
    for (TaskCounts counts : tallies) {
      LocalDate date = counts.earliestDate();
      if (counts.role() == role && date != null) {
        earliest.merge(counts.file(), date, (one, other) -> one.isBefore(other) ? one : other);
      }
    }
    return earliest;
  }
}
