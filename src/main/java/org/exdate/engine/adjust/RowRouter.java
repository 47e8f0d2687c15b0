package org.exdate.engine.adjust;

import java.time.LocalDate;
import org.exdate.domain.position.PositionSink;
import org.exdate.support.error.Problem;
import org.exdate.support.error.SourceLine;
import org.jspecify.annotations.Nullable;

/** A sink for one slice of a file, which sends each row where its side's rules say. */
public abstract sealed class RowRouter implements PositionSink
    permits BrokerRouter, ClearingRouter {
  final TaskOutput out;
  private @Nullable LocalDate earliestDate;

  RowRouter(TaskOutput out) {
    this.out = out;
  }

  @Override
  public final void reject(SourceLine source, String reason) {
    out.problem(Problem.rejectedRow(source, reason));
  }

  public final void stated(@Nullable LocalDate date) {
    if (date != null && (earliestDate == null || date.isBefore(earliestDate))) {
      earliestDate = date;
    }
  }

  public final @Nullable LocalDate earliestDate() {
    return earliestDate;
  }
}
