package org.exdate.cli.terminal;

import java.io.PrintWriter;
import java.util.Map;
import org.exdate.app.run.DayResult;
import org.exdate.domain.breaks.Cause;
import org.exdate.domain.result.Totals;
import org.exdate.support.io.Home;
import org.exdate.support.text.EnglishText;

/** The few lines that a run ends with. */
public final class RunSummary {
  private RunSummary() {}

  public static void print(DayResult result, PrintWriter out) {
    Totals totals = result.totals();
    out.println(
        totals.date()
            + ": "
            + (totals.complete() ? "complete" : "INCOMPLETE")
            + ". "
            + EnglishText.count(totals.matched(), "position")
            + " matched"
            + (totals.withinTolerance() == null
                ? ""
                : " (" + EnglishText.number(totals.withinTolerance()) + " within tolerance)")
            + ", "
            + EnglishText.count(totals.exceptions(), "exception")
            + ", "
            + EnglishText.count(totals.adjustedRows(), "row")
            + " adjusted"
            + (totals.expiredRows() == 0
                ? ""
                : ", " + EnglishText.number(totals.expiredRows()) + " expired")
            + (totals.rejectedRows() == 0
                ? ""
                : ", " + EnglishText.number(totals.rejectedRows()) + " rejected")
            + ".");
    result.causes().entrySet().stream()
        .sorted(Map.Entry.<Cause, Long>comparingByValue().reversed())
        .forEach(
            cause ->
                out.println("  " + EnglishText.number(cause.getValue()) + " " + cause.getKey()));
    result
        .firstProblems()
        .forEach(
            problem ->
                out.println(
                    "  "
                        + (problem.blocking() ? "Problem: " : "Warning: ")
                        + TextTable.plain(problem.toString())));
    if (result.problems() > result.firstProblems().size()) {
      out.println(
          "  ...and "
              + EnglishText.number(result.problems() - result.firstProblems().size())
              + " more in problems.csv");
    }
    result
        .coming()
        .forEach(
            use ->
                out.println(
                    "  Coming: notice "
                        + use.notice().number()
                        + " will touch "
                        + String.join(", ", use.heldRoots())
                        + " within five business days"));
    if (result.lapsed()) {
      out.println("  The day's sign-off no longer covers this result. Review it, and sign again.");
    }
    out.println("  Workbook: " + Home.shown(result.workbook()));
    out.flush();
  }
}
