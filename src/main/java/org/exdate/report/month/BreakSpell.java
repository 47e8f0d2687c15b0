package org.exdate.report.month;

import java.util.List;
import org.exdate.domain.breaks.Cause;

/**
 * A break that was open at some time in the month, as it was last seen there.
 *
 * @param sources the named sources that hold its account, on either side
 * @param opened whether it first appeared in the month
 * @param cleared whether it was gone by the month's last run
 * @param days business days from its first day to the first without it, or else to the month's last
 *     run
 */
public record BreakSpell(
    Cause cause, List<String> sources, String owner, boolean opened, boolean cleared, int days) {}
