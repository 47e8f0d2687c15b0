package org.exdate.app.review;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.Clock;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.exdate.app.publish.DayFolder;
import org.exdate.app.settings.Settings;
import org.exdate.domain.breaks.BreakStatus;
import org.exdate.domain.breaks.LastOccurrence;
import org.exdate.domain.breaks.Note;
import org.exdate.domain.breaks.TrackedBreak;
import org.exdate.domain.decision.Acceptance;
import org.exdate.domain.decision.Actor;
import org.exdate.domain.decision.AuthoredNote;
import org.exdate.domain.decision.Controls;
import org.exdate.report.edits.WorkbookAuthor;
import org.exdate.report.edits.WorkbookEdits;
import org.exdate.store.archive.Archive;
import org.exdate.store.archive.Journal;
import org.exdate.store.archive.JournalEvent;
import org.exdate.store.archive.JournalView;
import org.exdate.store.archive.LockedJournal;
import org.exdate.store.archive.RunRef;
import org.exdate.support.error.RefusedException;
import org.exdate.support.error.WrongUseException;
import org.exdate.support.io.Disk;
import org.exdate.support.io.Home;
import org.exdate.support.io.Sha256;
import org.exdate.support.program.ProgressListener;
import org.exdate.support.text.EnglishText;
import org.jspecify.annotations.Nullable;

/** Takes in what analysts typed into a workbook. */
public final class WorkbookNotes {
  /** People go on typing into a workbook after the next day's has come. */
  private static final int RECENT_DAYS = 20;

  private final Home home;
  private final Settings settings;
  private final Journal journal;
  private final Archive archive;
  private final Clock clock;
  private final ProgressListener listener;

  public WorkbookNotes(
      Home home, Settings settings, Journal journal, Clock clock, ProgressListener listener) {
    this.home = home;
    this.settings = settings;
    this.journal = journal;
    this.clock = clock;
    this.listener = listener;
    archive = journal.archive();
  }

  /** Takes all of it or none, and returns on how many breaks it had something new. */
  int takeIn(Path workbook, String by) throws IOException {
    String name = home.name(workbook);
    // It is read from the archived copy, which nobody can save over meanwhile.
    String sha256;
    try (LockedJournal locked = journal.lock(settings.database())) {
      sha256 = locked.archive(workbook);
    }
    JournalView before = journal.readSound();
    if (wasTakenIn(before, sha256)) {
      return 0;
    }
    WorkbookEdits typed = WorkbookEdits.read(archive.path(sha256), name);
    JournalEvent.RunRecorded written =
        before
            .events(JournalEvent.RunRecorded.class)
            .filter(recorded -> recorded.run().id().equals(typed.run()))
            .findFirst()
            .orElseThrow(
                () ->
                    new WrongUseException(
                        name + ": it is from run " + typed.run() + ", which this home never made"));
    if (!typed.edits().isEmpty()) {
      requireKnownIds(typed, written.run(), name);
    }
    Map<String, LastOccurrence> accepted =
        LastOccurrences.find(
            archive,
            before,
            typed.edits().stream()
                .map(WorkbookEdits.Edit::note)
                .filter(WorkbookNotes::accepts)
                .map(Note::id)
                .collect(Collectors.toSet()));

    List<Note> notes;
    var surprises = new ArrayList<String>();
    var actor = new Actor(by, Actor.Via.WORKBOOK);
    try (LockedJournal locked = journal.lock(settings.database())) {
      JournalView now = locked.read();
      // Another process may have taken it in while it was being read.
      if (wasTakenIn(now, sha256)) {
        return 0;
      }
      notes = new ArrayList<>();
      for (WorkbookEdits.Edit edit : newEdits(typed, now)) {
        Note note = underControls(edit, actor, now, name, surprises);
        notes.add(note);
        surprises(note, written.at(), now, accepted.get(note.id())).forEach(surprises::add);
      }
      locked.append(
          new JournalEvent.NotesGiven(
              clock.instant(),
              actor,
              notes,
              new JournalEvent.ReturnedWorkbook(typed.run(), name, sha256)));
    }
    surprises.forEach(surprise -> listener.tell(name + ": " + surprise));
    return notes.size();
  }

