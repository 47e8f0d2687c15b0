package org.exdate.reconcile;

import java.time.LocalDate;
import org.exdate.feed.PositionSink;
import org.exdate.problem.Problem;
import org.exdate.problem.Source;
import org.jspecify.annotations.Nullable;

/** A sink for one slice of a file, which sends each row where its side's rules say. */
abstract sealed class RowRouter implements PositionSink permits BrokerRouter, ClearingRouter {
  final TaskOutput out;
  private @Nullable LocalDate earliestDate;

  RowRouter(TaskOutput out) {
    this.out = out;
  }

  @Override
  public final void reject(Source source, String reason) {
    out.problem(Problem.rejectedRow(source, reason));
  }

  final void stated(@Nullable LocalDate date) {
    if (date != null && (earliestDate == null || date.isBefore(earliestDate))) {
      earliestDate = date;
    }
  }

  final @Nullable LocalDate earliestDate() {
    return earliestDate;
  }
}
