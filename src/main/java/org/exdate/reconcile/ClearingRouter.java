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
  private final RootTable<Boolean> roots = new RootTable<>();

  ClearingRouter(LocalDate day, TaskOutput out) {
    super(out);
    this.day = day;
    epochDay = day.toEpochDay();
  }

  @Override
  public void accept(PlainRow row) {
    if ((row.asOf == PlainRow.NO_DATE || row.asOf == epochDay) && roots.get(row.root) != null) {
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
    if (roots.get(row.series().root()) == null) {
      roots.put(row.series().root(), true);
      out.heldRoots().add(row.series().root(), Venue.UNKNOWN, day);
    }
    out.rows().add(Holding.of(row), false);
  }
}
