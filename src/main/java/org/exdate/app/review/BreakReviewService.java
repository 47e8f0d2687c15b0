package org.exdate.app.review;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Clock;
import java.time.LocalDate;
import java.util.AbstractList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.exdate.app.settings.Settings;
import org.exdate.domain.breaks.BreakFilter;
import org.exdate.domain.breaks.BreakStatus;
import org.exdate.domain.breaks.BreakView;
import org.exdate.domain.breaks.Note;
import org.exdate.domain.decision.Actor;
import org.exdate.store.archive.Archive;
import org.exdate.store.archive.Journal;
import org.exdate.store.archive.JournalEvent;
import org.exdate.store.archive.JournalView;
import org.exdate.store.archive.LockedJournal;
import org.exdate.support.error.RefusedException;
import org.exdate.support.error.WrongUseException;
import org.exdate.support.io.Home;
import org.exdate.support.program.ProgressListener;
import org.jspecify.annotations.Nullable;

/**
 * What people do with breaks: list them, note on them, and approve proposals. It needs neither the
 * home's lock nor the database, so it works beside a run. A decision is one line of the journal,
 * whose rules are checked under the journal's lock.
 */
public final class BreakReviewService {
  private final Settings settings;
  private final Journal journal;
  private final Clock clock;
  private final WorkbookNotes workbooks;

  public BreakReviewService(Home home, Settings settings, Clock clock, ProgressListener listener) {
    this.settings = settings;
    this.clock = clock;
    journal = new Journal(new Archive(home));
    workbooks = new WorkbookNotes(home, settings, journal, clock, listener);
  }

  public Revision revision() throws IOException {
    return new Revision(journal.readSound().lines().size());
  }

  public Optional<LocalDate> lastDay() throws IOException {
    return finder(journal.readSound()).lastDay();
  }

  /** The breaks of a day's last run, which may be too many to hold. Close the stream. */
  public Stream<BreakView> breaks(LocalDate day, BreakFilter filter) throws IOException {
    return finder(journal.readSound()).breaks(day, filter);
  }

  public BreakHistory history(String id) throws IOException {
    return finder(journal.readSound()).select(BreakSelection.of(id)).get(0);
  }

  /**
   * Notes on all of the breaks or on none, and returns them as they then stand.
   *
   * @param seen if given, it is refused where a break has changed since
   */
  public List<BreakHistory> note(
      BreakSelection selection, NoteRequest request, Actor by, @Nullable Revision seen)
      throws IOException {
    if (request.owner() == null && request.status() == null && !request.hasText()) {
      throw new WrongUseException("nothing to note: give an owner, a status or a text");
    }
    BreakStatus status =
        request.status() == BreakStatus.ACCEPTED && settings.controls().fourEyes()
            ? BreakStatus.PROPOSED
            : request.status();
    if (status == BreakStatus.PROPOSED) {
      FourEyes.requireName(by, "a proposal");
      if (!request.hasText()) {
        throw new RefusedException(
            RefusedException.Rule.NEEDS_TEXT,
            "four-eyes: an acceptance needs a text that says why; give it with --text");
      }
    }
    return decide(
        selection,
        seen,
        breaks ->
            new JournalEvent.NotesGiven(
                clock.instant(), by, notes(breaks, request.owner(), status, request.text()), null));
  }

  /**
   * Approves all of the proposals or none, and returns the breaks as they then stand. A filter
   * selects among those that are proposed.
   *
   * @param seen if given, it is refused where a break has changed since
   */
  public List<BreakHistory> approve(
      BreakSelection selection, String text, Actor by, @Nullable Revision seen) throws IOException {
    FourEyes.requireName(by, "an approval");
    BreakSelection proposed =
        selection instanceof BreakSelection.Matching matching
            ? new BreakSelection.Matching(
                matching.day(), matching.filter().withStatus(BreakStatus.PROPOSED))
            : selection;
    return decide(
        proposed,
        seen,
        breaks -> {
          breaks.forEach(one -> FourEyes.requireMayApprove(one, by, text));
          return new JournalEvent.ProposalsApproved(
              clock.instant(),
              by,
              notes(breaks, null, BreakStatus.ACCEPTED, text.isBlank() ? null : text));
        });
  }

  /** Returns on how many breaks the workbook had something new. */
  public int takeIn(Path workbook, String by) throws IOException {
    return workbooks.takeIn(workbook, by);
  }

  private List<BreakHistory> decide(
      BreakSelection selection,
      @Nullable Revision seen,
      Function<List<BreakHistory>, JournalEvent> decision)
      throws IOException {
    // What was saved in a workbook came first, and must not overrule this later.
    workbooks.takeInRecent();
    // The search may be long, so it is made under the lock only if the journal has grown meanwhile.
    JournalView before = journal.readSound();
    List<BreakHistory> breaks = finder(before).select(selection);
    BreakFinder after;
    try (LockedJournal locked = journal.lock(settings.database())) {
      JournalView now = locked.read();
      if (now.lines().size() != before.lines().size()) {
        breaks = finder(now).select(selection);
      }
      if (seen != null) {
        finder(now).requireUnchanged(breaks, selection, seen);
      }
      locked.append(decision.apply(breaks));
      after = finder(locked.read());
    }
    List<BreakHistory> decided = breaks;
    // Most callers only count them.
    return new AbstractList<>() {
      @Override
      public BreakHistory get(int index) {
        return after.history(decided.get(index).id(), decided.get(index).last());
      }

      @Override
      public int size() {
        return decided.size();
      }
    };
  }

  private static List<Note> notes(
      List<BreakHistory> breaks,
      @Nullable String owner,
      @Nullable BreakStatus status,
      @Nullable String text) {
    return breaks.stream()
        .map(one -> new Note(one.id(), one.state(), owner, status, text))
        .toList();
  }

  private BreakFinder finder(JournalView view) {
    return new BreakFinder(journal.archive(), view, settings);
  }
}
