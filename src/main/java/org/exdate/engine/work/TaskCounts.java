package org.exdate.engine.work;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import org.exdate.domain.result.FileRole;
import org.exdate.support.error.Problem;
import org.jspecify.annotations.Nullable;

/**
 * What one task did, kept in the scratch folder for the stages after it.
 *
 * @param earliestDate the earliest that its rows state: of the file, or for activity of a trade
 * @param shuffled rows sent to the partitions
 * @param adjustedByNotice input rows, by the number of the notice applied
 * @param warnings about the file, which each of its slices may repeat
 * @param blocking whether one of its problems makes the run incomplete
 */
public record TaskCounts(
    FileRole role,
    String file,
    long rows,
    long rejected,
    long adjusted,
    long expired,
    long shuffled,
    boolean blocking,
    @Nullable LocalDate earliestDate,
    List<Problem> warnings,
    Map<String, Long> adjustedByNotice) {}
