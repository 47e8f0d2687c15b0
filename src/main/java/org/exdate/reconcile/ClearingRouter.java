package org.exdate.reconcile;

import java.time.LocalDate;
import org.exdate.contract.PlainRow;
import org.exdate.contract.Position;
import org.exdate.contract.Venue;
import org.exdate.match.Holding;

/** Clearing rows are never adjusted: they only have to be of the run's day. */
final class ClearingRouter extends RowRouter {
  private final LocalDate day;
  private final long epochDay;

  /** The market on which each root was last noted as held. */
  private final RootTable<Venue> roots = new RootTable<>();

  ClearingRouter(LocalDate day, TaskOutput out) {
    super(out);
    this.day = day;
    epochDay = day.toEpochDay();
  }

  @Override
  public void accept(PlainRow row) {
    if ((row.asOf == PlainRow.NO_DATE || row.asOf == epochDay)
        && roots.get(row.root) == row.venue) {
      out.rows().add(row, false);
    } else {
      accept(row.toPosition());
    }
  }

  @Override
  public void accept(Position row) {
    if (row.asOf() != null && !day.equals(row.asOf())) {
      StatedDates.check(Role.CLEARING, row.asOf(), day, row.source().toString());
    }
    if (!row.quantity().isZero()) {
      roots.put(row.series().root(), row.venue());
      out.heldRoots().add(row.series().root(), row.venue(), day);
    }
    out.rows().add(Holding.of(row), false);
  }
}
