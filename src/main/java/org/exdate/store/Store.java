package org.exdate.store;

import java.io.Closeable;
import java.io.IOException;
import java.time.Instant;
import java.util.List;
import java.util.function.Consumer;
import org.exdate.app.settings.Settings;
import org.exdate.domain.breaks.Note;
import org.exdate.domain.result.SignOff;
import org.exdate.store.archive.Archive;
import org.exdate.store.archive.Journal;
import org.exdate.store.archive.JournalEntry;
import org.exdate.store.archive.Manifest;
import org.exdate.store.archive.RunRef;
import org.exdate.store.archive.Verifier;
import org.exdate.store.home.HomeLock;
import org.exdate.store.index.BreakRepository;
import org.exdate.store.index.Database;
import org.exdate.store.index.Indexer;
import org.exdate.store.index.RecordedRun;
import org.exdate.store.index.RunRepository;
import org.exdate.store.index.Schema;
import org.exdate.support.error.CannotFinishException;
import org.exdate.support.error.Failures;
import org.exdate.support.io.Home;
import org.springframework.dao.DataAccessException;
import org.springframework.jdbc.core.JdbcTemplate;

/**
 * A home's record and its index, kept in step: everything goes to the journal first. Hold the
 * {@link HomeLock} while it is open.
 */
public final class Store implements Closeable {
  private final HomeLock lock;
  private final Archive archive;
  private final Journal journal;
  private final Database database;
  private final Indexer indexer;
  private final JdbcTemplate jdbc;

  private Store(HomeLock lock, Archive archive, Journal journal, Database database) {
    this.lock = lock;
    this.archive = archive;
    this.journal = journal;
    this.database = database;
    indexer = new Indexer(archive, database);
    jdbc = new JdbcTemplate(database.dataSource());
  }

  /** Brings the database up to the journal, and tells the user if that meant making it again. */
  public static Store open(
      HomeLock lock, Home home, Settings settings, Archive archive, Consumer<String> tell)
      throws IOException {
    Journal journal = soundJournal(archive);
    return start(lock, archive, journal, Database.open(home, settings), tell);
  }

  /** Makes the database again from the archive, whatever state it is in. */
  public static Store rebuild(HomeLock lock, Home home, Settings settings, Archive archive)
      throws IOException {
    Journal journal = soundJournal(archive);
    return start(lock, archive, journal, Database.openEmpty(home, settings), message -> {});
  }

  /**
   * For an audit, which must report damage and not stop at it. If damage keeps the database from
   * catching up, it stays behind.
   */
  public static Store openDespiteDamage(
      HomeLock lock, Home home, Settings settings, Archive archive, Consumer<String> tell)
      throws IOException {
    try {
      return open(lock, home, settings, archive, tell);
    } catch (CannotFinishException failure) {
      if (new Verifier(archive).everything(List.of()).damage().isEmpty()) {
        throw failure;
      }
      tell.accept(String.valueOf(failure.getMessage()));
    }
    var store = new Store(lock, archive, new Journal(archive), Database.open(home, settings));
    try {
      Schema.migrate(store.database);
      return store;
    } catch (RuntimeException e) {
      store.close();
      throw e;
    }
  }

  private static Journal soundJournal(Archive archive) throws IOException {
    var journal = new Journal(archive);
    journal.requireSound();
    return journal;
  }

  private static Store start(
      HomeLock lock, Archive archive, Journal journal, Database database, Consumer<String> tell)
      throws IOException {
    var store = new Store(lock, archive, journal, database);
    boolean started = false;
    try {
      Schema.migrate(database);
      if (store.indexer.reached(journal) == 0 && journal.size() > 0) {
        tell.accept(
            "The database ("
                + database.name()
                + ") was missing or empty. Making it again from the archive's "
                + journal.size()
                + " journal entries.");
      }
      journal.settle();
      store.indexer.catchUp(journal);
      started = true;
      return store;
    } catch (DataAccessException e) {
      throw new CannotFinishException(
          database.name() + " cannot be opened: " + Failures.describe(e), e);
    } finally {
      if (!started) {
        database.close();
      }
    }
  }

  public HomeLock lock() {
    return lock;
  }

  public Database database() {
    return database;
  }

  public RunRepository runs() {
    return new RunRepository(jdbc);
  }

  public BreakRepository breaks() {
    return new BreakRepository(jdbc);
  }

  public int journalEntries() {
    return journal.size();
  }

  /** The run exists from the moment its line is in the journal. */
  public void recordRun(Manifest manifest) throws IOException {
    archive.sync();
    lock.confirm();
    var run = new RunRef(manifest.run(), archive.putManifest(manifest));
    append(new JournalEntry(Archive.FORMAT, manifest.at(), manifest.by(), run, null, null, null));
  }

  public void recordSignoff(RecordedRun run, SignOff signOff) throws IOException {
    append(
        new JournalEntry(
            Archive.FORMAT,
            signOff.at(),
            signOff.by(),
            null,
            new JournalEntry.Signoff(run.date(), run.id(), signOff.digest(), signOff.comment()),
            null,
            null));
  }

  public void recordNote(Note note, String by, Instant at) throws IOException {
    append(new JournalEntry(Archive.FORMAT, at, by, null, null, List.of(note), null));
  }

  /** All of a workbook's notes are one line, so that they count together or not at all. */
  public void recordWorkbook(
      String run, String file, String sha256, List<Note> notes, String by, Instant at)
      throws IOException {
    archive.sync();
    append(
        new JournalEntry(
            Archive.FORMAT,
            at,
            by,
            null,
            null,
            notes,
            new JournalEntry.Workbook(run, file, sha256)));
  }

  private void append(JournalEntry entry) throws IOException {
    lock.confirm();
    journal.append(entry);
    indexer.catchUp(journal);
  }

  @Override
  public void close() {
    database.close();
  }
}
