package org.exdate.valuation;

import java.math.BigDecimal;
import org.exdate.contract.Deliverable;
import org.exdate.contract.PositionKey;

/**
 * A row of deliverables.csv: one component of one position. {@code quantity} is signed like the
 * position.
 */
public record Delivery(
    PositionKey key, Deliverable.Component component, BigDecimal quantity, String notice) {}
