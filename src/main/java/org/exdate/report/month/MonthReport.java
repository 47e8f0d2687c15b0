package org.exdate.report.month;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import org.exdate.domain.result.Totals;

/**
 * What became of the breaks in one month.
 *
 * @param days those that were run, oldest first; never empty
 * @param missing the business days between the first and last that were not run
 */
public record MonthReport(
    YearMonth month,
    String version,
    List<Day> days,
    List<LocalDate> missing,
    List<BreakSpell> spells) {
  /** A day's last run. */
  public record Day(Totals totals, long opened, long cleared, boolean signed) {}
}