  private static boolean wasTakenIn(JournalView journal, String sha256) {
    return journal
        .events(JournalEvent.NotesGiven.class)
        .anyMatch(given -> given.workbook() != null && given.workbook().sha256().equals(sha256));
  }

  private static boolean accepts(Note note) {
    return note.status() != null && note.status().accepts();
  }

  /** Under four-eyes a workbook can only propose, and leaves alone an acceptance that stands. */
  private Note underControls(
      WorkbookEdits.Edit edit, Actor by, JournalView now, String name, List<String> remarks) {
    Note typed = edit.note();
    if (!accepts(typed)
        || (typed.status() == BreakStatus.ACCEPTED && !settings.controls().fourEyes())) {
      return typed;
    }
    FourEyes.requireName(by, "a proposal");
    List<AuthoredNote> earlier = now.notes(typed.id());
    Optional<Acceptance> standing = Acceptance.standing(earlier, typed.state());
    if (standing.isPresent()) {
      if (standing.get().approval() == null) {
        remarks.add(
            "%s: it is proposed already, and a workbook cannot approve; anyone but %s may use \"exdate breaks approve\"."
                .formatted(typed.id(), Actor.names(standing.get().proposers())));
      }
      return new Note(typed.id(), typed.state(), typed.owner(), null, typed.text());
    }
    if (typed.text() == null
        && BreakViews.review(earlier, typed.state(), Controls.NONE).note().isEmpty()) {
      throw new RefusedException(
          RefusedException.Rule.NEEDS_TEXT,
          "%s, %s: four-eyes: an acceptance needs a text that says why; type it under Note"
              .formatted(name, edit.cell()));
    }
    return new Note(typed.id(), typed.state(), typed.owner(), BreakStatus.PROPOSED, typed.text());
  }

  private static List<WorkbookEdits.Edit> newEdits(WorkbookEdits typed, JournalView journal) {
    Map<String, List<Note>> earlier =
        journal
            .events(JournalEvent.NotesGiven.class)
            .filter(given -> given.workbook() != null && given.workbook().run().equals(typed.run()))
            .flatMap(given -> given.notes().stream())
            .collect(Collectors.groupingBy(Note::id));
    return typed.edits().stream()
        .flatMap(
            edit ->
                whatIsNew(edit.note(), earlier.getOrDefault(edit.note().id(), List.of()))
                    .map(note -> new WorkbookEdits.Edit(edit.cell(), note))
                    .stream())
        .toList();
  }

  /** Takes in the workbooks of the last days run that people have saved since, oldest first. */
  void takeInRecent() throws IOException {
    JournalView now = journal.readSound();
    List<LocalDate> days = List.copyOf(now.days());
    for (LocalDate date : days.subList(Math.max(0, days.size() - RECENT_DAYS), days.size())) {
      var day = new DayFolder(home, date);
      List<JournalEvent.RunRecorded> runs = now.runs(date);
      // A run writes its workbook before it is recorded, so an older file has not been saved since.
      if (Files.isReadable(day.workbook())
          && !Files.getLastModifiedTime(day.workbook())
              .toInstant()
              .isBefore(runs.get(runs.size() - 1).at())) {
        takeInSaved(day);
      }
    }
  }

  /** Takes in the recent workbooks, and this day's whatever its time says. */
  public void takeInOrKeepAside(DayFolder day) throws IOException {
    takeInRecent();
    takeInSaved(day);
  }

