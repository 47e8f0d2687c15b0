package org.exdate.job;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.exdate.adjust.Notice;
import org.exdate.carry.Listed;
import org.exdate.carry.Snapshot;
import org.exdate.carry.Tracked;
import org.exdate.contract.PositionKey;
import org.exdate.disk.Disk;
import org.exdate.explain.Break;
import org.exdate.problem.CannotFinishException;
import org.exdate.problem.Failures;
import org.exdate.problem.WrongUseException;
import org.exdate.reconcile.Layout;
import org.exdate.reconcile.Outcome;
import org.exdate.reconcile.Reconciliation;
import org.exdate.report.AuditReport;
import org.exdate.report.Totals;
import org.exdate.store.Archive;
import org.exdate.store.Manifest;
import org.exdate.store.Run;
import org.exdate.store.Verifier;
import org.jspecify.annotations.Nullable;

/**
 * Does a recorded run again from the archive alone, and compares. It changes nothing that is
 * recorded or published.
 */
final class Rerun {
  private final Office office;
  private final Verifier verifier;
  private final @Nullable List<Notice> currentNotices;

  /** With {@code currentNotices}, those are used in place of each run's own. */
  Rerun(Office office, @Nullable List<Notice> currentNotices) {
    this.office = office;
    this.currentNotices = currentNotices;
    verifier = new Verifier(office.archive());
  }

  /**
   * {@code manifest} is null if the archive is damaged, and {@code totals} if the rerun did not
   * finish.
   */
  record Finding(
      AuditReport.Result result,
      @Nullable Manifest manifest,
      @Nullable Totals totals,
      List<AuditReport.Difference> differences,
      String detail) {}

  Finding of(Run run) throws IOException {
    List<String> damage = verifier.damageOf(run.ref());
    if (!damage.isEmpty()) {
      return new Finding(
          AuditReport.Result.ARCHIVE_DAMAGED, null, null, List.of(), String.join("; ", damage));
    }
    Manifest manifest = office.archive().manifest(run.ref());
    List<Snapshot> neighbours;
    try {
      neighbours = office.snapshots(manifest.neighbours());
    } catch (CannotFinishException damagedNeighbour) {
      return new Finding(
          AuditReport.Result.ARCHIVE_DAMAGED,
          manifest,
          null,
          List.of(),
          Failures.describe(damagedNeighbour));
    }
    Path scratch = Files.createDirectories(office.home().work().resolve("audit-" + run.id()));
    try {
      Outcome outcome = reconcile(manifest, neighbours, scratch);
      if (outcome.totals().digest().equals(run.totals().digest())) {
        return new Finding(
            AuditReport.Result.REPRODUCED, manifest, outcome.totals(), List.of(), "");
      }
      List<AuditReport.Difference> differences = differences(manifest, outcome.breaks());
      return new Finding(
          AuditReport.Result.DIFFERS,
          manifest,
          outcome.totals(),
          differences,
          differences.isEmpty()
              ? "the exceptions are the same, but not the status or the count of matched positions"
              : "");
    } catch (CannotFinishException | WrongUseException stopped) {
      return new Finding(
          AuditReport.Result.DIFFERS,
          manifest,
          null,
          List.of(),
          "the rerun stopped: " + stopped.getMessage());
    } finally {
      Disk.deleteTree(scratch);
    }
  }

  private Outcome reconcile(Manifest manifest, List<Snapshot> neighbours, Path scratch)
      throws IOException {
    Archive archive = office.archive();
    List<Notice> notices =
        currentNotices != null
            ? currentNotices
            : office.notices(archive.notices(manifest.notices()));
    var day =
        new Reconciliation(
            manifest.totals().date(),
            archive.settings(manifest.settings()),
            notices,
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
    return day.explain(layout, neighbours, List.of(), manifest.intakeProblems());
  }

  private record Subject(PositionKey key, String order) {
    static Subject of(Tracked tracked) {
      return new Subject(tracked.found().key(), tracked.found().order());
    }
  }

  private List<AuditReport.Difference> differences(Manifest manifest, List<Tracked> rerun)
      throws IOException {
    var recorded = new LinkedHashMap<Subject, Tracked>();
    try (Stream<Tracked> breaks = office.archive().breaks(manifest)) {
      breaks.forEach(tracked -> recorded.put(Subject.of(tracked), tracked));
    }
    LocalDate day = manifest.totals().date();
    var differences = new ArrayList<AuditReport.Difference>();
    for (Listed row : office.listed(rerun, day)) {
      Tracked was = recorded.remove(Subject.of(row.tracked()));
      if (was == null) {
        differences.add(new AuditReport.Difference(day, AuditReport.Change.ADDED, row, null));
      } else if (!isSameResult(was.found(), row.tracked().found())) {
        differences.add(
            new AuditReport.Difference(day, AuditReport.Change.CHANGED, row, was.found()));
      }
    }
    office
        .listed(List.copyOf(recorded.values()), day)
        .forEach(
            row ->
                differences.add(
                    new AuditReport.Difference(day, AuditReport.Change.REMOVED, row, null)));
    return differences;
  }

  private static boolean isSameResult(Break one, Break other) {
    return one.cause() == other.cause()
        && Objects.equals(one.brokerKey(), other.brokerKey())
        && one.brokerQuantity().compareTo(other.brokerQuantity()) == 0
        && one.clearingQuantity().compareTo(other.clearingQuantity()) == 0;
  }
}
