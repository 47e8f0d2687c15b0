package org.exdate.app.audit;

import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.exdate.app.HomeContext;
import org.exdate.app.input.InputArchiver;
import org.exdate.app.input.InputOverrides;
import org.exdate.domain.breaks.TrackedBreak;
import org.exdate.domain.result.DayFile;
import org.exdate.domain.result.Totals;
import org.exdate.domain.terms.Notice;
import org.exdate.engine.Reconciliation;
import org.exdate.engine.ReconciliationResult;
import org.exdate.engine.tracking.RunBreaks;
import org.exdate.engine.work.WorkPlan;
import org.exdate.report.audit.AuditReport;
import org.exdate.report.audit.AuditReport.Result;
import org.exdate.store.archive.Archive;
import org.exdate.store.archive.JournalView;
import org.exdate.store.archive.Manifest;
import org.exdate.store.archive.RunRef;
import org.exdate.store.archive.Verifier;
import org.exdate.support.error.CannotFinishException;
import org.exdate.support.error.Problem;
import org.exdate.support.error.WrongUseException;
import org.exdate.support.io.Disk;
import org.jspecify.annotations.Nullable;

/**
 * Does a recorded run again from the archive alone, and compares. It changes nothing that is
 * recorded or published.
 */
final class DayReplayer {
  private final HomeContext context;
  private final Archive archive;
  private final JournalView journal;
  private final Verifier verifier;
  private final @Nullable NoticeSet current;
  private @Nullable NoticeSet lastRead;

  /** With {@code currentNotices}, the home's notices are used in place of each run's own. */
  DayReplayer(HomeContext context, JournalView journal, boolean currentNotices) throws IOException {
    this.context = context;
    this.journal = journal;
    archive = context.archive();
    verifier = new Verifier(archive);
    current = currentNotices ? currentShelf(context) : null;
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
      String detail) {
    static Finding stopped(Result result, String why) {
      return new Finding(result, null, List.of(), List.of(), List.of(), why);
    }
  }

  /** Notice files, what they say, and the files that could not be opened. */
  private record NoticeSet(List<DayFile> files, List<Notice> notices, List<Problem> unopened) {}

  private static NoticeSet currentShelf(HomeContext context) throws IOException {
    var archiver = new InputArchiver(context);
    List<DayFile> files = archiver.takeNotices(InputOverrides.OF_THE_HOME);
    return new NoticeSet(files, context.notices(files), archiver.problems());
  }

  Finding of(LocalDate day) throws IOException {
    Optional<String> brokenChain = journal.damage();
    if (brokenChain.isPresent()) {
      return Finding.stopped(Result.ARCHIVE_DAMAGED, brokenChain.get());
    }
    RunRef run = journal.signedOrLast(day).orElseThrow();
    var damage = new ArrayList<>(verifier.damageOf(run));
    journal.runs(day).stream()
        .filter(other -> !other.equals(run))
        .forEach(other -> verifier.manifestDamage(other).ifPresent(damage::add));
    if (!damage.isEmpty()) {
      return Finding.stopped(Result.ARCHIVE_DAMAGED, String.join("; ", damage));
    }
    Path scratch = Files.createDirectories(context.home().work().resolve("audit-" + run.id()));
    try {
      return compare(archive.manifest(run), scratch);
    } catch (CannotFinishException | WrongUseException refused) {
      if (isTheMachines(refused)) {
        throw refused;
      }
      return Finding.stopped(Result.DIFFERS, "the rerun stopped: " + refused.getMessage());
    } finally {
      Disk.deleteTree(scratch);
    }
  }

  /** A full disk says nothing about the day, and must not enter the evidence as a difference. */
  private static boolean isTheMachines(RuntimeException failure) {
    return Stream.<Throwable>iterate(failure, link -> link != null, Throwable::getCause)
        .anyMatch(
            link ->
                link instanceof OutOfMemoryError
                    || link instanceof FileSystemException
                    || link.getClass() == IOException.class);
  }

  private Finding compare(Manifest manifest, Path scratch) throws IOException {
    var neighbours = new ArrayList<RunBreaks>();
    var lostHistory = new ArrayList<String>();
    for (RunRef neighbour : manifest.neighbours()) {
      try {
        neighbours.addAll(context.snapshots(List.of(neighbour)));
      } catch (CannotFinishException damaged) {
        // Few results depend on the ages of breaks, so this day may be proved all the same.
        lostHistory.add(String.valueOf(damaged.getMessage()));
      }
    }
    NoticeSet noticeSet = current != null ? current : recordedShelf(manifest);
    ReconciliationResult outcome = reconcile(manifest, noticeSet, neighbours, scratch);
    Totals totals = outcome.totals();
    boolean same = totals.digest().equals(manifest.totals().digest());
    if (!same && !lostHistory.isEmpty()) {
      return Finding.stopped(Result.ARCHIVE_DAMAGED, String.join("; ", lostHistory));
    }
    List<AuditReport.Applied> applied = applied(outcome);
    Set<String> names = applied.stream().map(AuditReport.Applied::file).collect(Collectors.toSet());
    return new Finding(
        same ? Result.REPRODUCED : Result.DIFFERS,
        totals,
        applied,
        noticeSet.files().stream().filter(file -> names.contains(file.name())).toList(),
        same ? List.of() : differences(manifest, outcome.breaks()),
        same ? "" : "was " + inShort(manifest.totals()) + "; is " + inShort(totals));
  }

  /** Day after day has the same notices, so the last reading is kept. */
  private synchronized NoticeSet recordedShelf(Manifest manifest) throws IOException {
    List<DayFile> files = archive.notices(manifest.notices());
    if (lastRead == null || !lastRead.files().equals(files)) {
      lastRead = new NoticeSet(files, context.notices(files), List.of());
    }
    return new NoticeSet(
        files,
        lastRead.notices(),
        manifest.intakeProblems().stream().filter(DayReplayer::isOfANotice).toList());
  }

  private ReconciliationResult reconcile(
      Manifest manifest, NoticeSet noticeSet, List<RunBreaks> neighbours, Path scratch)
      throws IOException {
    var day =
        new Reconciliation(
            manifest.totals().date(),
            archive.settings(manifest.settings()),
            noticeSet.notices(),
            manifest.files(),
            archive::path,
            scratch);
    WorkPlan layout = day.plan(1);
    for (WorkPlan.Task task : layout.tasks()) {
      day.read(layout, task);
    }
    day.carryShares(layout);
    for (int partition = 0; partition < layout.partitions(); partition++) {
      day.match(layout, partition);
    }
    List<Problem> problems =
        Stream.concat(
                manifest.intakeProblems().stream().filter(problem -> !isOfANotice(problem)),
                noticeSet.unopened().stream())
            .toList();
    return day.explain(layout, neighbours, List.of(), problems);
  }

  private List<AuditReport.Difference> differences(Manifest manifest, List<TrackedBreak> rerun)
      throws IOException {
    LocalDate day = manifest.totals().date();
    try (Stream<TrackedBreak> recorded = archive.breaks(manifest)) {
      return Differences.between(
          day, context.listed(recorded.toList(), day), context.listed(rerun, day));
    }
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

  private static String inShort(Totals totals) {
    return (totals.complete() ? "complete" : "incomplete")
        + ", matched "
        + totals.matched()
        + ", exceptions "
        + totals.exceptions();
  }
}
