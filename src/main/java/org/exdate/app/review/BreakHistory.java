package org.exdate.app.review;

import java.util.List;
import org.exdate.domain.breaks.LastOccurrence;
import org.exdate.domain.breaks.ReviewState;
import org.exdate.domain.decision.AuthoredNote;
import org.jspecify.annotations.Nullable;

/**
 * All that was said about a break.
 *
 * @param last null if a rerun showed that it was never open
 */
public record BreakHistory(String id, @Nullable LastOccurrence last, List<AuthoredNote> notes) {
  /** The break's {@link TrackedBreak#state} on its last day. */
  String state() {
    return last == null ? "" : last.tracked().state();
  }

  public ReviewState review() {
    return BreakViews.review(notes, state());
  }
}
