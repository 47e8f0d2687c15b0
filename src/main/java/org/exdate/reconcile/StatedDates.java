package org.exdate.reconcile;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.exdate.calendar.BusinessCalendar;
import org.exdate.problem.CannotFinishException;
import org.exdate.problem.Problem;
import org.jspecify.annotations.Nullable;

/** Holds the dates that a file states against the run's day. */
final class StatedDates {
  private StatedDates() {}

  /** Stops the run for a clearing file of another day, or a broker file of a later one. */
  static void check(Role role, @Nullable LocalDate stated, LocalDate day, String where) {
    if (stated != null && role == Role.CLEARING && !stated.equals(day)) {
      throw new CannotFinishException(
          where
              + ": the clearing file is dated "
              + stated
              + ", but the run is for "
              + day
              + "; put that day's report in its place");
    }
    if (stated != null && role == Role.BROKER && stated.isAfter(day)) {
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
  static List<Problem> warnings(List<Tally> tallies, LocalDate day, BusinessCalendar calendar) {
    var warnings = new ArrayList<Problem>();
    Map<String, LocalDate> broker = earliest(tallies, Role.BROKER);
    LocalDate previous = calendar.previous(day);
    broker.forEach(
        (file, date) -> {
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
                earliest(tallies, Role.ACTIVITY)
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

  private static Map<String, LocalDate> earliest(List<Tally> tallies, Role role) {
    var earliest = new TreeMap<String, LocalDate>();
    for (Tally tally : tallies) {
      LocalDate date = tally.earliestDate();
      if (tally.role() == role && date != null) {
        earliest.merge(tally.file(), date, (one, other) -> one.isBefore(other) ? one : other);
      }
    }
    return earliest;
  }
}
