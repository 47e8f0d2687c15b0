package org.exdate.app.batch;

import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import org.exdate.app.settings.Settings;
import org.exdate.domain.result.DayFile;
import org.exdate.domain.terms.Notice;
import org.exdate.engine.Reconciliation;
import org.exdate.store.archive.Archive;
import org.exdate.store.archive.Manifest;

/**
 * What a run works on, by reference to the archive.
 *
 * @param settings the SHA-256 of the settings
 * @param terms the SHA-256 of the index of the notices as they were read
 */
public record RunInputs(LocalDate day, List<DayFile> files, String settings, String terms) {
  private static final long BYTES_PER_PART = 32L << 20;
  private static final int FEWEST_PARTS = 8;
  private static final int MOST_PARTS = 512;

  /** The archive keeps notices in no order, so a run and its reruns all put them in this one. */
  private static final Comparator<Notice> BY_ISSUE =
      Comparator.comparing((Notice notice) -> requireNonNullElse(notice.issued(), LocalDate.MAX))
          .thenComparingInt(notice -> notice.number().length())
          .thenComparing(Notice::number)
          .thenComparing(Notice::file);

  /** Format 1 has no terms, and its list of files stands in their place. */
  public static RunInputs of(Manifest manifest) {
    return new RunInputs(
        manifest.totals().date(),
        manifest.files(),
        manifest.settings(),
        requireNonNullElse(manifest.terms(), manifest.notices()));
  }

  public Reconciliation start(Archive archive, List<Notice> notices, Path scratch)
      throws IOException {
    return new Reconciliation(
        day,
        new Settings(archive.settings(settings)).forRun(),
        notices.stream().sorted(BY_ISSUE).toList(),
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
