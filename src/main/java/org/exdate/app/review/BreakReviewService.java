package org.exdate.app.review;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Clock;
import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.exdate.app.publish.DayFolder;
import org.exdate.app.settings.Settings;
import org.exdate.domain.breaks.BreakStatus;
import org.exdate.domain.breaks.BreakView;
import org.exdate.domain.breaks.Note;
import org.exdate.domain.decision.Actor;
import org.exdate.domain.result.Totals;
import org.exdate.store.archive.Archive;
import org.exdate.store.archive.Journal;
import org.exdate.store.archive.JournalEvent;
import org.exdate.store.archive.JournalView;
import org.exdate.store.archive.LockedJournal;
import org.exdate.store.archive.Manifest;
import org.exdate.support.error.CannotFinishException;
import org.exdate.support.error.NotFoundException;
import org.exdate.support.error.RefusedException;
import org.exdate.support.io.Home;
import org.exdate.support.program.ProgressListener;
import org.jspecify.annotations.Nullable;

/**
 * What people do with breaks: list them, note on them, and sign a day off. It needs neither the
 * home's lock nor the database, so it works beside a run.
 */
public final class BreakReviewService {
  private final Home home;
  private final Settings settings;
  private final Journal journal;
  private final Archive archive;
  private final Clock clock;
  private final WorkbookNotes workbooks;

  public BreakReviewService(Home home, Settings settings, Clock clock, ProgressListener listener) {
    this.home = home;
    this.settings = settings;
    this.clock = clock;
    archive = new Archive(home);
    journal = new Journal(archive);
    workbooks = new WorkbookNotes(home, settings, journal, clock, listener);
  }

  public Optional<LocalDate> lastDay() throws IOException {
    return journal.readSound().days().descendingSet().stream().findFirst();
  }

  /** The breaks of a day's last run, which may be too many to hold. Close the stream. */
  public Stream<BreakView> breaks(LocalDate day) throws IOException {
    JournalView now = journal.readSound();
    return archive
        .breaks(lastRun(now, day))
        .map(new BreakViews(now, settings.calendars().home(), day)::of);
  }

  public BreakHistory history(String typedId) throws IOException {
    String id = typedId.strip().toUpperCase(Locale.ROOT);
    JournalView now = journal.readSound();
    var history =
        new BreakHistory(id, LastOccurrences.find(archive, now, Set.of(id)).get(id), now.notes(id));
    if (history.last() == null && history.notes().isEmpty()) {
      throw new NotFoundException(
          "no exception has the id \""
              + typedId
              + "\"; \"exdate breaks list\" shows the open ones");
    }
    return history;
  }

  public BreakHistory note(
      String id,
      @Nullable String owner,
      @Nullable BreakStatus status,
      @Nullable String text,
      Actor by)
      throws IOException {
    BreakHistory before = history(id);
    // What was saved in a workbook came first, and must not overrule this note later.
    workbooks.takeInRecent();
    var note = new Note(before.id(), before.state(), owner, status, text);
    try (LockedJournal locked = journal.lock(settings.database())) {
      locked.append(new JournalEvent.NotesGiven(clock.instant(), by, List.of(note), null));
      return new BreakHistory(before.id(), before.last(), locked.read().notes(before.id()));
    }
  }

  /** Returns on how many breaks the workbook had something new. */
  public int takeIn(Path workbook, String by) throws IOException {
    return workbooks.takeIn(workbook, by);
  }

  /** The run that a sign-off covers. */
  public record SignedRun(String id, Totals totals) {}

  /**
   * Signs the day's last result. No run can be recorded between the checks and the signing.
   *
   * @param reviewed how the digest that was reviewed starts; empty for whichever is the last
   */
  public SignedRun signOff(LocalDate day, String reviewed, Actor by, String comment)
      throws IOException {
    try (LockedJournal locked = journal.lock(settings.database())) {
      Manifest run = lastRun(locked.read(), day);
      String digest = run.totals().digest();
      if (!digest.startsWith(reviewed)) {
        throw new RefusedException(
            "--digest %s: the last run of %s, %s, has the digest %s; review that one"
                .formatted(reviewed, day, run.run(), digest));
      }
      var folder = new DayFolder(home, day);
      if ((folder.output().hasDraft() || folder.exists()) && !folder.shows(run.run())) {
        throw new CannotFinishException(
            "output/"
                + day
                + " does not show the day's last run, "
                + run.run()
                + "; wait if it is under way, or else run the day again, and review that");
      }
      locked.append(
          new JournalEvent.DaySigned(clock.instant(), by, day, run.run(), digest, comment));
      return new SignedRun(run.run(), run.totals());
    }
  }

  private Manifest lastRun(JournalView now, LocalDate day) throws IOException {
    return archive.manifest(
        now.lastRun(day)
            .orElseThrow(
                () -> new NotFoundException("--date " + day + ": that day has not been run")));
  }
}
