package org.exdate.reconcile;

import java.io.IOException;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import org.exdate.adjust.Notice;
import org.exdate.adjust.NoticeStatus;
import org.exdate.explain.Break;
import org.exdate.match.MatchCount;
import org.exdate.problem.CannotFinishException;
import org.exdate.problem.Problem;
import org.exdate.report.DayReport;
import org.exdate.report.Totals;

/** The counts of all tasks and partitions, added up. */
record Sums(List<Tally> tallies, long matched, List<Held> held) {
  /** Up to here the workbook lists every notice; in a larger home, those that concern the book. */
  private static final int FEW_NOTICES = 200;

  /** Proves that every row sent to a partition was met there. */
  static Sums of(Scratch scratch, Layout layout) throws IOException {
    var tallies = new ArrayList<Tally>();
    for (String task : layout.writers()) {
      tallies.add(scratch.get(task, Tally.class));
    }
    long met = 0;
    long matched = 0;
    for (int partition = 0; partition < layout.partitions(); partition++) {
      MatchCount count = scratch.get("match-" + partition, MatchCount.class);
      met += count.rows();
      matched += count.matched();
    }
    long sent = tallies.stream().mapToLong(Tally::shuffled).sum();
    if (met != sent) {
      throw new CannotFinishException(
          sent
              + " rows were sent to be matched, but "
              + met
              + " arrived; was data/work changed during the run?");
    }
    return new Sums(
        tallies, matched, HeldRoots.read(layout.writers().stream().map(scratch::held).toList()));
  }

  /** {@code others} are the problems that no task met. */
  Totals totals(LocalDate day, List<Problem> others, List<Break> breaks) {
    boolean complete =
        tallies.stream().noneMatch(Tally::blocking) && others.stream().noneMatch(Problem::blocking);
    long rejected =
        tallies.stream().mapToLong(Tally::rejected).sum()
            + others.stream()
                .filter(problem -> problem.kind() == Problem.Kind.REJECTED_ROW)
                .count();
    return new Totals(
        day,
        complete,
        rows(Role.BROKER),
        rows(Role.CLEARING),
        rows(Role.ACTIVITY),
        rejected,
        tallies.stream().mapToLong(Tally::adjusted).sum(),
        tallies.stream().mapToLong(Tally::expired).sum(),
        matched,
        breaks.size(),
        Digest.of(complete, matched, breaks));
  }

  List<DayReport.NoticeUse> uses(List<Notice> notices, Relevance relevance) {
    var adjusted = new HashMap<String, Long>();
    tallies.forEach(
        tally ->
            tally
                .adjustedByNotice()
                .forEach((number, rows) -> adjusted.merge(number, rows, Long::sum)));
    var uses = new ArrayList<DayReport.NoticeUse>();
    for (Notice notice : notices) {
      long rows =
          notice.status() == NoticeStatus.READY ? adjusted.getOrDefault(notice.number(), 0L) : 0;
      List<String> roots = relevance.heldRoots(notice);
      if (notices.size() <= FEW_NOTICES
          || rows > 0
          || !roots.isEmpty()
          || relevance.bearsOnTheDay(notice)) {
        uses.add(new DayReport.NoticeUse(notice, rows, relevance.isComing(notice), roots));
      }
    }
    return uses;
  }

  private long rows(Role role) {
    return tallies.stream().filter(tally -> tally.role() == role).mapToLong(Tally::rows).sum();
  }
}
