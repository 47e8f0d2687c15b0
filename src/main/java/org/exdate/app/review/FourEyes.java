package org.exdate.app.review;

import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;
import org.exdate.domain.breaks.BreakStatus;
import org.exdate.domain.breaks.TrackedBreak;
import org.exdate.domain.decision.Acceptance;
import org.exdate.domain.decision.Actor;
import org.exdate.domain.decision.AuthoredNote;
import org.exdate.store.archive.Archive;
import org.exdate.store.archive.JournalView;
import org.exdate.store.archive.Manifest;
import org.exdate.support.error.RefusedException;

/** The rules that keep a maker and a checker apart. */
final class FourEyes {
  private FourEyes() {}

  static void requireName(Actor by, String decision) {
    if (by.person().isEmpty()) {
      throw new RefusedException(
          RefusedException.Rule.NEEDS_NAME,
          "--by is empty: " + decision + " needs a person's name");
    }
  }

  static void requireMayApprove(BreakHistory one, Actor by, String text) {
    Acceptance proposal =
        one.acceptance()
            .filter(any -> one.review().status() == BreakStatus.PROPOSED)
            .orElseThrow(() -> nothingToApprove(one));
    if (by.isAmong(proposal.proposers())) {
      throw new RefusedException(
          RefusedException.Rule.NEEDS_ANOTHER_PERSON,
          "four-eyes: %s %s %s, and cannot approve it; anyone but %s may"
              .formatted(
                  by.name(),
                  proposal.isOnlyTyped() ? "may have saved the workbook that proposed" : "proposed",
                  one.id(),
                  Actor.names(proposal.proposers())));
    }
    // The console's names are proved, and a workbook must not be a way round them.
    if (by.via() == Actor.Via.CONSOLE && proposal.isOnlyTyped()) {
      throw new RefusedException(
          RefusedException.Rule.NEEDS_ANOTHER_PERSON,
          "four-eyes: %s was proposed in a workbook, which does not show who typed it; someone must propose it in their own name, and then another may approve"
              .formatted(one.id()));
    }
    if (one.review().note().isEmpty() && text.isBlank()) {
      throw new RefusedException(
          RefusedException.Rule.NEEDS_TEXT,
          "four-eyes: an acceptance needs a text, and "
              + one.id()
              + " has none; give it with --text");
    }
  }

  private static RefusedException nothingToApprove(BreakHistory one) {
    boolean lapsed =
        one.notes().stream()
            .map(AuthoredNote::note)
            .filter(note -> note.status() != null)
            .reduce((earlier, later) -> later)
            .filter(last -> last.status() == BreakStatus.PROPOSED)
            .isPresent();
    return new RefusedException(
        RefusedException.Rule.NOTHING_TO_APPROVE,
        lapsed
            ? one.id()
                + " has changed since it was proposed, so the proposal has lapsed; anyone may propose it again"
            : one.id() + " is " + one.review().status() + ", so there is no proposal to approve");
  }

  /** The breaks of a run on which an acceptance of this person's stands, approved or not. */
  static List<String> proposedBy(Actor person, Manifest run, Archive archive, JournalView journal)
      throws IOException {
    try (Stream<TrackedBreak> breaks = archive.breaks(run)) {
      return breaks
          .filter(
              one ->
                  Acceptance.standing(asItThenWas(one, journal), one.state())
                      .filter(standing -> person.isAmong(standing.proposers()))
                      .isPresent())
          .map(TrackedBreak::id)
          .toList();
    }
  }

  /** What was said of the break after it had changed does not undo an earlier day's acceptance. */
  private static List<AuthoredNote> asItThenWas(TrackedBreak one, JournalView journal) {
    return journal.notes(one).stream()
        .filter(given -> given.note().state().equals(one.state()))
        .toList();
  }
}
