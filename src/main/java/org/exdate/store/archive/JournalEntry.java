package org.exdate.store.archive;

import static java.util.Objects.requireNonNull;

import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import org.exdate.domain.breaks.Note;
import org.exdate.domain.decision.Actor;
import org.jspecify.annotations.Nullable;

/**
 * A {@link JournalEvent} as JSON. This is a stored format: components may be added, never renamed
 * or removed. One of {@code run}, {@code signoff} and {@code notes} is present.
 */
record JournalEntry(
    int format,
    Instant at,
    String by,
    @Nullable RunRef run,
    @Nullable StoredSignOff signoff,
    @Nullable List<Note> notes,
    JournalEvent.@Nullable ReturnedWorkbook workbook) {
  static final int FORMAT = 1;

  record StoredSignOff(LocalDate date, String run, String digest, String comment) {}

  static JournalEntry of(JournalEvent event) {
    JournalEvent.NotesGiven given = event instanceof JournalEvent.NotesGiven notes ? notes : null;
    return new JournalEntry(
        FORMAT,
        event.at(),
        event.actor().name(),
        event instanceof JournalEvent.RunRecorded recorded ? recorded.run() : null,
        event instanceof JournalEvent.DaySigned signed
            ? new StoredSignOff(signed.date(), signed.run(), signed.digest(), signed.comment())
            : null,
        given == null ? null : given.notes(),
        given == null ? null : given.workbook());
  }

  JournalEvent toEvent() {
    var actor = new Actor(by, workbook == null ? Actor.Via.COMMAND : Actor.Via.WORKBOOK);
    if (run != null) {
      return new JournalEvent.RunRecorded(at, actor, run);
    }
    if (signoff != null) {
      return new JournalEvent.DaySigned(
          at, actor, signoff.date, signoff.run, signoff.digest, signoff.comment);
    }
    return new JournalEvent.NotesGiven(at, actor, requireNonNull(notes), workbook);
  }
}
