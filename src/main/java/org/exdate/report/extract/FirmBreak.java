package org.exdate.report.extract;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import org.exdate.domain.breaks.Booking;
import org.exdate.domain.breaks.Cause;
import org.exdate.domain.contract.Series;
import org.exdate.domain.position.PositionKey;
import org.jspecify.annotations.Nullable;

/**
 * A break as one firm may see it. It holds no owner, note or sentence, since those may name another
 * firm or its accounts.
 *
 * @param key under the firm's own name for the account, with the contract as it holds it
 * @param otherContract as the other side holds it; null if the same
 * @param brokerQuantity null where the firm may not see it
 * @param clearingQuantity likewise
 * @param gap see {@link Break#gap}; null where the firm may not see it
 * @param carried whether the figures are an earlier day's, as a file was missing
 * @param bookings what would clear it, if that is the firm's alone to book
 */
public record FirmBreak(
    String id,
    PositionKey key,
    @Nullable Series otherContract,
    @Nullable BigDecimal brokerQuantity,
    @Nullable BigDecimal clearingQuantity,
    BigDecimal difference,
    @Nullable BigDecimal gap,
    Cause cause,
    String notice,
    LocalDate firstSeen,
    int age,
    boolean carried,
    List<Booking> bookings) {}
