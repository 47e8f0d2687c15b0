package org.exdate.app.run;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.function.IntSupplier;
import org.exdate.app.HomeContext;
import org.exdate.app.batch.JobRunner;
import org.exdate.app.batch.RemoteWorkers;
import org.exdate.app.batch.RunInputs;
import org.exdate.app.batch.StepFactory;
import org.exdate.app.batch.WorkerRunSpec;
import org.exdate.app.input.DueDayFinder;
import org.exdate.app.input.InputArchiver;
import org.exdate.app.input.InputOverrides;
import org.exdate.app.publish.DayFolder;
import org.exdate.app.publish.OutputFolder;
import org.exdate.app.publish.ScratchCleaner;
import org.exdate.app.review.WorkbookNotes;
import org.exdate.domain.result.DayFile;
import org.exdate.domain.terms.Notice;
import org.exdate.domain.terms.NoticeStatus;
import org.exdate.engine.Reconciliation;
import org.exdate.engine.ReconciliationResult;
import org.exdate.engine.tracking.RunBreaks;
import org.exdate.engine.work.WorkPlan;
import org.exdate.report.day.DayFiles;
import org.exdate.report.day.DayReport;
import org.exdate.store.archive.Archive;
import org.exdate.store.archive.Manifest;
import org.exdate.store.home.HomeLock;
import org.exdate.support.io.IoTask;
import org.exdate.support.program.BuildInfo;
import org.jspecify.annotations.Nullable;
import org.springframework.batch.core.job.Job;
import org.springframework.batch.core.step.Step;

/** One run of one day, as a Spring Batch job. */
public final class DayJob {
  public static final String READ = "read";

  private final HomeContext context;
  private final LocalDate day;
  private final InputOverrides overrides;
  private final @Nullable RemoteWorkers workers;
  private final String run;
  private final Path scratch;
  private final InputArchiver archiver;
  private final AdjacentRuns adjacent;
  private final DayFolder folder;
  private final OutputFolder output;

  // What each step leaves for the next.
  private List<DayFile> noticeFiles = List.of();
  private List<Notice> notices = List.of();
  private @Nullable RunInputs inputs;
  private @Nullable Reconciliation reconciliation;
  private @Nullable WorkPlan layout;
  private @Nullable ReconciliationResult outcome;
  private @Nullable Findings findings;

  /** The hashes by which the manifest refers to the outcome. */
  private record Findings(String breaks, String held, String noticeState) {}

  public DayJob(
      HomeContext context,
      LocalDate day,
      InputOverrides overrides,
      @Nullable RemoteWorkers workers) {
    this.context = context;
    this.day = day;
    this.overrides = overrides;
    this.workers = workers;
    run = context.store().runs().nextId(day);
    scratch = context.home().work().resolve(run + "-" + System.currentTimeMillis());
    archiver = new InputArchiver(context);
    adjacent = new AdjacentRuns(context, day);
    folder = new DayFolder(context.home(), day);
    output = folder.output();
  }

  public DayResult run(JobRunner runner) throws IOException {
    HomeLock lock = context.store().lock();
    var steps =
        new StepFactory(
            runner.repository(),
            step -> {
              lock.confirm();
              context.voice().progress(day + ": " + step);
            });
    Job job =
        runner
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
      runner.run(job, run);
      return DayResult.of(outcome(), folder.workbook(), context.store().runs().signatures(day));
    } catch (RuntimeException e) {
      // A lost database shows in many ways, and this names the cause.
      lock.confirm();
      throw e;
    } finally {
      context.voice().progress("");
      // Without the lock, the draft may be another host's.
      if (lock.isHeld()) {
        output.discardDraft();
      }
      ScratchCleaner.clear(scratch);
    }
  }

  private Step spread(
      StepFactory steps, String name, IntSupplier count, StepFactory.Pieces pieces) {
    return workers == null
        ? steps.partitioned(name, count, pieces)
        : steps.remote(
            name,
            count,
            workers,
            scratch.getFileName().toString(),
            () -> assignment().partsForWorkers());
  }

  private void takeFilesIn() throws IOException {
    List<DayFile> files = archiver.takeDay(day, overrides);
    noticeFiles = archiver.takeNotices(overrides);
    Archive archive = context.archive();
    inputs =
        new RunInputs(
            day,
            files,
            archive.put(context.settings().forArchive()),
            archive.putNotices(noticeFiles));
    new WorkbookNotes(context).takeInOrKeepAside(folder);
  }

  private void readNotices() throws IOException {
    notices = context.notices(noticeFiles);
    Files.createDirectories(scratch);
    reconciliation = assignment().start(context.archive(), notices, scratch);
    layout =
        reconciliation.plan(
            workers == null ? StepFactory.threads() : assignment().partsForWorkers());
    if (workers != null) {
      WorkerRunSpec.of(assignment(), layout, notices).leaveIn(scratch);
    }
  }

  private void explain() throws IOException {
    List<RunBreaks> snapshots = context.snapshots(adjacent.runs());
    List<DayFile> previousFiles = adjacent.previousFiles();
    IoTask.sideBySide(
        () ->
            outcome =
                reconciliation().explain(layout(), snapshots, previousFiles, archiver.problems()),
        () -> reconciliation().discardRows(layout()));
  }

  private void draftReports() throws IOException {
    ReconciliationResult result = outcome();
    Path draft = output.startDraft();
    DayFiles.write(
        new DayReport(
            run,
            BuildInfo.version(),
            result.totals(),
            context.listed(result.breaks(), day),
            adjacent.previousBreaks(result.clearedIds()),
            result.adjustments(),
            result.problems(),
            result.expired(),
            result.valuations(),
            result.notices(),
            context.store().runs().signatures(day),
            adjacent.trend()),
        draft,
        this::prepareToRecord);
    DayFolder.mark(draft, run);
  }

  /** Does beside the workbook what would keep the last two steps waiting. */
  private void prepareToRecord() throws IOException {
    ReconciliationResult result = outcome();
    findings =
        new Findings(
            context.archive().putBreaks(result.breaks()),
            context.archive().putHeld(result.held()),
            new DueDayFinder(context, overrides)
                .noticeState(day, result.held(), noticeFiles, notices));
    output.syncDraft();
  }

  private void record() throws IOException {
    archiver.confirmUnchanged();
    ReconciliationResult result = outcome();
    RunInputs read = assignment();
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
    context
        .store()
        .recordRun(
            new Manifest(
                Manifest.FORMAT,
                run,
                context.now(),
                HomeContext.user(),
                BuildInfo.version(),
                read.files(),
                archiver.problems(),
                read.settings(),
                read.notices(),
                adjacent.runs(),
                found.breaks(),
                found.held(),
                new DueDayFinder(context, overrides).folderState(day, read.files()),
                found.noticeState(),
                uses,
                result.totals()));
    context.hashes().save();
  }

  private void publish() throws IOException {
    // Someone may have saved the workbook while the job ran.
    new WorkbookNotes(context).takeInOrKeepAside(folder);
    output.publish();
  }

  private RunInputs assignment() {
    return requireNonNull(inputs);
  }

  private Reconciliation reconciliation() {
    return requireNonNull(reconciliation);
  }

  private WorkPlan layout() {
    return requireNonNull(layout);
  }

  private ReconciliationResult outcome() {
    return requireNonNull(outcome);
  }
}
