package org.exdate.report.audit;

import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import org.exdate.domain.breaks.Break;
import org.exdate.domain.breaks.BreakView;
import org.exdate.domain.decision.SignOff;
import org.exdate.domain.result.Totals;
import org.jspecify.annotations.Nullable;

/**
 * The evidence of one audit.
 *
 * @param period such as {@code 2021-Q1}
 * @param days every business day of the period, and any other day with a run
 * @param runs every run of the period, reruns too, oldest first
 * @param openAtEnd the breaks of the period's last audited day, with what had been said of them by
 *     the period's end
 */
public record AuditReport(
    String period,
    LocalDate from,
    LocalDate to,
    boolean currentNotices,
    Instant made,
    String version,
    List<Day> days,
    List<Run> runs,
    List<Input> inputs,
    List<Signed> signOffs,
    List<Applied> notices,
    List<Difference> differences,
    List<BreakView> openAtEnd,
    ControlTrail trail) {
  public enum Result {
    REPRODUCED,
    DIFFERS,
    ARCHIVE_DAMAGED,
    NOT_RUN
  }

  /**
   * A row of days.csv.
   *
   * @param run the id of the run that was rerun, or empty
   * @param detail what is damaged, or why the rerun could not finish; or empty
   * @param explainedDifferently recorded breaks whose positions the rerun gives another cause
   * @param laterRun the day's last run, if the sign-off does not cover it; or empty
   */
  public record Day(
      LocalDate date,
      Result result,
      String run,
      @Nullable Totals recorded,
      @Nullable Totals rerun,
      String signedBy,
      String detail,
      long explainedDifferently,
      String laterRun) {
    public static Day notRun(LocalDate date, String detail) {
      return new Day(date, Result.NOT_RUN, "", null, null, "", detail, 0, "");
    }

    public boolean needsALook() {
      return result != Result.REPRODUCED || !laterRun.isEmpty();
    }
  }

  /**
   * A recorded run.
   *
   * @param version of the program that made the run
   */
  public record Run(
      String id, Instant at, String by, String version, Totals totals, boolean audited) {}

  public record Signed(SignOff signOff, boolean coversTheAuditedRun) {}

  /** A file that an audited run read. */
  public record Input(
      LocalDate date, String run, String role, String file, long bytes, String sha256) {}

  public record Applied(
      LocalDate date, String notice, String file, String subject, long adjustedRows) {}

  public enum Change {
    ADDED,
    REMOVED,
    CHANGED
  }

  /**
   * A row of differences.csv.
   *
   * @param row as rerun; for {@code REMOVED}, as recorded
   * @param was for {@code CHANGED}, the recorded break
   */
  public record Difference(LocalDate date, Change change, BreakView row, @Nullable Break was) {}
}
