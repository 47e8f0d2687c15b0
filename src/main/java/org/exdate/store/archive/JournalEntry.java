package org.exdate.store.archive;

import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import org.exdate.domain.breaks.Note;
import org.jspecify.annotations.Nullable;

/**
 * One line of the journal: a run, a sign-off, or notes given together. This is a stored format:
 * components may be added, never renamed or removed.
 *
 * @param workbook where the notes were typed, if in a workbook
 */
public record JournalEntry(
    int format,
    Instant at,
    String by,
    @Nullable RunRef run,
    @Nullable Signoff signoff,
    @Nullable List<Note> notes,
    @Nullable Workbook workbook) {
  public record Signoff(LocalDate date, String run, String digest, String comment) {}

  /** {@code run} wrote it, and {@code sha256} is its archived copy as it came back. */
  public record Workbook(String run, String file, String sha256) {}
}
