package org.exdate.app.review;

import java.io.IOException;
import java.time.Clock;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import org.exdate.app.settings.Settings;
import org.exdate.domain.breaks.BreakFilter;
import org.exdate.domain.breaks.BreakStatus;
import org.exdate.domain.decision.Actor;
import org.exdate.store.archive.Archive;
import org.exdate.store.archive.Journal;
import org.exdate.store.archive.JournalView;
import org.exdate.store.archive.SignOffCoverage;
import org.exdate.support.io.Home;
import org.jspecify.annotations.Nullable;

/**
 * What waits for a checker.
 *
 * @param proposals the proposed acceptances of the last day run
 * @param notices the typed notices that four-eyes holds back
 * @param unsigned the days whose last result nobody has signed, newest first
 */
public record ApprovalQueue(
    List<BreakHistory> proposals,
    List<NoticeApprovalService.NoticeStanding> notices,
    List<LocalDate> unsigned) {
  /**
   * With a person, it leaves out the proposals and notices that they may not approve. It takes no
   * lock.
   */
  public static ApprovalQueue of(Home home, Settings settings, @Nullable Actor person)
      throws IOException {
    var archive = new Archive(home);
    JournalView journal = new Journal(archive).readSound();
    var finder = new BreakFinder(archive, journal, settings);
    List<BreakHistory> proposals =
        finder
            .matching(
                new BreakSelection.Matching(null, BreakFilter.ALL.withStatus(BreakStatus.PROPOSED)))
            .stream()
            .filter(
                one ->
                    person == null || !person.isAmong(one.acceptance().orElseThrow().proposers()))
            .toList();
    List<NoticeApprovalService.NoticeStanding> notices =
        !settings.controls().fourEyes()
            ? List.of()
            : new NoticeApprovalService(home, settings, Clock.systemUTC())
                .typed().stream()
                    .filter(
                        one ->
                            !one.isApproved()
                                && (person == null || !person.isAmong(one.approvers())))
                    .toList();
    var unsigned = new ArrayList<LocalDate>();
    for (LocalDate day : journal.days().descendingSet()) {
      if (!new SignOffCoverage(journal, archive)
          .of(journal.lastRun(day).orElseThrow())
          .isSigned()) {
        unsigned.add(day);
      }
    }
    return new ApprovalQueue(proposals, notices, List.copyOf(unsigned));
  }
}
