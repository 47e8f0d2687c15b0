package org.exdate.domain.result;

import java.util.List;
import org.exdate.domain.terms.Notice;

/**
 * A notice and what it means for one day's positions.
 *
 * @param adjustedRows input rows that this run applied it to
 * @param coming whether it takes effect within the next five business days, and touches a held root
 * @param heldRoots its old roots that the broker holds
 */
public record NoticeUse(Notice notice, long adjustedRows, boolean coming, List<String> heldRoots) {}
