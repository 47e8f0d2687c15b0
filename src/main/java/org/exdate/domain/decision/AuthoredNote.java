package org.exdate.domain.decision;

import java.time.Instant;
import org.exdate.domain.breaks.Note;

/**
 * A note, with who gave it and when.
 *
 * @param line its line of the journal, from 1
 */
public record AuthoredNote(Note note, Actor actor, Instant at, DecisionKind kind, int line) {
  public AuthoredNote inState(String state) {
    return new AuthoredNote(
        new Note(note.id(), state, note.owner(), note.status(), note.text()),
        actor,
        at,
        kind,
        line);
  }
}
