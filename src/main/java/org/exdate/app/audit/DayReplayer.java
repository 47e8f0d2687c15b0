package org.exdate.app.audit;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.exdate.app.batch.RunInputs;
import org.exdate.app.input.HomeNotices;
import org.exdate.app.input.InputArchiver;
import org.exdate.app.input.InputOverrides;
import org.exdate.app.review.BreakViews;
import org.exdate.app.run.AdjacentRuns;
import org.exdate.domain.breaks.TrackedBreak;
import org.exdate.domain.calendar.BusinessCalendar;
import org.exdate.domain.result.DayFile;
import org.exdate.domain.result.Totals;
import org.exdate.domain.terms.Notice;
import org.exdate.engine.Reconciliation;
import org.exdate.engine.ReconciliationResult;
import org.exdate.engine.Stage;
import org.exdate.engine.tracking.RunBreaks;
import org.exdate.engine.work.WorkPlan;
import org.exdate.report.audit.AuditReport;
import org.exdate.report.audit.AuditReport.Result;
import org.exdate.store.archive.Archive;
import org.exdate.store.archive.JournalEvent;
import org.exdate.store.archive.JournalView;
import org.exdate.store.archive.Manifest;
import org.exdate.store.archive.NoticeArchive;
import org.exdate.store.archive.RunRef;
import org.exdate.store.archive.Verifier;
import org.exdate.support.error.ArchiveDamagedException;
import org.exdate.support.error.CannotFinishException;
import org.exdate.support.error.Failures;
import org.exdate.support.error.Problem;
import org.exdate.support.error.WrongUseException;
import org.exdate.support.io.Disk;
import org.exdate.support.io.Home;
import org.jspecify.annotations.Nullable;

/**
 * Does a recorded run again from the archive alone, and compares. It changes nothing that is
 * recorded or published.
 */
final class DayReplayer {
  private final Home home;
  private final BusinessCalendar calendar;
  private final HomeNotices notices;
  private final Archive archive;
  private final JournalView journal;
  private final Verifier verifier;
  private final NoticeArchive noticeArchive;
  private final @Nullable NoticeSet current;

  /**
   * With {@code currentNotices}, the notices that it takes in are used in place of each run's own.
   */
  DayReplayer(
      Home home,
      Archive archive,
      JournalView journal,
      BusinessCalendar calendar,
      HomeNotices notices,
      @Nullable InputArchiver currentNotices)
      throws IOException {
    this.home = home;
    this.archive = archive;
    this.journal = journal;
    this.calendar = calendar;
    this.notices = notices;
    verifier = new Verifier(archive);
    noticeArchive = new NoticeArchive(archive);
    if (currentNotices == null) {
      current = null;
    } else {
      List<DayFile> files = currentNotices.takeNotices(InputOverrides.OF_THE_HOME);
      current = new NoticeSet(files, notices.inForce(archive, files), currentNotices.problems());
    }
  }

  /**
   * @param totals null if the day was not rerun to its end
   * @param applied the notices that the rerun applied
   */
  record Finding(
      Result result,
      @Nullable Totals totals,
      List<AuditReport.Applied> applied,
      List<DayFile> appliedFiles,
      List<AuditReport.Difference> differences,
      long explainedDifferently,
      String detail) {
    static Finding stopped(Result result, String why) {
      return new Finding(result, null, List.of(), List.of(), List.of(), 0, why);
    }
  }

  /** Notice files, what they say, and the files that could not be opened. */
  private record NoticeSet(List<DayFile> files, List<Notice> notices, List<Problem> unopened) {}

  Finding of(LocalDate day) throws IOException {
    Optional<String> brokenChain = journal.damage();
    if (brokenChain.isPresent()) {
      return Finding.stopped(Result.ARCHIVE_DAMAGED, brokenChain.get());
    }
    RunRef run = journal.signedOrLastRun(day).orElseThrow();
    var damage = new ArrayList<>(verifier.damageOf(run));
    journal.runs(day).stream()
        .map(JournalEvent.RunRecorded::run)
        .filter(other -> !other.equals(run))
        .forEach(other -> verifier.manifestDamage(other).ifPresent(damage::add));
    if (!damage.isEmpty()) {
      return Finding.stopped(Result.ARCHIVE_DAMAGED, String.join("; ", damage));
    }
    Path scratch = Files.createDirectories(home.work().resolve("audit-" + run.id()));
    try {
      return compare(archive.manifest(run), scratch);
    } catch (CannotFinishException | WrongUseException refused) {
      // A full disk says nothing about the day, and must not enter the evidence as a difference.
      if (Failures.isSystemFailure(refused)) {
        throw refused;
      }
      return Finding.stopped(Result.DIFFERS, "the rerun stopped: " + refused.getMessage());
    } finally {
      Disk.deleteTree(scratch);
    }
  }

