package org.exdate.store.archive;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import org.exdate.store.home.HomeLock;

/** The right to append to the journal. While it is held, no other thread or process adds a line. */
public final class LockedJournal implements Closeable {
  private final Journal journal;
  private final HomeLock lock;

  LockedJournal(Journal journal, HomeLock lock) {
    this.journal = journal;
    this.lock = lock;
  }

  /** With every line that others appended before the lock was taken. */
  public JournalView read() throws IOException {
    return journal.readSound();
  }

  /** Returns once the event, and every archived file that it may name, is on the disk. */
  public void append(JournalEvent event) throws IOException {
    journal.archive().sync();
    lock.confirm();
    journal.append(event);
  }

  /**
   * Copies a file into the archive, and returns its SHA-256. Under this lock, a run that is
   * starting does not take the copy for a leftover.
   */
  public String archive(Path file) throws IOException {
    return journal.archive().put(file);
  }

  /**
   * Clears up after a process that was killed. The caller holds the whole home too, so nobody is
   * copying into the archive.
   */
  public void recover() throws IOException {
    journal.updateHead();
    journal.archive().removeDrafts();
  }

  @Override
  public void close() throws IOException {
    lock.close();
  }
}
