package org.exdate.domain.terms;

import java.math.BigDecimal;
import java.time.LocalDate;
import org.exdate.domain.contract.Series;
import org.exdate.support.error.SourceLine;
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
    SourceLine source) {}
