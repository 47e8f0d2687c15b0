package org.exdate.carry;

import java.math.BigDecimal;
import java.time.LocalDate;
import org.exdate.contract.PositionKey;
import org.exdate.explain.Break;
import org.exdate.explain.Cause;
import org.jspecify.annotations.Nullable;

/** What is kept of a break so that another run can recognise it. */
public record OpenBreak(
    String id,
    LocalDate firstSeen,
    String state,
    Cause cause,
    PositionKey key,
    @Nullable PositionKey brokerKey,
    BigDecimal difference,
    String order) {

  public static OpenBreak of(Tracked tracked) {
    Break found = tracked.found();
    return new OpenBreak(
        tracked.id(),
        tracked.firstSeen(),
        tracked.state(),
        found.cause(),
        found.key(),
        found.brokerKey(),
        found.difference(),
        found.order());
  }
}
