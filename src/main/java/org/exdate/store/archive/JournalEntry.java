package org.exdate.store.archive;

import static java.util.Objects.requireNonNull;

import java.time.Instant;
import java.time.LocalDate;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.exdate.domain.breaks.BreakStatus;
import org.exdate.domain.breaks.Note;
import org.exdate.domain.decision.Actor;
import org.exdate.domain.decision.NoticeApproval;
import org.jspecify.annotations.Nullable;

/**
 * A {@link JournalEvent} as JSON. This is a stored format: components may be added, never renamed
 * or removed. One of {@code run}, {@code signoff}, {@code notes}, {@code sameNote}, {@code
 * approved}, {@code notice} and {@code upload} is present.
 *
 * @param via absent in format 1, where all came by command or by workbook
 */
record JournalEntry(
    int format,
    Instant at,
    String by,
    Actor.@Nullable Via via,
    @Nullable RunRef run,
    @Nullable StoredSignOff signoff,
    @Nullable List<Note> notes,
    JournalEvent.@Nullable ReturnedWorkbook workbook,
    @Nullable SameNote sameNote,
    @Nullable SameNote approved,
    @Nullable NoticeApproval notice,
    JournalEvent.@Nullable UploadedFile upload) {
  static final int FORMAT = 2;

  record StoredSignOff(LocalDate date, String run, String digest, String comment) {}

  /**
   * One note on many breaks, whose words are stored once.
   *
   * @param states each break's state, by its id
   */
  record SameNote(
      @Nullable String owner,
      @Nullable BreakStatus status,
      @Nullable String text,
      Map<String, String> states) {
    /** Null if the notes differ. */
    static @Nullable SameNote of(List<Note> notes) {
      if (notes.isEmpty()) {
        return null;
      }
      var states = new LinkedHashMap<String, String>();
      notes.forEach(note -> states.put(note.id(), note.state()));
      Note first = notes.get(0);
      var same = new SameNote(first.owner(), first.status(), first.text(), states);
      return same.toNotes().equals(notes) ? same : null;
    }

    List<Note> toNotes() {
      return states.entrySet().stream()
          .map(one -> new Note(one.getKey(), one.getValue(), owner, status, text))
          .toList();
    }
  }

  static JournalEntry of(JournalEvent event) {
    JournalEvent.NotesGiven given = event instanceof JournalEvent.NotesGiven notes ? notes : null;
    SameNote same = given == null || given.notes().size() < 2 ? null : SameNote.of(given.notes());
    return new JournalEntry(
        FORMAT,
        event.at(),
        event.actor().name(),
        event.actor().via(),
        event instanceof JournalEvent.RunRecorded recorded ? recorded.run() : null,
        event instanceof JournalEvent.DaySigned signed
            ? new StoredSignOff(signed.date(), signed.run(), signed.digest(), signed.comment())
            : null,
        given == null || same != null ? null : given.notes(),
        given == null ? null : given.workbook(),
        same,
        event instanceof JournalEvent.ProposalsApproved second
            ? requireNonNull(SameNote.of(second.notes()))
            : null,
        event instanceof JournalEvent.NoticeApproved typed ? typed.approval() : null,
        event instanceof JournalEvent.FileUploaded uploaded ? uploaded.file() : null);
  }

  JournalEvent toEvent() {
    var actor =
        new Actor(
            by, via != null ? via : workbook == null ? Actor.Via.COMMAND : Actor.Via.WORKBOOK);
    if (run != null) {
      return new JournalEvent.RunRecorded(at, actor, run);
    }
    if (signoff != null) {
      return new JournalEvent.DaySigned(
          at, actor, signoff.date, signoff.run, signoff.digest, signoff.comment);
    }
    if (approved != null) {
      return new JournalEvent.ProposalsApproved(at, actor, approved.toNotes());
    }
    if (upload != null) {
      return new JournalEvent.FileUploaded(at, actor, upload);
    }
    if (notice != null) {
      return new JournalEvent.NoticeApproved(at, actor, notice);
    }
    return new JournalEvent.NotesGiven(
        at, actor, sameNote != null ? sameNote.toNotes() : requireNonNull(notes), workbook);
  }
}
