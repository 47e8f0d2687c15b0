package org.exdate.domain.terms;

import java.math.BigDecimal;
import java.time.LocalDate;
import org.exdate.domain.contract.Series;
import org.exdate.domain.contract.Venue;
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
    SourceLine source,
    Venue venue) {
  /** Of a row that states no market. */
  public Adjustment(
      String account,
      String notice,
      LocalDate effective,
      Series oldSeries,
      BigDecimal oldQuantity,
      Series series,
      BigDecimal quantity,
      @Nullable BigDecimal multiplier,
      String deliverable,
      SourceLine source) {
    this(
        account,
        notice,
        effective,
        oldSeries,
        oldQuantity,
        series,
        quantity,
        multiplier,
        deliverable,
        source,
        Venue.UNKNOWN);
  }
}
