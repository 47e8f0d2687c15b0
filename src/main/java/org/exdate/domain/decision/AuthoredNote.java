package org.exdate.domain.decision;

import java.time.Instant;
import org.exdate.domain.breaks.Note;

/** A note, with who gave it and when. */
public record AuthoredNote(Note note, Actor actor, Instant at) {}
