package org.exdate.job;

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
import org.exdate.adjust.Notice;
import org.exdate.carry.Snapshot;
import org.exdate.carry.Tracked;
import org.exdate.disk.Disk;
import org.exdate.problem.CannotFinishException;
import org.exdate.problem.Problem;
import org.exdate.problem.WrongUseException;
import org.exdate.reconcile.DayFile;
import org.exdate.reconcile.Layout;
import org.exdate.reconcile.Outcome;
import org.exdate.reconcile.Reconciliation;
import org.exdate.report.AuditReport;
import org.exdate.report.AuditReport.Result;
import org.exdate.report.Totals;
import org.exdate.store.Archive;
import org.exdate.store.Ledger;
import org.exdate.store.Manifest;
import org.exdate.store.RunRef;
import org.exdate.store.Verifier;
import org.jspecify.annotations.Nullable;

/**
 * Does a recorded run again from the archive alone, and compares. It changes nothing that is
 * recorded or published.
 */
final class Rerun {
  private final Office office;
  private final Archive archive;
  private final Ledger ledger;
  private final Verifier verifier;
  private final @Nullable Shelf current;
  private @Nullable Shelf lastRead;

  /** With {@code currentNotices}, the home's notices are used in place of each run's own. */
  Rerun(Office office, Ledger ledger, boolean currentNotices) throws IOException {
    this.office = office;
    this.ledger = ledger;
    archive = office.archive();
    verifier = new Verifier(archive);
    current = currentNotices ? currentShelf(office) : null;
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
  private record Shelf(List<DayFile> files, List<Notice> notices, List<Problem> unopened) {}

  private static Shelf currentShelf(Office office) throws IOException {
    var intake = new Intake(office);
    List<DayFile> files = intake.takeNotices(Places.OF_THE_HOME);
    return new Shelf(files, office.notices(files), intake.problems());
  }

  Finding of(LocalDate day) throws IOException {
    Optional<String> brokenChain = ledger.damage();
    if (brokenChain.isPresent()) {
      return Finding.stopped(Result.ARCHIVE_DAMAGED, brokenChain.get());
    }
    RunRef run = ledger.signedOrLast(day).orElseThrow();
    var damage = new ArrayList<>(verifier.damageOf(run));
    ledger.runs(day).stream()
        .filter(other -> !other.equals(run))
        .forEach(other -> verifier.manifestDamage(other).ifPresent(damage::add));
    if (!damage.isEmpty()) {
      return Finding.stopped(Result.ARCHIVE_DAMAGED, String.join("; ", damage));
    }
    Path scratch = Files.createDirectories(office.home().work().resolve("audit-" + run.id()));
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
    var neighbours = new ArrayList<Snapshot>();
    var lostHistory = new ArrayList<String>();
    for (RunRef neighbour : manifest.neighbours()) {
      try {
        neighbours.addAll(office.snapshots(List.of(neighbour)));
      } catch (CannotFinishException damaged) {
        // Few results depend on the ages of breaks, so this day may be proved all the same.
        lostHistory.add(String.valueOf(damaged.getMessage()));
      }
    }
    Shelf shelf = current != null ? current : recordedShelf(manifest);
    Outcome outcome = reconcile(manifest, shelf, neighbours, scratch);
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
        shelf.files().stream().filter(file -> names.contains(file.name())).toList(),
        same ? List.of() : differences(manifest, outcome.breaks()),
        same ? "" : "was " + inShort(manifest.totals()) + "; is " + inShort(totals));
  }

  /** Day after day has the same notices, so the last reading is kept. */
  private synchronized Shelf recordedShelf(Manifest manifest) throws IOException {
    List<DayFile> files = archive.notices(manifest.notices());
    if (lastRead == null || !lastRead.files().equals(files)) {
      lastRead = new Shelf(files, office.notices(files), List.of());
    }
    return new Shelf(
        files,
        lastRead.notices(),
        manifest.intakeProblems().stream().filter(Rerun::isOfANotice).toList());
  }

  private Outcome reconcile(Manifest manifest, Shelf shelf, List<Snapshot> neighbours, Path scratch)
      throws IOException {
    var day =
        new Reconciliation(
            manifest.totals().date(),
            archive.settings(manifest.settings()),
            shelf.notices(),
            manifest.files(),
            archive::path,
            scratch);
    Layout layout = day.plan(1);
    for (Layout.Task task : layout.tasks()) {
      day.read(layout, task);
    }
    day.carryShares(layout);
    for (int partition = 0; partition < layout.partitions(); partition++) {
      day.match(layout, partition);
    }
    List<Problem> problems =
        Stream.concat(
                manifest.intakeProblems().stream().filter(problem -> !isOfANotice(problem)),
                shelf.unopened().stream())
            .toList();
    return day.explain(layout, neighbours, List.of(), problems);
  }

  private List<AuditReport.Difference> differences(Manifest manifest, List<Tracked> rerun)
      throws IOException {
    LocalDate day = manifest.totals().date();
    try (Stream<Tracked> recorded = archive.breaks(manifest)) {
      return Differences.between(
          day, office.listed(recorded.toList(), day), office.listed(rerun, day));
    }
  }

  private static List<AuditReport.Applied> applied(Outcome outcome) {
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
