package org.exdate.valuation;

import java.math.BigDecimal;
import org.exdate.contract.PositionKey;
import org.jspecify.annotations.Nullable;

/**
 * A row of valuations.csv. A value whose inputs are missing is null, and {@code remark} says what
 * is missing.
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
    String notice,
    String remark) {}
