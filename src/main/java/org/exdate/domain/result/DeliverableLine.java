package org.exdate.domain.result;

import java.math.BigDecimal;
import org.exdate.domain.contract.Deliverable;
import org.exdate.domain.position.PositionKey;

/**
 * A row of deliverables.csv: one component of one position. {@code quantity} is signed like the
 * position.
 */
public record DeliverableLine(
    PositionKey key, Deliverable.Component component, BigDecimal quantity, String notice) {}
