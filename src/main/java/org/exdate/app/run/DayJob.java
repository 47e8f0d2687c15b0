package org.exdate.app.run;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.time.LocalDate;
import java.util.List;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.IntSupplier;
import java.util.function.Supplier;
import org.exdate.app.batch.JobRunner;
import org.exdate.app.batch.JobSteps;
import org.exdate.app.batch.RemoteWorkers;
import org.exdate.app.batch.RunInputs;
import org.exdate.app.batch.StepFactory;
import org.exdate.app.batch.WorkerRunSpec;
import org.exdate.app.input.DueDayFinder;
import org.exdate.app.input.FileHashCache;
import org.exdate.app.input.HomeNotices;
import org.exdate.app.input.InputArchiver;
import org.exdate.app.input.InputFolders;
import org.exdate.app.input.InputOverrides;
import org.exdate.app.publish.DayFolder;
import org.exdate.app.publish.OutputFolder;
import org.exdate.app.publish.ScratchCleaner;
import org.exdate.app.review.BreakViews;
import org.exdate.app.review.WorkbookNotes;
import org.exdate.app.settings.Settings;
import org.exdate.domain.calendar.BusinessCalendar;
import org.exdate.domain.decision.Actor;
import org.exdate.domain.decision.DaySignOffs;
import org.exdate.domain.result.DayFile;
import org.exdate.domain.terms.Notice;
import org.exdate.domain.terms.NoticeStatus;
import org.exdate.engine.Reconciliation;
import org.exdate.engine.ReconciliationResult;
import org.exdate.engine.Stage;
import org.exdate.engine.tracking.RunBreaks;
import org.exdate.engine.work.WorkPlan;
import org.exdate.report.day.DayFiles;
import org.exdate.report.day.DayReport;
import org.exdate.store.Store;
import org.exdate.store.archive.Archive;
import org.exdate.store.archive.JournalView;
import org.exdate.store.archive.Manifest;
import org.exdate.store.archive.NoticeArchive;
import org.exdate.store.archive.SignOffCoverage;
import org.exdate.store.home.HomeLock;
import org.exdate.support.io.Home;
import org.exdate.support.io.IoTask;
import org.exdate.support.program.BuildInfo;
import org.exdate.support.program.ProgressListener;
import org.jspecify.annotations.Nullable;

/**
 * Runs one day as a Spring Batch job: takes its files in, reconciles them, records the result and
 * publishes it.
 */
public final class DayJob {
  private final Home home;
  private final Settings settings;
  private final Store store;
  private final Archive archive;
  private final FileHashCache hashes;
  private final HomeNotices homeNotices;
  private final Clock clock;
  private final ProgressListener listener;
  private final WorkbookNotes workbooks;

  public DayJob(
      Home home,
      Settings settings,
      Store store,
      FileHashCache hashes,
      HomeNotices homeNotices,
      Clock clock,
      ProgressListener listener) {
    this.home = home;
    this.settings = settings;
    this.store = store;
    this.hashes = hashes;
    this.homeNotices = homeNotices;
    this.clock = clock;
    this.listener = listener;
    archive = store.archive();
    workbooks = new WorkbookNotes(home, settings, store.journal(), clock, listener);
  }

  /** What is known of a run before its first step. */
  private record Attempt(
      LocalDate day,
      String run,
      Actor by,
      Path scratch,
      DayFolder folder,
      InputArchiver archiver,
      AdjacentRuns adjacent) {}

  private record TakenIn(List<DayFile> files, List<DayFile> noticeFiles, String settings) {}

  private record Planned(
      TakenIn taken,
      RunInputs inputs,
      List<Notice> notices,
      Reconciliation reconciliation,
      WorkPlan plan) {}

  /** The hashes by which the manifest refers to the result. */
  private record Archived(String breaks, String held, String accounts, String noticeState) {}

  /** With {@code workers}, they do the partitioned stages. */
  public DayResult run(
      JobRunner runner,
      LocalDate day,
      InputOverrides overrides,
      @Nullable RemoteWorkers workers,
      Actor by)
      throws IOException {
    String run = store.nextRunId(day);
    var attempt =
        new Attempt(
            day,
            run,
            by,
            home.work().resolve(run + "-" + System.currentTimeMillis()),
            new DayFolder(home, day),
            new InputArchiver(home, archive, hashes),
            new AdjacentRuns(store, day));
    HomeLock lock = store.lock();
    JobSteps steps =
        runner.steps(
            step -> {
              lock.confirm();
              listener.progress(day + ": " + step);
            });

    Supplier<TakenIn> taken = steps.produce("intake", () -> takeFilesIn(attempt, overrides));
    Supplier<Planned> planned =
        steps.produce("notices", () -> plan(attempt, taken.get(), workers != null));
    for (Stage stage : Stage.values()) {
      add(stage, steps, attempt, planned, workers);
    }
    Supplier<ReconciliationResult> result =
        steps.produce("explain", () -> explain(attempt, planned.get()));
    Supplier<Archived> archived =
        steps.produce("report", () -> draftReports(attempt, planned.get(), result.get()));
    steps.perform("record", () -> record(attempt, planned.get(), result.get(), archived.get()));
    steps.perform("publish", () -> publish(attempt.folder));

    try {
      runner.run("reconcile", run, steps);
      return DayResult.of(
          result.get(), attempt.folder.workbook(), signOffs(planned.get(), result.get()));
    } catch (RuntimeException e) {
      // A lost database shows in many ways, and this names the cause.
      lock.confirm();
      throw e;
    } finally {
      listener.progress("");
      // Without the lock, the draft may be another host's.
      if (lock.isHeld()) {
        attempt.folder.output().discardDraft();
      }
      ScratchCleaner.clear(attempt.scratch);
    }
  }

