package org.exdate.app;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import java.time.Clock;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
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
import org.exdate.app.run.DayJob;
import org.exdate.app.run.DayResult;
import org.exdate.app.settings.Settings;
import org.exdate.domain.decision.Actor;
import org.exdate.domain.result.ArchiveCheck;
import org.exdate.store.Store;
import org.exdate.store.archive.Archive;
import org.exdate.store.archive.Journal;
import org.exdate.store.archive.JournalView;
import org.exdate.store.archive.Verifier;
import org.exdate.store.home.DatabaseSettings;
import org.exdate.store.home.HomeLock;
import org.exdate.store.index.IndexRebuilder;
import org.exdate.support.error.Failures;
import org.exdate.support.io.Home;
import org.exdate.support.io.Lazy;
import org.exdate.support.program.ProgressListener;
import org.jspecify.annotations.Nullable;

/**
 * A home that is locked for runs and audits. Opening it clears up after any process that was
 * killed.
 */
public final class OpenHome implements Closeable {
  private final Home home;
  private final Settings settings;
  private final Store store;
  private final Clock clock;
  private final ProgressListener listener;
  private final FileHashCache hashes;
  private final HomeNotices notices;
  private final Supplier<JobRunner> runner;

  private OpenHome(
      Home home, Settings settings, Store store, Clock clock, ProgressListener listener) {
    this.home = home;
    this.settings = settings;
    this.store = store;
    this.clock = clock;
    this.listener = listener;
    hashes = new FileHashCache(home);
    notices = new HomeNotices(home, settings, hashes);
    runner = new Lazy<>(() -> new JobRunner(store.database()));
  }

  /** Waits a minute for a busy home. */
  public static OpenHome open(Home home, Settings settings, Clock clock, ProgressListener listener)
      throws IOException {
    return start(awaitLock(home, settings, listener), Store::open, home, settings, clock, listener);
  }

  /** Empty if another command has the home. */
  public static Optional<OpenHome> tryOpen(
      Home home, Settings settings, Clock clock, ProgressListener listener) throws IOException {
    Optional<HomeLock> lock = HomeLock.tryTake(home, HomeLock.Scope.HOME, settings.database());
    return lock.isEmpty()
        ? Optional.empty()
        : Optional.of(start(lock.get(), Store::open, home, settings, clock, listener));
  }

  /** As {@link #open}, but a damaged archive does not stop it. Fit only for {@link #audit}. */
  public static OpenHome openForAudit(
      Home home, Settings settings, Clock clock, ProgressListener listener) throws IOException {
    return start(
        awaitLock(home, settings, listener),
        Store::openDespiteDamage,
        home,
        settings,
        clock,
        listener);
  }

  /** Makes the database again from the archive, and returns how many journal lines it replayed. */
  public static int rebuild(Home home, Settings settings, ProgressListener listener)
      throws IOException {
    try (HomeLock lock = awaitLock(home, settings, listener)) {
      var archive = new Archive(home);
      JournalView journal = new Journal(archive).readSound();
      warnOfLostHistory(home, journal, listener);
      lock.confirm();
      IndexRebuilder.rebuild(home, settings.database(), archive, journal);
      return journal.lines().size();
    }
  }

  /**
   * Checks the whole archive. It writes nothing and takes no lock. Empty if nothing was ever run.
   */
  public static Optional<ArchiveCheck> verify(Home home) throws IOException {
    List<String> published = PublishedRuns.runs(home);
    return published.isEmpty() && !Files.isDirectory(home.data())
        ? Optional.empty()
        : Optional.of(new Verifier(new Archive(home)).everything(published));
  }

  private static HomeLock awaitLock(Home home, Settings settings, ProgressListener listener)
      throws IOException {
    return HomeLock.await(
        home,
        HomeLock.Scope.HOME,
        settings.database(),
        () -> listener.tell("Another Exdate command is working in this home. Waiting for it."));
  }

  private interface StoreOpener {
    Store open(HomeLock lock, Home home, Optional<DatabaseSettings> server, Consumer<String> tell)
        throws IOException;
  }

  private static OpenHome start(
      HomeLock lock,
      StoreOpener opener,
      Home home,
      Settings settings,
      Clock clock,
      ProgressListener listener)
      throws IOException {
    Closeable opened = lock;
    try {
      Store store = opener.open(lock, home, settings.database(), listener::tell);
      opened = store;
      ScratchCleaner.clear(home.work());
      OutputFolder.recover(home.output());
      OutputFolder.recover(AuditJob.parentFolder(home));
      warnOfLostHistory(home, store.journal().read(), listener);
      return new OpenHome(home, settings, store, clock, listener);
    } catch (IOException | RuntimeException e) {
      opened.close();
      throw e;
    }
  }

  private static void warnOfLostHistory(Home home, JournalView journal, ProgressListener listener)
      throws IOException {
    if (journal.lines().isEmpty() && !PublishedRuns.runs(home).isEmpty()) {
      listener.tell(
          "output/ shows earlier runs, but data/archive holds none. Their ages, notes and sign-offs are lost unless data/archive is restored from a backup.");
    }
  }

  public Backlog backlog(InputOverrides overrides) throws IOException {
    Backlog backlog =
        new DueDayFinder(home, settings, store.archive(), hashes)
            .backlog(store.lastRuns(), store.journal().readSound(), notices, overrides);
    hashes.save();
    return backlog;
  }

  /** The later day that is due because this one was just run, if any. */
  public Optional<LocalDate> outdatedBy(LocalDate day) throws IOException {
    return new DueDayFinder(home, settings, store.archive(), hashes)
        .outdatedBy(day, store.journal().readSound());
  }

  /**
   * Throws {@link CannotFinishException} if the day cannot be finished; then nothing was published.
   */
  public DayResult reconcile(LocalDate day, InputOverrides overrides) {
    return reconcile(day, overrides, null);
  }

  /** Likewise; with workers, they read and match. */
  public DayResult reconcile(
      LocalDate day, InputOverrides overrides, @Nullable RemoteWorkers workers) {
    return reconcile(day, overrides, workers, Actor.systemUser());
  }

  /** Likewise, for a person other than the user whom this process runs as. */
  public DayResult reconcile(
      LocalDate day, InputOverrides overrides, @Nullable RemoteWorkers workers, Actor by) {
    try {
      store.lock().confirm();
      return new DayJob(home, settings, store, hashes, notices, clock, listener)
          .run(runner.get(), day, overrides, workers, by);
    } catch (IOException e) {
      throw Failures.forUser(e);
    }
  }

  public AuditResult audit(Period period, boolean currentNotices) throws IOException {
    return new AuditJob(home, settings, store.journal(), hashes, notices, clock, listener)
        .run(runner.get(), period, currentNotices);
  }

  @Override
  public void close() throws IOException {
    store.close();
  }
}
