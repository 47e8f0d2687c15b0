package org.exdate.app.review;

import java.time.LocalDate;
import java.util.AbstractList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.exdate.domain.breaks.BreakStatus;
import org.exdate.domain.breaks.BreakView;
import org.exdate.domain.breaks.ReviewState;
import org.exdate.domain.breaks.TrackedBreak;
import org.exdate.domain.calendar.BusinessCalendar;
import org.exdate.domain.decision.Acceptance;
import org.exdate.domain.decision.AuthoredNote;
import org.exdate.domain.decision.Controls;
import org.exdate.store.archive.JournalView;

/** Gives breaks their ages on one day, and what people have said about them. */
public final class BreakViews {
  private final JournalView journal;
  private final BusinessCalendar calendar;
  private final LocalDate day;
  private final Controls controls;
  private final Map<LocalDate, Integer> ages = new ConcurrentHashMap<>();

  /** Shows each status as it was recorded. */
  public BreakViews(JournalView journal, BusinessCalendar calendar, LocalDate day) {
    this(journal, calendar, day, Controls.NONE);
  }

  public BreakViews(
      JournalView journal, BusinessCalendar calendar, LocalDate day, Controls controls) {
    this.controls = controls;
    this.journal = journal;
    this.calendar = calendar;
    this.day = day;
  }

  public BreakView of(TrackedBreak tracked) {
    return new BreakView(
        tracked,
        ages.computeIfAbsent(tracked.firstSeen(), first -> calendar.between(first, day)),
        review(journal.notes(tracked), tracked.state(), controls));
  }

  /** The list holds no row: it makes each one when asked. */
  public List<BreakView> of(List<TrackedBreak> breaks) {
    return new AbstractList<>() {
      @Override
      public BreakView get(int index) {
        return of(breaks.get(index));
      }

      @Override
      public int size() {
        return breaks.size();
      }
    };
  }

  /** Under four-eyes, what one person accepted while it was off is only a proposal. */
  static ReviewState review(List<AuthoredNote> notes, String state, Controls controls) {
    if (notes.isEmpty()) {
      return ReviewState.NONE;
    }
    ReviewState given = ReviewState.of(notes.stream().map(AuthoredNote::note).toList(), state);
    return controls.fourEyes()
            && Acceptance.standing(notes, state).filter(one -> one.approval() == null).isPresent()
        ? new ReviewState(BreakStatus.PROPOSED, given.owner(), given.note())
        : given;
  }
}
