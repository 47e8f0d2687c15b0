package org.exdate.domain.result;

import java.math.BigDecimal;
import java.util.List;
import org.exdate.domain.position.PositionKey;
import org.jspecify.annotations.Nullable;

/**
 * A row of valuations.csv. A value whose inputs are missing is null, and {@code remark} says what
 * is missing.
 *
 * @param deliveries its rows of deliverables.csv; none if no notice states its deliverable
 */
public record Valuation(
    PositionKey key,
    BigDecimal quantity,
    @Nullable BigDecimal underlyingPrice,
    @Nullable BigDecimal exerciseAmount,
    @Nullable BigDecimal intrinsicValue,
    @Nullable BigDecimal referencePrice,
    @Nullable BigDecimal variationMargin,
    @Nullable BigDecimal dividendTotal,
    @Nullable BigDecimal equalisationPerContract,
    @Nullable BigDecimal equalisation,
    String notice,
    String remark,
    List<DeliverableLine> deliveries) {}
