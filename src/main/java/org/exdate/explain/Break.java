package org.exdate.explain;

import java.math.BigDecimal;
import org.exdate.contract.Decimals;
import org.exdate.contract.PositionKey;
import org.jspecify.annotations.Nullable;

/**
 * One fault: a row of exceptions.csv, before it has a history.
 *
 * @param key as the clearer has it or, where it has none, as the broker has it after adjustment
 * @param brokerKey the broker's side of the same break, if it has one
 * @param brokerQuantity after adjustment; 0 for an absent side
 * @param order the id of a cancelled order, which tells two breaks of one key apart; otherwise
 *     empty
 * @param notice the numbers of the notices involved, joined by "; ", or empty
 * @param brokerSource {@code file:line}, several joined by "; ", or empty
 * @param exposure null where a price or a multiplier is missing
 * @param currency that of the exposure, if known
 */
public record Break(
    Cause cause,
    PositionKey key,
    @Nullable PositionKey brokerKey,
    BigDecimal brokerQuantity,
    BigDecimal clearingQuantity,
    String order,
    String notice,
    String explanation,
    String fix,
    String brokerSource,
    String clearingSource,
    @Nullable BigDecimal exposure,
    @Nullable String currency) {
  public BigDecimal difference() {
    return Decimals.canonical(brokerQuantity.subtract(clearingQuantity));
  }
}
