package org.exdate.domain.result;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import org.exdate.domain.position.PositionKey;
import org.jspecify.annotations.Nullable;

/**
 * One position on one day of its history.
 *
 * @param brokerQuantity after adjustment; null, as is the clearer's, on a day when the account was
 *     not compared
 * @param notices those that changed it since the day run before
 * @param exceptions the ids of its breaks
 */
public record PositionOnDay(
    LocalDate date,
    PositionKey key,
    @Nullable BigDecimal brokerQuantity,
    @Nullable BigDecimal clearingQuantity,
    List<String> notices,
    List<String> exceptions) {}