  private static void add(
      Stage stage,
      JobSteps steps,
      Attempt attempt,
      Supplier<Planned> planned,
      @Nullable RemoteWorkers workers) {
    IntSupplier count = () -> stage.pieces(planned.get().plan);
    StepFactory.Pieces pieces =
        piece -> stage.perform(planned.get().reconciliation, planned.get().plan, piece);
    if (!stage.isPartitioned()) {
      steps.perform(stage.toString(), () -> pieces.perform(0));
    } else if (workers == null) {
      steps.partition(stage.toString(), count, pieces);
    } else {
      steps.distribute(
          stage.toString(),
          count,
          workers,
          attempt.scratch.getFileName().toString(),
          () -> planned.get().inputs.partsForWorkers());
    }
  }

  private TakenIn takeFilesIn(Attempt attempt, InputOverrides overrides) throws IOException {
    List<DayFile> files =
        attempt.adjacent.withPreviousAccounts(
            attempt.archiver.takeDay(attempt.day, overrides, settings.forRun().namedSources()),
            settings.forRun());
    List<DayFile> noticeFiles = attempt.archiver.takeNotices(overrides);

    workbooks.takeInOrKeepAside(attempt.folder);
    return new TakenIn(files, noticeFiles, archive.put(settings.forArchive()));
  }

  private Planned plan(Attempt attempt, TakenIn taken, boolean forWorkers) throws IOException {
    List<Notice> notices = homeNotices.inForce(archive, taken.noticeFiles);
    var inputs =
        new RunInputs(
            attempt.day,
            taken.files,
            taken.settings,
            new NoticeArchive(archive).put(taken.noticeFiles, notices));
    Reconciliation reconciliation =
        inputs.start(archive, notices, Files.createDirectories(attempt.scratch));
    WorkPlan plan =
        reconciliation.plan(forWorkers ? inputs.partsForWorkers() : StepFactory.threads());
    if (forWorkers) {
      WorkerRunSpec.of(inputs, plan).leaveIn(attempt.scratch);
    }
    return new Planned(taken, inputs, notices, reconciliation, plan);
  }

  private ReconciliationResult explain(Attempt attempt, Planned planned) throws IOException {
    List<RunBreaks> adjacent = attempt.adjacent.breaks();
    List<DayFile> previousFiles = attempt.adjacent.previousFiles(new InputFolders(home), hashes);
    var result = new AtomicReference<ReconciliationResult>();
    IoTask.sideBySide(
        () ->
            result.set(
                planned.reconciliation.explain(
                    planned.plan, adjacent, previousFiles, attempt.archiver.problems())),
        () -> planned.reconciliation.discardRows(planned.plan));
    return requireNonNull(result.get());
  }

  private Archived draftReports(Attempt attempt, Planned planned, ReconciliationResult result)
      throws IOException {
    JournalView journal = store.journal().readSound();
    BusinessCalendar calendar = settings.calendars().home();
    OutputFolder output = attempt.folder.output();
    Path draft = output.startDraft();
    var breaks = new AtomicReference<String>();
    var archived = new AtomicReference<Archived>();
    DayFiles.write(
        new DayReport(
            attempt.run,
            BuildInfo.version(),
            result.totals(),
            new BreakViews(journal, calendar, attempt.day, settings.controls()).of(result.breaks()),
            attempt.adjacent.previousBreaks(
                result.clearedIds(), journal, calendar, settings.controls()),
            result.adjustments(),
            result.problems(),
            result.expired(),
            result.valuations(),
            result.notices(),
            signOffs(planned, result),
            attempt.adjacent.trend(),
            result.sources()),
        draft,
        found -> breaks.set(archive.putBreaks(found)),
        // Done while the workbook is written, so that the last two steps need not wait for it.
        () -> {
          archived.set(
              new Archived(
                  requireNonNull(breaks.get()),
                  archive.putHeld(result.held()),
                  archive.putAccounts(result.accounts()),
                  dueDays()
                      .noticeState(
                          attempt.day, result.held(), planned.taken.noticeFiles, planned.notices)));
          output.syncDraft();
        });
    DayFolder.mark(draft, attempt.run);
    return requireNonNull(archived.get());
  }

  private void record(
      Attempt attempt, Planned planned, ReconciliationResult result, Archived archived)
      throws IOException {
    attempt.archiver.confirmUnchanged();
    RunInputs inputs = planned.inputs;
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
    store.recordRun(
        new Manifest(
            Manifest.FORMAT,
            attempt.run,
            clock.instant(),
            attempt.by.name(),
            BuildInfo.version(),
            inputs.files(),
            attempt.archiver.problems(),
            inputs.settings(),
            DueDayFinder.listState(planned.taken.noticeFiles),
            inputs.terms(),
            attempt.adjacent.runs(),
            archived.breaks,
            archived.held,
            archived.accounts,
            result.sources(),
            dueDays().folderState(attempt.day, inputs.files()),
            archived.noticeState,
            uses,
            result.totals()),
        attempt.by);
    hashes.save();
  }

  private void publish(DayFolder folder) throws IOException {
    // Someone may have saved the workbook while the job ran.
    workbooks.takeInOrKeepAside(folder);
    folder.output().publish();
  }

  private DaySignOffs signOffs(Planned planned, ReconciliationResult result) throws IOException {
    return new SignOffCoverage(store.journal().readSound(), archive)
        .of(result.totals(), planned.inputs.files());
  }

  private DueDayFinder dueDays() {
    return new DueDayFinder(home, settings, archive, hashes);
  }
}