  private Finding compare(Manifest manifest, Path scratch) throws IOException {
    var neighbours = new ArrayList<RunBreaks>();
    var lostHistory = new ArrayList<String>();
    for (RunRef neighbour : manifest.neighbours()) {
      try {
        neighbours.add(AdjacentRuns.breaksOf(archive, neighbour));
      } catch (ArchiveDamagedException damaged) {
        // Few results depend on the ages of breaks, so this day may be proved all the same.
        lostHistory.add(String.valueOf(damaged.getMessage()));
      }
    }
    NoticeSet noticeSet = current != null ? current : recordedNotices(manifest);
    ReconciliationResult outcome =
        reconcile(manifest, noticeSet, neighbours, scratch.resolve("first"));
    Finding finding = judge(manifest, noticeSet, outcome);
    if (finding.result == Result.DIFFERS && current == null && manifest.terms() == null) {
      List<Notice> fewer =
          FirstReleaseNotices.withoutNewlyApplied(manifest, noticeSet.notices, outcome.notices());
      if (fewer.size() < noticeSet.notices.size()) {
        var again = new NoticeSet(noticeSet.files, fewer, noticeSet.unopened);
        finding =
            judge(
                manifest, again, reconcile(manifest, again, neighbours, scratch.resolve("second")));
      }
    }
    return finding.result == Result.DIFFERS && !lostHistory.isEmpty()
        ? Finding.stopped(Result.ARCHIVE_DAMAGED, String.join("; ", lostHistory))
        : finding;
  }

  private Finding judge(Manifest manifest, NoticeSet noticeSet, ReconciliationResult outcome)
      throws IOException {
    Totals was = manifest.totals();
    Totals is = outcome.totals();
    // A better reader may accept a line that held no position, so only other notices make
    // completeness count.
    // The digest also covers the market and size that a notice gives a row. Other notices cannot
    // change the clearer's side, so there the count and the exceptions are proof enough.
    boolean same =
        was.matched() == is.matched()
            && (was.positions() == null
                || current != null
                || was.positions().equals(is.positions()))
            && (current == null || was.complete() == is.complete());
    List<AuditReport.Difference> differences = List.of();
    long explainedDifferently = 0;
    if (!was.digest().equals(is.digest())) {
      var views = new BreakViews(journal, calendar, was.date());
      try (Stream<TrackedBreak> recorded = archive.breaks(manifest)) {
        var comparison =
            new RunComparison(
                views.of(recorded.toList()), views.of(outcome.breaks()), current != null);
        same &= comparison.hasTheSamePositions();
        differences = comparison.differences(was.date());
        explainedDifferently = comparison.explainedDifferently(was.date());
      }
    }
    List<AuditReport.Applied> applied = applied(outcome);
    Set<String> names = applied.stream().map(AuditReport.Applied::file).collect(Collectors.toSet());
    return new Finding(
        same ? Result.REPRODUCED : Result.DIFFERS,
        is,
        applied,
        noticeSet.files().stream().filter(file -> names.contains(file.name())).toList(),
        differences,
        explainedDifferently,
        same
            ? ""
            : "was "
                + was.inShort()
                + "; is "
                + is.inShort()
                + (differences.isEmpty() && was.complete() == is.complete()
                    ? "; the positions that agree are others"
                    : "")
                + "; recorded by Exdate "
                + manifest.version());
  }

  private NoticeSet recordedNotices(Manifest manifest) throws IOException {
    List<DayFile> files = noticeArchive.files(manifest);
    String terms = manifest.terms();
    return new NoticeSet(
        files,
        terms == null
            ? FirstReleaseNotices.asListed(manifest, notices.archived(archive, files))
            : noticeArchive.terms(terms),
        manifest.intakeProblems().stream().filter(DayReplayer::isOfANotice).toList());
  }

  private ReconciliationResult reconcile(
      Manifest manifest, NoticeSet noticeSet, List<RunBreaks> neighbours, Path scratch)
      throws IOException {
    Reconciliation day =
        RunInputs.of(manifest)
            .start(archive, noticeSet.notices(), Files.createDirectories(scratch));
    WorkPlan plan = day.plan(1);
    Stage.performAll(day, plan);
    List<Problem> problems =
        Stream.concat(
                manifest.intakeProblems().stream().filter(problem -> !isOfANotice(problem)),
                noticeSet.unopened().stream())
            .toList();
    return day.explain(plan, neighbours, List.of(), problems);
  }

  private static List<AuditReport.Applied> applied(ReconciliationResult outcome) {
    return outcome.notices().stream()
        .filter(use -> use.adjustedRows() > 0)
        .map(
            use ->
                new AuditReport.Applied(
                    outcome.totals().date(),
                    use.notice().number(),
                    use.notice().file(),
                    use.notice().subject(),
                    use.adjustedRows()))
        .toList();
  }

  private static boolean isOfANotice(Problem problem) {
    return problem.kind() == Problem.Kind.NOTICE_REVIEW;
  }
}
