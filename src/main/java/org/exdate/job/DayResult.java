package org.exdate.job;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.exdate.explain.Cause;
import org.exdate.problem.Problem;
import org.exdate.reconcile.Outcome;
import org.exdate.report.DayReport;
import org.exdate.report.Signature;
import org.exdate.report.Totals;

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
    List<DayReport.NoticeUse> coming,
    boolean lapsed) {
  private static final int SHOWN_PROBLEMS = 5;

  static DayResult of(Outcome outcome, Path workbook, List<Signature> signatures) {
    var causes = new EnumMap<Cause, Long>(Cause.class);
    outcome.breaks().forEach(tracked -> causes.merge(tracked.found().cause(), 1L, Long::sum));
    var first = new ArrayList<Problem>();
    for (boolean blocking : List.of(true, false)) {
      try (Stream<Problem> problems = outcome.problems().stream()) {
        problems
            .filter(problem -> problem.blocking() == blocking)
            .limit(SHOWN_PROBLEMS - first.size())
            .forEach(first::add);
      }
    }
    try (Stream<Problem> problems = outcome.problems().stream()) {
      return new DayResult(
          outcome.totals(),
          workbook,
          causes,
          problems.count(),
          first,
          outcome.notices().stream().filter(DayReport.NoticeUse::coming).toList(),
          !signatures.isEmpty()
              && signatures.stream()
                  .noneMatch(signature -> signature.digest().equals(outcome.totals().digest())));
    }
  }
}
