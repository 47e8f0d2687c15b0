package org.exdate.app.schedule;

/** How the work that was due went, from best to worst. */
public enum PollOutcome {
  /** Everything that was due is done. */
  DONE,
  /** A day finished, but is incomplete. */
  INCOMPLETE,
  /** An audit found a difference or damage. */
  DIFFERENCE,
  /** Something that is due failed, or still waits for its files or for the home. */
  UNFINISHED;

  PollOutcome and(PollOutcome other) {
    return compareTo(other) >= 0 ? this : other;
  }
}
