package org.exdate.job;

import java.io.Closeable;
import java.io.IOException;
import java.time.Clock;
import java.time.Duration;
import java.time.LocalDate;
import java.util.Optional;
import org.exdate.problem.CannotFinishException;
import org.exdate.problem.Failures;
import org.exdate.settings.Home;
import org.exdate.settings.Settings;
import org.exdate.store.Archive;
import org.exdate.store.HomeLock;
import org.exdate.store.Store;
import org.jspecify.annotations.Nullable;

/** A home, locked and ready for work. Opening it clears up after any process that was killed. */
public final class Desk implements Closeable {
  private static final Duration PATIENCE = Duration.ofSeconds(60);

  private enum Purpose {
    WORK,
    AUDIT,
    REBUILD
  }

  private final HomeLock lock;
  private final Office office;
  private @Nullable Batch batch;

  private Desk(HomeLock lock, Office office) {
    this.lock = lock;
    this.office = office;
  }

  /** Waits a minute for a busy home. */
  public static Desk open(Home home, Settings settings, Clock clock, Voice voice)
      throws IOException {
    return start(waitForLock(home, settings, voice), home, settings, clock, voice, Purpose.WORK);
  }

  /** Empty if another command has the home. */
  public static Optional<Desk> tryOpen(Home home, Settings settings, Clock clock, Voice voice)
      throws IOException {
    Optional<HomeLock> lock = HomeLock.take(home, settings.database(), Duration.ZERO, () -> {});
    return lock.isEmpty()
        ? Optional.empty()
        : Optional.of(start(lock.get(), home, settings, clock, voice, Purpose.WORK));
  }

  /**
   * Makes the database again from the archive, and returns how many journal entries it replayed.
   */
  public static int rebuild(Home home, Settings settings, Clock clock, Voice voice)
      throws IOException {
    try (Desk desk =
        start(waitForLock(home, settings, voice), home, settings, clock, voice, Purpose.REBUILD)) {
      return desk.office.store().journalEntries();
    }
  }

  /** As {@link #open}, but a damaged archive does not stop it. Fit only for {@link #audit}. */
  public static Desk openForAudit(Home home, Settings settings, Clock clock, Voice voice)
      throws IOException {
    return start(waitForLock(home, settings, voice), home, settings, clock, voice, Purpose.AUDIT);
  }

  private static HomeLock waitForLock(Home home, Settings settings, Voice voice)
      throws IOException {
    return HomeLock.take(
            home,
            settings.database(),
            PATIENCE,
            () -> voice.tell("Another Exdate command is working in this home. Waiting for it."))
        .orElseThrow(
            () ->
                new CannotFinishException(
                    "another Exdate command is still running in "
                        + home.root()
                        + "; try again when it has finished"));
  }

  private static Desk start(
      HomeLock lock, Home home, Settings settings, Clock clock, Voice voice, Purpose purpose)
      throws IOException {
    try {
      var archive = new Archive(home);
      Store store =
          switch (purpose) {
            case WORK -> Store.open(lock, home, settings, archive, voice::tell);
            case AUDIT -> Store.openDespiteDamage(lock, home, settings, archive, voice::tell);
            case REBUILD -> Store.rebuild(lock, home, settings, archive);
          };
      var desk =
          new Desk(
              lock,
              new Office(
                  home,
                  settings,
                  archive,
                  store,
                  new KnownHashes(home),
                  HomeNotices.library(home),
                  clock,
                  voice));
      desk.recover();
      return desk;
    } catch (IOException | RuntimeException e) {
      lock.close();
      throw e;
    }
  }

  private void recover() throws IOException {
    try {
      office.archive().sweep();
      Leftovers.clear(office.home().work());
      OutputFolder.recover(office.home().output());
      OutputFolder.recover(AuditJob.parentFolder(office.home()));
      if (office.store().journalEntries() == 0 && !Published.runs(office.home()).isEmpty()) {
        office
            .voice()
            .tell(
                "output/ shows earlier runs, but data/archive holds none. Their ages, notes and sign-offs are lost unless data/archive is restored from a backup.");
      }
    } catch (IOException e) {
      office.store().close();
      throw e;
    }
  }

  public Backlog backlog(Places places) throws IOException {
    Backlog backlog = new Changes(office, places).backlog();
    office.hashes().save();
    return backlog;
  }

  /**
   * Throws {@link CannotFinishException} if the day cannot be finished; then nothing was published.
   */
  public DayResult reconcile(LocalDate day, Places places) {
    return reconcile(day, places, null);
  }

  /** Likewise; with a crew, its workers read and match. */
  public DayResult reconcile(LocalDate day, Places places, @Nullable Crew crew) {
    try {
      office.store().lock().confirm();
      return new DayJob(office, day, places, crew).run(batch());
    } catch (IOException e) {
      throw Failures.forUser(e);
    }
  }

  public AuditResult audit(Period period, boolean currentNotices) throws IOException {
    return new AuditJob(office, period, currentNotices).run(batch());
  }

  public Casework casework() {
    return new Casework(office);
  }

  private Batch batch() {
    if (batch == null) {
      batch = new Batch(office.store().database());
    }
    return batch;
  }

  @Override
  public void close() throws IOException {
    try (lock) {
      office.store().close();
    }
  }
}
