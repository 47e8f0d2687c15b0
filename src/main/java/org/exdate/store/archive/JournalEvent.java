package org.exdate.store.archive;

import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import org.exdate.domain.breaks.Note;
import org.exdate.domain.decision.Actor;
import org.exdate.domain.decision.NoticeApproval;
import org.exdate.domain.decision.SignOff;
import org.jspecify.annotations.Nullable;

/** One line of the journal. {@link JournalEntry} is its stored form. */
public sealed interface JournalEvent {
  Instant at();

  Actor actor();

  /** A run exists from the moment that this is in the journal. */
  record RunRecorded(Instant at, Actor actor, RunRef run) implements JournalEvent {}

  /** The result of {@code run}, which had this digest, was reviewed. */
  record DaySigned(
      Instant at, Actor actor, LocalDate date, String run, String digest, String comment)
      implements JournalEvent {
    public SignOff signOff() {
      return new SignOff(date, actor.name(), at, digest, comment);
    }
  }

  /**
   * Notes that count together or not at all.
   *
   * @param workbook where they were typed, if in a workbook
   */
  record NotesGiven(Instant at, Actor actor, List<Note> notes, @Nullable ReturnedWorkbook workbook)
      implements JournalEvent {}

  /**
   * A second person agreed to proposed acceptances, all or none. Each note has the status accepted.
   */
  record ProposalsApproved(Instant at, Actor actor, List<Note> notes) implements JournalEvent {}

  record NoticeApproved(Instant at, Actor actor, NoticeApproval approval) implements JournalEvent {}

  /** Someone put a file in input/. */
  record FileUploaded(Instant at, Actor actor, UploadedFile file) implements JournalEvent {}

  /**
   * This is a stored format.
   *
   * @param name as named from the home
   * @param replaced the SHA-256 of the file that had that name, if one did
   */
  record UploadedFile(String name, String sha256, @Nullable String replaced) {}

  /**
   * {@code run} wrote it, and {@code sha256} is its archived copy as it came back. This is a stored
   * format.
   */
  record ReturnedWorkbook(String run, String file, String sha256) {}
}
