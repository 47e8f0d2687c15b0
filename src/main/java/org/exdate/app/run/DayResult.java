package org.exdate.app.run;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.exdate.domain.breaks.Cause;
import org.exdate.domain.decision.DaySignOffs;
import org.exdate.domain.result.NoticeUse;
import org.exdate.domain.result.Totals;
import org.exdate.engine.ReconciliationResult;
import org.exdate.support.error.Problem;

/**
 * What a finished run has to say for itself.
 *
 * @param firstProblems the first few, those that make it incomplete before the others
 * @param coming notices that will touch held positions within five business days
 * @param lapsed whether the day was signed, and no sign-off covers this result
 */
public record DayResult(
    Totals totals,
    Path workbook,
    Map<Cause, Long> causes,
    long problems,
    List<Problem> firstProblems,
    List<NoticeUse> coming,
    boolean lapsed) {
  private static final int SHOWN_PROBLEMS = 5;

  static DayResult of(ReconciliationResult result, Path workbook, DaySignOffs signOffs) {
    var causes = new EnumMap<Cause, Long>(Cause.class);
    result.breaks().forEach(tracked -> causes.merge(tracked.found().cause(), 1L, Long::sum));
    var first = new ArrayList<Problem>();
    for (boolean blocking : List.of(true, false)) {
      try (Stream<Problem> problems = result.problems().stream()) {
        problems
            .filter(problem -> problem.blocking() == blocking)
            .limit(SHOWN_PROBLEMS - first.size())
            .forEach(first::add);
      }
    }
    try (Stream<Problem> problems = result.problems().stream()) {
      return new DayResult(
          result.totals(),
          workbook,
          causes,
          problems.count(),
          first,
          result.notices().stream().filter(NoticeUse::coming).toList(),
          signOffs.hasLapsed());
    }
  }
}
