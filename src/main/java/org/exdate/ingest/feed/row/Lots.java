package org.exdate.ingest.feed.row;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The lines without a symbol below a holding. They are its lots if they are dated or add up to it.
 */
final class Lots {
  /** Lots are often shown with fewer decimals than they have. */
  private static final BigDecimal ROUNDING = new BigDecimal("0.001");

  private record Lot(long line, @Nullable BigDecimal quantity, boolean dated) {}

  private final List<Lot> waiting = new ArrayList<>();
  private @Nullable BigDecimal holding;

  /** Null stands for a row that was rejected. */
  void follow(@Nullable BigDecimal quantity) {
    holding = quantity;
  }

  void add(long line, @Nullable BigDecimal quantity, boolean dated) {
    waiting.add(new Lot(line, quantity, dated));
  }

  /** Passes over or rejects each line that waits. */
  void settle(RawRowSink rows) {
    if (waiting.isEmpty()) {
      return;
    }
    List<Lot> lots = List.copyOf(waiting);
    waiting.clear();
    boolean held = holding != null;
    boolean addsUp = addUp(lots);
    for (Lot lot : lots) {
      if (addsUp || (held && lot.dated)) {
        rows.passOverRow(lot.line, "a lot of the holding above");
      } else {
        rows.reject(lot.line, "the symbol is missing, and the row is no lot of a holding above it");
      }
    }
  }

  private boolean addUp(List<Lot> lots) {
    if (holding == null) {
      return false;
    }
    BigDecimal rest = holding.abs();
    for (Lot lot : lots) {
      if (lot.quantity == null) {
        return false;
      }
      rest = rest.subtract(lot.quantity.abs());
    }
    return rest.abs().compareTo(ROUNDING.multiply(BigDecimal.valueOf(lots.size()))) <= 0;
  }
}
