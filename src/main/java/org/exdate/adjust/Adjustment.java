package org.exdate.adjust;

import java.math.BigDecimal;
import java.time.LocalDate;
import org.exdate.contract.Series;
import org.exdate.problem.Source;
import org.jspecify.annotations.Nullable;

/**
 * A row of adjustments.csv: one notice applied to one input row.
 *
 * @param account as the clearer names it
 * @param deliverable its text, or empty if the notice states none
 */
public record Adjustment(
    String account,
    String notice,
    LocalDate effective,
    Series oldSeries,
    BigDecimal oldQuantity,
    Series series,
    BigDecimal quantity,
    @Nullable BigDecimal multiplier,
    String deliverable,
    Source source) {}
