package org.exdate.job;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.function.IntSupplier;
import org.exdate.adjust.Notice;
import org.exdate.adjust.NoticeStatus;
import org.exdate.carry.Snapshot;
import org.exdate.disk.Task;
import org.exdate.reconcile.DayFile;
import org.exdate.reconcile.Layout;
import org.exdate.reconcile.Outcome;
import org.exdate.reconcile.Reconciliation;
import org.exdate.report.DayFiles;
import org.exdate.report.DayReport;
import org.exdate.store.Archive;
import org.exdate.store.HomeLock;
import org.exdate.store.Manifest;
import org.jspecify.annotations.Nullable;
import org.springframework.batch.core.job.Job;
import org.springframework.batch.core.step.Step;

/** One run of one day, as a Spring Batch job. */
final class DayJob {
  static final String READ = "read";

  private final Office office;
  private final LocalDate day;
  private final Places places;
  private final @Nullable Crew crew;
  private final String run;
  private final Path scratch;
  private final Intake intake;
  private final Neighbours neighbours;
  private final DayFolder folder;
  private final OutputFolder output;

  // What each step leaves for the next.
  private List<DayFile> noticeFiles = List.of();
  private List<Notice> notices = List.of();
  private @Nullable Assignment assignment;
  private @Nullable Reconciliation reconciliation;
  private @Nullable Layout layout;
  private @Nullable Outcome outcome;
  private @Nullable Findings findings;

  /** The hashes by which the manifest refers to the outcome. */
  private record Findings(String breaks, String held, String noticeState) {}

  DayJob(Office office, LocalDate day, Places places, @Nullable Crew crew) {
    this.office = office;
    this.day = day;
    this.places = places;
    this.crew = crew;
    run = office.store().runs().nextId(day);
    scratch = office.home().work().resolve(run + "-" + System.currentTimeMillis());
    intake = new Intake(office);
    neighbours = new Neighbours(office, day);
    folder = new DayFolder(office.home(), day);
    output = folder.output();
  }

  DayResult run(Batch batch) throws IOException {
    HomeLock lock = office.store().lock();
    var steps =
        new Steps(
            batch.repository(),
            step -> {
              lock.confirm();
              office.voice().progress(day + ": " + step);
            });
    Job job =
        batch
            .job("reconcile")
            .start(steps.single("intake", this::takeFilesIn))
            .next(steps.single("notices", this::readNotices))
            .next(
                spread(
                    steps,
                    READ,
                    () -> layout().tasks().size(),
                    task -> reconciliation().read(layout(), layout().tasks().get(task))))
            .next(steps.single("shares", () -> reconciliation().carryShares(layout())))
            .next(
                spread(
                    steps,
                    "match",
                    () -> layout().partitions(),
                    partition -> reconciliation().match(layout(), partition)))
            .next(steps.single("explain", this::explain))
            .next(steps.single("report", this::draftReports))
            .next(steps.single("record", this::record))
            .next(steps.single("publish", this::publish))
            .build();
    try {
      batch.run(job, run);
      return DayResult.of(outcome(), folder.workbook(), office.store().runs().signatures(day));
    } catch (RuntimeException e) {
      // A lost database shows in many ways, and this names the cause.
      lock.confirm();
      throw e;
    } finally {
      office.voice().progress("");
      // Without the lock, the draft may be another host's.
      if (lock.isHeld()) {
        output.discardDraft();
      }
      Leftovers.clear(scratch);
    }
  }

  private Step spread(Steps steps, String name, IntSupplier count, Steps.Pieces pieces) {
    return crew == null
        ? steps.partitioned(name, count, pieces)
        : steps.remote(
            name,
            count,
            crew,
            scratch.getFileName().toString(),
            () -> assignment().partsForWorkers());
  }

  private void takeFilesIn() throws IOException {
    List<DayFile> files = intake.takeDay(day, places);
    noticeFiles = intake.takeNotices(places);
    Archive archive = office.archive();
    assignment =
        new Assignment(
            day,
            files,
            archive.put(office.settings().forArchive()),
            archive.putNotices(noticeFiles));
    new WorkbookNotes(office).takeInOrKeepAside(folder);
  }

  private void readNotices() throws IOException {
    notices = office.notices(noticeFiles);
    Files.createDirectories(scratch);
    reconciliation = assignment().start(office.archive(), notices, scratch);
    layout = reconciliation.plan(crew == null ? Steps.threads() : assignment().partsForWorkers());
    if (crew != null) {
      Briefing.of(assignment(), layout, notices).leaveIn(scratch);
    }
  }

  private void explain() throws IOException {
    List<Snapshot> snapshots = office.snapshots(neighbours.runs());
    List<DayFile> previousFiles = neighbours.previousFiles();
    Task.sideBySide(
        () ->
            outcome =
                reconciliation().explain(layout(), snapshots, previousFiles, intake.problems()),
        () -> reconciliation().discardRows(layout()));
  }

  private void draftReports() throws IOException {
    Outcome result = outcome();
    Path draft = output.startDraft();
    DayFiles.write(
        new DayReport(
            run,
            Build.version(),
            result.totals(),
            office.listed(result.breaks(), day),
            neighbours.previousBreaks(result.clearedIds()),
            result.adjustments(),
            result.problems(),
            result.expired(),
            result.valuations(),
            result.notices(),
            office.store().runs().signatures(day),
            neighbours.trend()),
        draft,
        this::prepareToRecord);
    DayFolder.mark(draft, run);
  }

  /** Does beside the workbook what would keep the last two steps waiting. */
  private void prepareToRecord() throws IOException {
    Outcome result = outcome();
    findings =
        new Findings(
            office.archive().putBreaks(result.breaks()),
            office.archive().putHeld(result.held()),
            new Changes(office, places).noticeState(day, result.held(), noticeFiles, notices));
    output.syncDraft();
  }

  private void record() throws IOException {
    intake.confirmUnchanged();
    Outcome result = outcome();
    Assignment read = assignment();
    Findings found = requireNonNull(findings);
    List<Manifest.Use> uses =
        result.notices().stream()
            .filter(use -> use.adjustedRows() > 0 || use.notice().status() == NoticeStatus.REVIEW)
            .map(
                use ->
                    new Manifest.Use(
                        use.notice().number(),
                        use.notice().file(),
                        use.notice().status().toString(),
                        use.notice().subject(),
                        use.adjustedRows()))
            .toList();
    office
        .store()
        .recordRun(
            new Manifest(
                Manifest.FORMAT,
                run,
                office.now(),
                Office.user(),
                Build.version(),
                read.files(),
                intake.problems(),
                read.settings(),
                read.notices(),
                neighbours.runs(),
                found.breaks(),
                found.held(),
                new Changes(office, places).folderState(day, read.files()),
                found.noticeState(),
                uses,
                result.totals()));
    office.hashes().save();
  }

  private void publish() throws IOException {
    // Someone may have saved the workbook while the job ran.
    new WorkbookNotes(office).takeInOrKeepAside(folder);
    output.publish();
  }

  private Assignment assignment() {
    return requireNonNull(assignment);
  }

  private Reconciliation reconciliation() {
    return requireNonNull(reconciliation);
  }

  private Layout layout() {
    return requireNonNull(layout);
  }

  private Outcome outcome() {
    return requireNonNull(outcome);
  }
}
