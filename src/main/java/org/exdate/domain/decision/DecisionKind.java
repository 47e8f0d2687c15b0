package org.exdate.domain.decision;

import org.exdate.domain.breaks.BreakStatus;
import org.exdate.domain.breaks.Note;

/** What a person decided. */
public enum DecisionKind {
  NOTED,
  PROPOSED,
  /** A second person agreed to a proposal. */
  APPROVED,
  /** One person accepted a break alone. */
  ACCEPTED,
  SIGNED,
  NOTICE_APPROVED;

  /** Of a note that is no approval. */
  public static DecisionKind of(Note note) {
    return note.status() == BreakStatus.ACCEPTED
        ? ACCEPTED
        : note.status() == BreakStatus.PROPOSED ? PROPOSED : NOTED;
  }
}
