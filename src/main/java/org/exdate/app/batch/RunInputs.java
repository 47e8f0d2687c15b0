package org.exdate.app.batch;

import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import org.exdate.app.settings.Settings;
import org.exdate.domain.result.DayFile;
import org.exdate.domain.terms.Notice;
import org.exdate.engine.Reconciliation;
import org.exdate.store.archive.Archive;

/**
 * What a run works on, by reference to the archive.
 *
 * @param settings the SHA-256 of the settings
 * @param notices the SHA-256 of the list of notice files
 */
public record RunInputs(LocalDate day, List<DayFile> files, String settings, String notices) {
  private static final long BYTES_PER_PART = 32L << 20;
  private static final int FEWEST_PARTS = 8;
  private static final int MOST_PARTS = 512;

  public Reconciliation start(Archive archive, List<Notice> read, Path scratch) throws IOException {
    return new Reconciliation(
        day,
        new Settings(archive.settings(settings)).forRun(),
        read,
        files,
        archive::path,
        scratch);
  }

  /**
   * How many parts workers get. It follows the size of the day and not their number, as they may
   * join and leave while it runs.
   */
  public int partsForWorkers() {
    long bytes = files.stream().mapToLong(DayFile::bytes).sum();
    return (int) Math.min(MOST_PARTS, Math.max(FEWEST_PARTS, bytes / BYTES_PER_PART));
  }
}
