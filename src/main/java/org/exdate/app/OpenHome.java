package org.exdate.app;

import java.io.Closeable;
import java.io.IOException;
import java.time.Clock;
import java.time.Duration;
import java.time.LocalDate;
import java.util.Optional;
import org.exdate.app.audit.AuditJob;
import org.exdate.app.audit.AuditResult;
import org.exdate.app.audit.Period;
import org.exdate.app.batch.JobRunner;
import org.exdate.app.batch.RemoteWorkers;
import org.exdate.app.input.Backlog;
import org.exdate.app.input.DueDayFinder;
import org.exdate.app.input.FileHashCache;
import org.exdate.app.input.HomeNotices;
import org.exdate.app.input.InputOverrides;
import org.exdate.app.publish.OutputFolder;
import org.exdate.app.publish.PublishedRuns;
import org.exdate.app.publish.ScratchCleaner;
import org.exdate.app.review.BreakReviewService;
import org.exdate.app.run.DayJob;
import org.exdate.app.run.DayResult;
import org.exdate.app.settings.Settings;
import org.exdate.store.Store;
import org.exdate.store.archive.Archive;
import org.exdate.store.home.HomeLock;
import org.exdate.support.error.CannotFinishException;
import org.exdate.support.error.Failures;
import org.exdate.support.io.Home;
import org.exdate.support.program.ProgressListener;
import org.jspecify.annotations.Nullable;

/** A home, locked and ready for work. Opening it clears up after any process that was killed. */
public final class OpenHome implements Closeable {
  private static final Duration PATIENCE = Duration.ofSeconds(60);

  private enum Purpose {
    WORK,
    AUDIT,
    REBUILD
  }

  private final HomeLock lock;
  private final HomeContext context;
  private @Nullable JobRunner runner;

  private OpenHome(HomeLock lock, HomeContext context) {
    this.lock = lock;
    this.context = context;
  }

  /** Waits a minute for a busy home. */
  public static OpenHome open(Home home, Settings settings, Clock clock, ProgressListener listener)
      throws IOException {
    return start(
        waitForLock(home, settings, listener), home, settings, clock, listener, Purpose.WORK);
  }

  /** Empty if another command has the home. */
  public static Optional<OpenHome> tryOpen(
      Home home, Settings settings, Clock clock, ProgressListener listener) throws IOException {
    Optional<HomeLock> lock = HomeLock.take(home, settings.database(), Duration.ZERO, () -> {});
    return lock.isEmpty()
        ? Optional.empty()
        : Optional.of(start(lock.get(), home, settings, clock, listener, Purpose.WORK));
  }

  /**
   * Makes the database again from the archive, and returns how many journal entries it replayed.
   */
  public static int rebuild(Home home, Settings settings, Clock clock, ProgressListener listener)
      throws IOException {
    try (OpenHome openHome =
        start(
            waitForLock(home, settings, listener),
            home,
            settings,
            clock,
            listener,
            Purpose.REBUILD)) {
      return openHome.context.store().journalEntries();
    }
  }

  /** As {@link #open}, but a damaged archive does not stop it. Fit only for {@link #audit}. */
  public static OpenHome openForAudit(
      Home home, Settings settings, Clock clock, ProgressListener listener) throws IOException {
    return start(
        waitForLock(home, settings, listener), home, settings, clock, listener, Purpose.AUDIT);
  }

  private static HomeLock waitForLock(Home home, Settings settings, ProgressListener listener)
      throws IOException {
    return HomeLock.take(
            home,
            settings.database(),
            PATIENCE,
            () -> listener.tell("Another Exdate command is working in this home. Waiting for it."))
        .orElseThrow(
            () ->
                new CannotFinishException(
                    "another Exdate command is still running in "
                        + home.root()
                        + "; try again when it has finished"));
  }

  private static OpenHome start(
      HomeLock lock,
      Home home,
      Settings settings,
      Clock clock,
      ProgressListener listener,
      Purpose purpose)
      throws IOException {
    try {
      var archive = new Archive(home);
      Store store =
          switch (purpose) {
            case WORK -> Store.open(lock, home, settings, archive, listener::tell);
            case AUDIT -> Store.openDespiteDamage(lock, home, settings, archive, listener::tell);
            case REBUILD -> Store.rebuild(lock, home, settings, archive);
          };
      var openHome =
          new OpenHome(
              lock,
              new HomeContext(
                  home,
                  settings,
                  archive,
                  store,
                  new FileHashCache(home),
                  HomeNotices.library(home),
                  clock,
                  listener));
      openHome.recover();
      return openHome;
    } catch (IOException | RuntimeException e) {
      lock.close();
      throw e;
    }
  }

  private void recover() throws IOException {
    try {
      context.archive().sweep();
      ScratchCleaner.clear(context.home().work());
      OutputFolder.recover(context.home().output());
      OutputFolder.recover(AuditJob.parentFolder(context.home()));
      if (context.store().journalEntries() == 0 && !PublishedRuns.runs(context.home()).isEmpty()) {
        context
            .voice()
            .tell(
                "output/ shows earlier runs, but data/archive holds none. Their ages, notes and sign-offs are lost unless data/archive is restored from a backup.");
      }
    } catch (IOException e) {
      context.store().close();
      throw e;
    }
  }

  public Backlog backlog(InputOverrides overrides) throws IOException {
    Backlog backlog = new DueDayFinder(context, overrides).backlog();
    context.hashes().save();
    return backlog;
  }

  /**
   * Throws {@link CannotFinishException} if the day cannot be finished; then nothing was published.
   */
  public DayResult reconcile(LocalDate day, InputOverrides overrides) {
    return reconcile(day, overrides, null);
  }

  /** Likewise; with a crew, its workers read and match. */
  public DayResult reconcile(
      LocalDate day, InputOverrides overrides, @Nullable RemoteWorkers workers) {
    try {
      context.store().lock().confirm();
      return new DayJob(context, day, overrides, workers).run(batch());
    } catch (IOException e) {
      throw Failures.forUser(e);
    }
  }

  public AuditResult audit(Period period, boolean currentNotices) throws IOException {
    return new AuditJob(context, period, currentNotices).run(batch());
  }

  public BreakReviewService casework() {
    return new BreakReviewService(context);
  }

  private JobRunner batch() {
    if (runner == null) {
      runner = new JobRunner(context.store().database());
    }
    return runner;
  }

  @Override
  public void close() throws IOException {
    try (lock) {
      context.store().close();
    }
  }
}
