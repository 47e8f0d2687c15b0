package org.exdate.store;

import java.io.Closeable;
import java.io.IOException;
import java.time.LocalDate;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.function.Consumer;
import org.exdate.domain.decision.Actor;
import org.exdate.store.archive.Archive;
import org.exdate.store.archive.Journal;
import org.exdate.store.archive.JournalEvent;
import org.exdate.store.archive.JournalView;
import org.exdate.store.archive.LockedJournal;
import org.exdate.store.archive.Manifest;
import org.exdate.store.archive.RunRef;
import org.exdate.store.archive.Verifier;
import org.exdate.store.home.DatabaseSettings;
import org.exdate.store.home.HomeLock;
import org.exdate.store.index.Database;
import org.exdate.store.index.Indexer;
import org.exdate.store.index.RecordedRun;
import org.exdate.store.index.RunRepository;
import org.exdate.store.index.Schema;
import org.exdate.support.error.CannotFinishException;
import org.exdate.support.error.Failures;
import org.exdate.support.error.SystemFailureException;
import org.exdate.support.io.Home;
import org.springframework.dao.DataAccessException;

/**
 * A locked home's record and its index, kept in step: everything goes to the journal first. Closing
 * it frees the home.
 */
public final class Store implements Closeable {
  private final HomeLock lock;
  private final Optional<DatabaseSettings> server;
  private final Journal journal;
  private final Database database;
  private final Indexer indexer;

  private Store(
      HomeLock lock, Optional<DatabaseSettings> server, Journal journal, Database database) {
    this.lock = lock;
    this.server = server;
    this.journal = journal;
    this.database = database;
    indexer = new Indexer(journal.archive(), database);
  }

  /** Brings the database up to the journal, and tells the user if that meant making it again. */
  public static Store open(
      HomeLock lock, Home home, Optional<DatabaseSettings> server, Consumer<String> tell)
      throws IOException {
    var journal = new Journal(new Archive(home));
    JournalView recorded = journal.readSound();
    Database database = Database.open(home, server);
    var store = new Store(lock, server, journal, database);
    boolean started = false;
    try {
      Schema.migrate(database);
      if (store.indexer.reached(recorded) == 0 && !recorded.days().isEmpty()) {
        tell.accept(
            "The database ("
                + database.name()
                + ") was missing or empty. Making it again from the archive's "
                + recorded.lines().size()
                + " journal entries.");
      }
      try (LockedJournal locked = journal.lock(server)) {
        locked.recover();
      }
      store.indexer.catchUp(recorded);
      started = true;
      return store;
    } catch (DataAccessException e) {
      throw new SystemFailureException(
          database.name() + " cannot be opened: " + Failures.describe(e), e);
    } finally {
      if (!started) {
        database.close();
      }
    }
  }

  /**
   * For an audit, which must report damage and not stop at it. If damage keeps the database from
   * catching up, it stays behind.
   */
  public static Store openDespiteDamage(
      HomeLock lock, Home home, Optional<DatabaseSettings> server, Consumer<String> tell)
      throws IOException {
    try {
      return open(lock, home, server, tell);
    } catch (CannotFinishException failure) {
      if (new Verifier(new Archive(home)).everything(List.of()).damage().isEmpty()) {
        throw failure;
      }
      tell.accept(String.valueOf(failure.getMessage()));
    }
    Database database = Database.open(home, server);
    try {
      Schema.migrate(database);
      return new Store(lock, server, new Journal(new Archive(home)), database);
    } catch (RuntimeException e) {
      database.close();
      throw e;
    }
  }

  public HomeLock lock() {
    return lock;
  }

  public Archive archive() {
    return journal.archive();
  }

  /** Notes and sign-offs may be added to it at any moment. Runs are added only here. */
  public Journal journal() {
    return journal;
  }

  public Database database() {
    return database;
  }

  /** The last run of each day. */
  public NavigableMap<LocalDate, RecordedRun> lastRuns() {
    return new RunRepository(database).lastByDay();
  }

  public String nextRunId(LocalDate day) throws IOException {
    return day + "-r" + (journal.readSound().runs(day).size() + 1);
  }

  public void recordRun(Manifest manifest, Actor by) throws IOException {
    archive().sync();
    lock.confirm();
    var run = new RunRef(manifest.run(), archive().putManifest(manifest));
    try (LockedJournal locked = journal.lock(server)) {
      lock.confirm();
      locked.append(new JournalEvent.RunRecorded(manifest.at(), by, run));
    }
    indexer.catchUp(journal.readSound());
  }

  @Override
  public void close() throws IOException {
    try (lock) {
      database.close();
    }
  }
}
