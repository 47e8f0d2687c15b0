package org.exdate.reconcile;

import java.util.List;
import java.util.Set;
import org.exdate.adjust.Adjustment;
import org.exdate.carry.Tracked;
import org.exdate.contract.Position;
import org.exdate.problem.Problem;
import org.exdate.report.DayReport;
import org.exdate.report.Rows;
import org.exdate.report.Totals;
import org.exdate.valuation.Valuation;

/**
 * A day's result. Its {@link Rows} are read from the scratch folder, and last as long as it does.
 */
public record Outcome(
    Totals totals,
    List<Tracked> breaks,
    Set<String> clearedIds,
    Rows<Adjustment> adjustments,
    Rows<Problem> problems,
    Rows<Position> expired,
    Rows<Valuation> valuations,
    List<DayReport.NoticeUse> notices,
    List<Held> held) {}
