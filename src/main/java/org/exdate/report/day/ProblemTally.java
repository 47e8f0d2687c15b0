package org.exdate.report.day;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.exdate.report.table.Listing;
import org.exdate.report.table.ReportColumn;
import org.exdate.report.table.ReportTable;
import org.exdate.support.error.Problem;
import org.exdate.support.text.EnglishText;

/** A day's problems: how many of each kind, and the first of each. */
final class ProblemTally {
  private final Map<Problem.Kind, Long> byKind = new EnumMap<>(Problem.Kind.class);
  private final Map<Problem.Kind, Long> blockingByKind = new EnumMap<>(Problem.Kind.class);
  private final List<Problem> kept = new ArrayList<>();
  private long count;
  private long warnings;

  void add(Problem problem) {
    count++;
    if (byKind.merge(problem.kind(), 1L, Long::sum) <= SummarisingSheet.READABLE_ROWS) {
      kept.add(problem);
    }
    if (problem.blocking()) {
      blockingByKind.merge(problem.kind(), 1L, Long::sum);
    } else {
      warnings++;
    }
  }

  long blocking(Problem.Kind kind) {
    return blockingByKind.getOrDefault(kind, 0L);
  }

  long warnings() {
    return warnings;
  }

  Listing<Problem> listing() {
    String remark =
        kept.size() == count
            ? ""
            : "The first "
                + EnglishText.number(SummarisingSheet.READABLE_ROWS)
                + " of each kind, of "
                + EnglishText.count(count, "problem")
                + ". "
                + DayFiles.PROBLEMS
                + " has every row.";
    return new Listing<>("Problems", remark, DayColumns.PROBLEMS, kept);
  }

  /** The first few, with those that make the run incomplete before the warnings. */
  Listing<Problem> first(int limit) {
    String remark =
        count <= limit
            ? ""
            : limit
                + " of "
                + EnglishText.number(count)
                + ". "
                + DayFiles.PROBLEMS
                + " has every row.";
    return new Listing<>(
        "Problems",
        remark,
        ReportTable.of(
            ReportColumn.text("kind", 15, problem -> EnglishText.of(problem.kind())),
            ReportColumn.prose("problem", 85, Problem::toString)),
        kept.stream()
            .sorted(Comparator.comparing(problem -> !problem.blocking()))
            .limit(limit)
            .toList());
  }
}
