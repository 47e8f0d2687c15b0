package org.exdate.engine;

import java.io.IOException;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import org.exdate.domain.breaks.Break;
import org.exdate.domain.result.FileRole;
import org.exdate.domain.result.HeldRoot;
import org.exdate.domain.result.NoticeUse;
import org.exdate.domain.result.Totals;
import org.exdate.domain.terms.Notice;
import org.exdate.domain.terms.NoticeStatus;
import org.exdate.engine.adjust.HeldRoots;
import org.exdate.engine.adjust.NoticeRelevance;
import org.exdate.engine.match.MatchCount;
import org.exdate.engine.work.ScratchFolder;
import org.exdate.engine.work.TaskCounts;
import org.exdate.engine.work.WorkPlan;
import org.exdate.support.error.CannotFinishException;
import org.exdate.support.error.Problem;

/** The counts of all tasks and partitions, added up. */
record RunCounts(
    List<TaskCounts> tallies,
    long matched,
    long withinTolerance,
    String positions,
    List<HeldRoot> held) {
  /** Up to here the workbook lists every notice; in a larger home, those that concern the book. */
  private static final int FEW_NOTICES = 200;

  /** Proves that every row sent to a partition was met there. */
  static RunCounts of(ScratchFolder scratch, WorkPlan plan) throws IOException {
    var tallies = new ArrayList<TaskCounts>();
    for (String task : plan.writers()) {
      tallies.add(scratch.get(task, TaskCounts.class));
    }
    MatchCount all = MatchCount.NONE;
    for (int partition = 0; partition < plan.partitions(); partition++) {
      all = all.plus(scratch.get("match-" + partition, MatchCount.class));
    }
    long met = all.rows();
    long sent = tallies.stream().mapToLong(TaskCounts::shuffled).sum();
    if (met != sent) {
      throw new CannotFinishException(
          sent
              + " rows were sent to be matched, but "
              + met
              + " arrived; was data/work changed during the run?");
    }
    return new RunCounts(
        tallies,
        all.matched(),
        all.withinTolerance(),
        all.positions(),
        HeldRoots.read(plan.writers().stream().map(scratch::held).toList()));
  }

  /** {@code others} are the problems that no task met. */
  Totals totals(LocalDate day, List<Problem> others, List<Break> breaks) {
    boolean complete =
        tallies.stream().noneMatch(TaskCounts::blocking)
            && others.stream().noneMatch(Problem::blocking);
    long rejected =
        tallies.stream().mapToLong(TaskCounts::rejected).sum()
            + others.stream()
                .filter(problem -> problem.kind() == Problem.Kind.REJECTED_ROW)
                .count();
    return new Totals(
        day,
        complete,
        rows(FileRole.BROKER),
        rows(FileRole.CLEARING),
        rows(FileRole.ACTIVITY),
        rejected,
        tallies.stream().mapToLong(TaskCounts::adjusted).sum(),
        tallies.stream().mapToLong(TaskCounts::expired).sum(),
        matched,
        breaks.size(),
        Digest.of(complete, matched, breaks),
        positions,
        withinTolerance == 0 ? null : withinTolerance);
  }

  List<NoticeUse> uses(List<Notice> notices, NoticeRelevance relevance) {
    var adjusted = new HashMap<String, Long>();
    tallies.forEach(
        counts ->
            counts
                .adjustedByNotice()
                .forEach((number, rows) -> adjusted.merge(number, rows, Long::sum)));
    var uses = new ArrayList<NoticeUse>();
    for (Notice notice : notices) {
      long rows =
          notice.status() == NoticeStatus.READY ? adjusted.getOrDefault(notice.number(), 0L) : 0;
      List<String> roots = relevance.heldRoots(notice);
      if (notices.size() <= FEW_NOTICES
          || rows > 0
          || !roots.isEmpty()
          || relevance.bearsOnTheDay(notice)) {
        uses.add(new NoticeUse(notice, rows, relevance.isComing(notice), roots));
      }
    }
    return uses;
  }

  private long rows(FileRole role) {
    return tallies.stream()
        .filter(counts -> counts.role() == role)
        .mapToLong(TaskCounts::rows)
        .sum();
  }
}
