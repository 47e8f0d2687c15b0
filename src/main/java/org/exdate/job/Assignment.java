package org.exdate.job;

import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import org.exdate.adjust.Notice;
import org.exdate.reconcile.DayFile;
import org.exdate.reconcile.Reconciliation;
import org.exdate.store.Archive;

/**
 * What a run works on, by reference to the archive.
 *
 * @param settings the SHA-256 of the settings
 * @param notices the SHA-256 of the list of notice files
 */
record Assignment(LocalDate day, List<DayFile> files, String settings, String notices) {
  private static final long BYTES_PER_PART = 32L << 20;
  private static final int FEWEST_PARTS = 8;
  private static final int MOST_PARTS = 512;

  Reconciliation start(Archive archive, List<Notice> read, Path scratch) throws IOException {
    return new Reconciliation(day, archive.settings(settings), read, files, archive::path, scratch);
  }

  /**
   * How many parts workers get. It follows the size of the day and not their number, as they may
   * join and leave while it runs.
   */
  int partsForWorkers() {
    long bytes = files.stream().mapToLong(DayFile::bytes).sum();
    return (int) Math.min(MOST_PARTS, Math.max(FEWEST_PARTS, bytes / BYTES_PER_PART));
  }
}
