package org.exdate.engine;

import java.io.IOException;
import java.util.Locale;
import org.exdate.engine.work.WorkPlan;

/**
 * The work between a day's plan and its explanation, in running order. Runs, audits and workers all
 * take their stages from here.
 *
 * <p>The pieces of one stage may run at once, in any process that sees the scratch folder, and may
 * be done again.
 */
public enum Stage {
  /** Reads, checks and adjusts each slice of a file, and writes its rows to hash partitions. */
  READ,
  /**
   * Adjusts the shares that notices touch, in one piece, as fractions are cut from whole holdings.
   */
  SHARES,
  /** Sums and compares each partition. */
  MATCH;

  /** Does every stage on this thread. */
  public static void performAll(Reconciliation day, WorkPlan plan) throws IOException {
    for (Stage stage : values()) {
      for (int piece = 0; piece < stage.pieces(plan); piece++) {
        stage.perform(day, plan, piece);
      }
    }
  }

  /** Whether it can have several pieces, and so is worth sharing among threads or workers. */
  public boolean isPartitioned() {
    return this != SHARES;
  }

  public int pieces(WorkPlan plan) {
    return switch (this) {
      case READ -> plan.tasks().size();
      case SHARES -> 1;
      case MATCH -> plan.partitions();
    };
  }

  /** Does one piece, and returns how many rows it had. */
  public long perform(Reconciliation day, WorkPlan plan, int piece) throws IOException {
    return switch (this) {
      case READ -> day.read(plan, plan.tasks().get(piece));
      case SHARES -> day.adjustShares(plan);
      case MATCH -> day.match(plan, piece);
    };
  }

  /** The name of its step, in the log and the job repository. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
