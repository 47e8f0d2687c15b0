package org.exdate.engine.adjust;

import java.io.IOException;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.exdate.domain.contract.Venue;
import org.exdate.domain.position.Holding;
import org.exdate.domain.position.Position;
import org.exdate.domain.position.PositionKey;
import org.exdate.domain.position.Side;
import org.exdate.domain.result.FileRole;
import org.exdate.domain.terms.Adjustment;
import org.exdate.engine.match.Codecs;
import org.exdate.engine.match.PartitionWriter;
import org.exdate.engine.work.ScratchFolder;
import org.exdate.engine.work.TaskCounts;
import org.exdate.engine.work.WorkPlan;
import org.exdate.support.error.Problem;
import org.exdate.support.spill.SpillWriter;
import org.jspecify.annotations.Nullable;

/** Everything that one task writes. Nothing counts until it is committed. */
public final class TaskOutput implements AdjustedRowSink, AutoCloseable {
  private final ScratchFolder scratch;
  private final String task;
  private final FileRole role;
  private final RunRules rules;
  private final Predicate<String> watches;
  private final PartitionWriter rows;
  private final SpillWriter<Adjustment> adjustments;
  private final SpillWriter<Problem> problems;
  private final SpillWriter<Position> expired;
  private final HeldRoots held;
  private final Map<String, Long> adjustedByNotice = new HashMap<>();
  private final Set<String> noticesOfRow = new HashSet<>();
  private long adjustedRows;
  private long rejectedRows;
  private boolean blocking;

  public TaskOutput(
      ScratchFolder scratch,
      WorkPlan plan,
      String task,
      FileRole role,
      RunRules rules,
      Predicate<String> watches) {
    this.scratch = scratch;
    this.task = task;
    this.role = role;
    this.rules = rules;
    this.watches = watches;
    rows =
        scratch.matcher(plan).writer(task, role == FileRole.CLEARING ? Side.CLEARING : Side.BROKER);
    adjustments = new SpillWriter<>(scratch.adjustments(task), Codecs.ADJUSTMENT);
    problems = new SpillWriter<>(scratch.problems(task), Codecs.PROBLEM);
    expired = new SpillWriter<>(scratch.expired(task), Codecs.POSITION);
    held = new HeldRoots(role != FileRole.CLEARING);
  }

  /** For rows that are as filed. */
  public PartitionWriter rows() {
    return rows;
  }

  HeldRoots heldRoots() {
    return held;
  }

  /** Call before each input row is adjusted, so that a row with several adjustments counts once. */
  public void nextRow() {
    noticesOfRow.clear();
  }

  @Override
  public void held(Position filed, Position now, List<String> notices) {
    String account = rules.accounts().getOrDefault(filed.account(), filed.account());
    List<Holding.Filing> filings =
        notices.isEmpty() && account.equals(filed.account())
            ? List.of()
            : List.of(
                new Holding.Filing(
                    new PositionKey(filed.account(), filed.series()), filed.quantity(), notices));
    Holding holding = Holding.of(now, account, filings);
    rows.add(
        rules.hasStalePrice(now) ? holding.withStalePrice() : holding,
        !notices.isEmpty() || watches.test(now.series().root()));
  }

  @Override
  public void adjusted(Adjustment adjustment) {
    if (noticesOfRow.isEmpty()) {
      adjustedRows++;
    }
    if (noticesOfRow.add(adjustment.notice())) {
      adjustedByNotice.merge(adjustment.notice(), 1L, Long::sum);
    }
    if (!adjustment.series().root().equals(adjustment.oldSeries().root())) {
      held.add(adjustment.series().root(), Venue.UNKNOWN, adjustment.effective());
    }
    adjustments.add(adjustment);
  }

  @Override
  public void expired(Position row) {
    expired.add(row);
  }

  @Override
  public void problem(Problem problem) {
    if (problem.kind() == Problem.Kind.REJECTED_ROW) {
      rejectedRows++;
    }
    blocking |= problem.blocking();
    problems.add(problem);
  }

  long adjustedRows() {
    return adjustedRows;
  }

  public long rejectedRows() {
    return rejectedRows;
  }

  public long expiredRows() {
    return expired.count();
  }

  public void commit(
      String file, long rowsRead, @Nullable LocalDate earliestDate, List<Problem> warnings)
      throws IOException {
    rows.commit();
    adjustments.commit();
    problems.commit();
    expired.commit();
    held.write(scratch.held(task));
    scratch.put(
        task,
        new TaskCounts(
            role,
            file,
            rowsRead,
            rejectedRows,
            adjustedRows,
            expired.count(),
            rows.count(),
            blocking,
            earliestDate,
            warnings,
            adjustedByNotice));
  }

  @Override
  public void close() {
    try (rows;
        adjustments;
        problems;
        expired) {
      noticesOfRow.clear();
    }
  }
}