  /** A workbook that is refused is copied aside, so that no run overwrites what it holds. */
  private void takeInSaved(DayFolder day) throws IOException {
    String sha256 = day.savedWorkbook().orElse(null);
    if (sha256 == null || wasTakenIn(journal.readSound(), sha256)) {
      return;
    }
    Path aside =
        day.workbook().resolveSibling("exceptions.kept-" + sha256.substring(0, 8) + ".xlsx");
    if (Files.exists(aside) && Sha256.of(aside).equals(sha256)) {
      return;
    }
    try {
      int count = takeIn(day.workbook(), WorkbookAuthor.of(day.workbook()));
      listener.tell(
          "Took in notes on %s from %s. The whole file is kept as %s."
              .formatted(
                  EnglishText.count(count, "exception"),
                  home.name(day.workbook()),
                  home.name(archive.path(sha256))));
    } catch (WrongUseException refused) {
      Files.copy(day.workbook(), aside, StandardCopyOption.REPLACE_EXISTING);
      Disk.sync(aside);
      listener.tell(
          "%s\nNothing in it was taken in. It is kept as %s; correct it, then use \"exdate breaks import\"."
              .formatted(refused.getMessage(), home.name(aside)));
    }
  }

  /** What happened to a break since its workbook was written, which the typist could not see. */
  private static Stream<String> surprises(
      Note typed, Instant written, JournalView journal, @Nullable LastOccurrence occurrence) {
    List<Note> since =
        journal.notes(typed.id()).stream()
            .filter(given -> !given.at().isBefore(written))
            .map(AuthoredNote::note)
            .toList();
    Optional<String> lapsed =
        Optional.ofNullable(occurrence)
            .filter(last -> accepts(typed))
            .filter(last -> !last.tracked().state().equals(typed.state()))
            .map(last -> "it had changed by " + last.day() + ", so the acceptance has lapsed");
    return Stream.of(
            replaced("owner", typed.owner(), last(since, Note::owner)),
            replaced("status", typed.status(), last(since, Note::status)),
            lapsed)
        .flatMap(Optional::stream)
        .map(what -> typed.id() + ": " + what + ".");
  }

  private static <T> Optional<String> replaced(String field, @Nullable T typed, Optional<T> given) {
    return given
        .filter(old -> typed != null && !old.equals(typed))
        .map(
            old -> "the " + field + " \"" + typed + "\" replaces \"" + old + "\", given meanwhile");
  }

  private void requireKnownIds(WorkbookEdits typed, RunRef run, String name) throws IOException {
    Set<String> ids;
    try (Stream<TrackedBreak> breaks = archive.breaks(archive.manifest(run))) {
      ids = breaks.map(TrackedBreak::id).collect(Collectors.toSet());
    }
    for (WorkbookEdits.Edit edit : typed.edits()) {
      if (!ids.contains(edit.note().id())) {
        throw new WrongUseException(
            name
                + ", "
                + edit.cell()
                + ": run "
                + run.id()
                + " has no exception "
                + edit.note().id());
      }
    }
  }

  /**
   * A workbook that comes back a second time still shows its first edits. They must not undo what
   * was said since.
   */
  private static Optional<Note> whatIsNew(Note typed, List<Note> earlier) {
    String owner = unlessLast(typed.owner(), earlier, Note::owner);
    // What was typed as accepted may have been recorded as proposed.
    BreakStatus status =
        accepts(typed) && last(earlier, Note::status).filter(BreakStatus::accepts).isPresent()
            ? null
            : unlessLast(typed.status(), earlier, Note::status);
    String text = unlessLast(typed.text(), earlier, Note::text);
    return owner == null && status == null && text == null
        ? Optional.empty()
        : Optional.of(new Note(typed.id(), typed.state(), owner, status, text));
  }

  private static <T> @Nullable T unlessLast(
      @Nullable T typed, List<Note> earlier, Function<Note, @Nullable T> field) {
    return last(earlier, field).filter(last -> last.equals(typed)).isPresent() ? null : typed;
  }

  private static <T> Optional<T> last(List<Note> notes, Function<Note, @Nullable T> field) {
    return notes.stream().map(field).filter(Objects::nonNull).reduce((first, second) -> second);
  }
}
