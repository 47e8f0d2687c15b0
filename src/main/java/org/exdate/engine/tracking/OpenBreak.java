package org.exdate.engine.tracking;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import org.exdate.domain.breaks.Break;
import org.exdate.domain.breaks.Cause;
import org.exdate.domain.breaks.FormerId;
import org.exdate.domain.breaks.TrackedBreak;
import org.exdate.domain.position.PositionKey;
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
    @Nullable BigDecimal extent,
    String order,
    @Nullable LocalDate comparedOn,
    List<FormerId> formerIds) {

  public static OpenBreak of(TrackedBreak tracked) {
    Break found = tracked.found();
    return new OpenBreak(
        tracked.id(),
        tracked.firstSeen(),
        tracked.state(),
        found.cause(),
        found.key(),
        found.brokerKey(),
        found.difference(),
        found.extent(),
        found.order(),
        tracked.comparedOn(),
        tracked.formerIds());
  }
}
