package org.exdate.engine;

import java.util.List;
import java.util.Set;
import org.exdate.domain.breaks.TrackedBreak;
import org.exdate.domain.position.Position;
import org.exdate.domain.result.HeldRoot;
import org.exdate.domain.result.NoticeUse;
import org.exdate.domain.result.Rows;
import org.exdate.domain.result.Totals;
import org.exdate.domain.result.Valuation;
import org.exdate.domain.source.DayAccounts;
import org.exdate.domain.source.SourceStatus;
import org.exdate.domain.terms.Adjustment;
import org.exdate.support.error.Problem;

/**
 * A day's result. Its {@link Rows} are read from the scratch folder, and last as long as it does.
 */
public record ReconciliationResult(
    Totals totals,
    List<TrackedBreak> breaks,
    Set<String> clearedIds,
    Rows<Adjustment> adjustments,
    Rows<Problem> problems,
    Rows<Position> expired,
    Rows<Valuation> valuations,
    List<NoticeUse> notices,
    List<HeldRoot> held,
    DayAccounts accounts,
    List<SourceStatus> sources) {}
