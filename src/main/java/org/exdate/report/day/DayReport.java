package org.exdate.report.day;

import java.util.List;
import org.exdate.domain.breaks.BreakView;
import org.exdate.domain.decision.DaySignOffs;
import org.exdate.domain.position.Position;
import org.exdate.domain.result.NoticeUse;
import org.exdate.domain.result.Rows;
import org.exdate.domain.result.Totals;
import org.exdate.domain.result.Valuation;
import org.exdate.domain.source.SourceStatus;
import org.exdate.domain.terms.Adjustment;
import org.exdate.support.error.Problem;

/**
 * Everything that is published for one day.
 *
 * @param run the id of the run
 * @param breaks in the order of exceptions.csv; a view that may build each row when asked
 * @param cleared breaks of the previous run day that are gone, as they were then; at most {@code
 *     TrackedBreak.MOST_CLEARED}
 * @param expired broker rows that expired since their file's date, and dropped out
 * @param notices those that matter on this day
 * @param signOffs this day's sign-offs, and which of them cover this result
 * @param trend the totals of recent earlier days, oldest first
 * @param sources the named ones, in the order of the settings
 */
public record DayReport(
    String run,
    String version,
    Totals totals,
    List<BreakView> breaks,
    List<BreakView> cleared,
    Rows<Adjustment> adjustments,
    Rows<Problem> problems,
    Rows<Position> expired,
    Rows<Valuation> valuations,
    List<NoticeUse> notices,
    DaySignOffs signOffs,
    List<Totals> trend,
    List<SourceStatus> sources) {}
