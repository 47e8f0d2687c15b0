package org.exdate.engine.explain.cause;

import java.math.BigDecimal;
import java.util.Comparator;
import java.util.List;
import org.exdate.domain.breaks.Break;
import org.exdate.domain.breaks.Cause;
import org.exdate.domain.contract.Series;
import org.exdate.domain.marketdata.Order;
import org.exdate.domain.position.Placement;
import org.exdate.domain.position.PositionKey;
import org.exdate.domain.terms.AdjustmentStep;
import org.exdate.engine.explain.proof.EffectiveNotices;
import org.exdate.engine.explain.proof.Exposure;
import org.exdate.engine.explain.proof.OwnAccounts;
import org.exdate.engine.explain.proof.PendingBreak;

/**
 * An order is still open although a notice cancelled it. The date on which it was entered proves
 * that, so the notice need not be recent.
 */
public record CancelledOrder(Order order, AdjustmentStep step) implements PendingBreak {
  /** Sorted by file and line, so that two orders with one id keep their order. */
  public static List<CancelledOrder> among(List<Order> orders, EffectiveNotices effectiveNotices) {
    return orders.stream()
        .flatMap(
            order ->
                effectiveNotices.from(order.series().root()).stream()
                    .filter(step -> cancels(step, order))
                    .limit(1)
                    .map(step -> new CancelledOrder(order, step)))
        .sorted(Comparator.comparing(cancelled -> cancelled.order.source()))
        .toList();
  }

  private static boolean cancels(AdjustmentStep step, Order order) {
    boolean namesOnlyRoot = order.series().kind() == Series.Kind.SHARE;
    return step.terms().cancelsOrders()
        && order.entered().isBefore(step.effective())
        && (namesOnlyRoot
            ? order.venue().admits(step.market())
            : step.touches(order.series(), order.venue()));
  }

  @Override
  public PositionKey key() {
    return new PositionKey(
        order.account(), order.series(), new Placement(order.venue(), null, null));
  }

  @Override
  public Cause cause() {
    return Cause.CANCELLED_ORDER;
  }

  @Override
  public String orderId() {
    return order.id();
  }

  @Override
  public Break toBreak(Exposure exposure, OwnAccounts accounts) {
    String notice = step.notice().number();
    String explanation =
        "Order "
            + order.id()
            + " in "
            + order.series()
            + ", entered on "
            + order.entered()
            + ", is still open at the broker, but notice "
            + notice
            + " cancelled the orders entered before "
            + step.effective()
            + ".";
    String fix =
        "At the broker, mark order "
            + order.id()
            + " as cancelled, and enter it again on the new terms if it is still wanted.";
    return new Break(
        cause(),
        key(),
        key(),
        BigDecimal.ZERO,
        BigDecimal.ZERO,
        order.id(),
        notice,
        explanation,
        fix,
        order.source().toString(),
        "",
        null,
        null);
  }
}
