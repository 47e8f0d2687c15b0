package org.exdate.app.review;

import java.util.List;
import java.util.Optional;
import org.exdate.domain.breaks.LastOccurrence;
import org.exdate.domain.breaks.ReviewState;
import org.exdate.domain.decision.Acceptance;
import org.exdate.domain.decision.AuthoredNote;
import org.exdate.domain.decision.Controls;
import org.exdate.store.archive.JournalView;
import org.jspecify.annotations.Nullable;

/**
 * All that was said about a break, and where that leaves it.
 *
 * @param last null if a rerun showed that it was never open
 */
public record BreakHistory(
    String id, @Nullable LastOccurrence last, List<AuthoredNote> notes, ReviewState review) {
  static BreakHistory of(
      String id, @Nullable LastOccurrence last, JournalView journal, Controls controls) {
    List<AuthoredNote> notes = last == null ? journal.notes(id) : journal.notes(last.tracked());
    return new BreakHistory(id, last, notes, BreakViews.review(notes, stateOf(last), controls));
  }

  /** The break's {@link TrackedBreak#state} on its last day. */
  String state() {
    return stateOf(last);
  }

  public Optional<Acceptance> acceptance() {
    return Acceptance.standing(notes, state());
  }

  private static String stateOf(@Nullable LastOccurrence last) {
    return last == null ? "" : last.tracked().state();
  }
}
