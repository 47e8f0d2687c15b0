package org.exdate.engine;

import org.exdate.domain.position.Position;
import org.exdate.domain.position.PositionBatch;
import org.exdate.domain.position.PositionSink;
import org.exdate.domain.result.DayFile;
import org.exdate.engine.adjust.RootTable;
import org.exdate.support.error.SourceLine;

/** Passes on the selected rows of one file, and counts the others. */
final class SelectingSink implements PositionSink {
  private final RowSelection selection;
  private final DayFile file;
  private final PositionSink next;
  private final RootTable<Boolean> wanted = new RootTable<>();
  private long passedOver;

  SelectingSink(RowSelection selection, DayFile file, PositionSink next) {
    this.selection = selection;
    this.file = file;
    this.next = next;
  }

  @Override
  public void accept(Position row) {
    if (selection.hasRoot(row.series().root()) && selection.hasAccount(file, row.account())) {
      next.accept(row);
    } else {
      passedOver++;
    }
  }

  @Override
  public void accept(PositionBatch batch) {
    wanted.turnTo(batch);
    for (int row = 0; row < batch.size; row++) {
      Boolean known = wanted.get(batch.root[row]);
      if (known == null) {
        known = selection.hasRoot(batch.roots.name(batch.root[row]));
        wanted.put(batch.root[row], known);
      }
      if (known) {
        accept(batch.position(row));
      } else {
        passedOver++;
      }
    }
  }

  @Override
  public void reject(SourceLine source, String reason) {
    next.reject(source, reason);
  }

  long passedOver() {
    return passedOver;
  }
}
