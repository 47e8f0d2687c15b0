package org.exdate.engine.adjust;

import java.time.LocalDate;
import org.exdate.domain.contract.Venue;
import org.exdate.domain.position.Holding;
import org.exdate.domain.position.Position;
import org.exdate.domain.position.PositionBatch;
import org.exdate.domain.result.FileRole;
import org.exdate.engine.match.PartitionWriter;

/** Clearing rows are never adjusted: they only have to be of the run's day. */
public final class ClearingRouter extends RowRouter {
  private final LocalDate day;
  private final long epochDay;

  /** The market on which each root was last noted as held. */
  private final RootTable<Venue> roots = new RootTable<>();

  public ClearingRouter(LocalDate day, TaskOutput out) {
    super(out);
    this.day = day;
    epochDay = day.toEpochDay();
  }

  @Override
  public void accept(PositionBatch batch) {
    roots.turnTo(batch);
    for (int row = passKnown(batch, 0); row < batch.size; row = passKnown(batch, row + 1)) {
      if (isOfTheDay(batch, row) && batch.net[row] != 0) {
        roots.put(batch.root[row], batch.venue[row]);
        out.heldRoots().add(batch.roots.name(batch.root[row]), batch.venue[row], day);
        out.rows().add(batch, row, false);
      } else {
        accept(batch.position(row));
      }
    }
  }

  /** Passes rows on up to the first that has something to tell, and returns that one. */
  private int passKnown(PositionBatch batch, int from) {
    PartitionWriter rows = out.rows();
    int row = from;
    for (;
        row < batch.size
            && isOfTheDay(batch, row)
            && roots.get(batch.root[row]) == batch.venue[row];
        row++) {
      rows.add(batch, row, false);
    }
    return row;
  }

  private boolean isOfTheDay(PositionBatch batch, int row) {
    return batch.asOf[row] == PositionBatch.NO_DATE || batch.asOf[row] == epochDay;
  }

  @Override
  public void accept(Position row) {
    if (row.asOf() != null && !day.equals(row.asOf())) {
      StatedDates.check(FileRole.CLEARING, row.asOf(), day, row.source().toString());
    }
    if (!row.quantity().isZero()) {
      out.heldRoots().add(row.series().root(), row.venue(), day);
    }
    out.rows().add(Holding.of(row), false);
  }
}
