package org.exdate.app.review;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.exdate.app.HomeContext;
import org.exdate.app.publish.DayFolder;
import org.exdate.domain.breaks.BreakStatus;
import org.exdate.domain.breaks.Note;
import org.exdate.domain.breaks.TrackedBreak;
import org.exdate.report.edits.WorkbookEdits;
import org.exdate.store.index.BreakRepository;
import org.exdate.store.index.RecordedRun;
import org.exdate.support.error.WrongUseException;
import org.exdate.support.io.Disk;
import org.exdate.support.io.Sha256;
import org.jspecify.annotations.Nullable;

/** Takes in what analysts typed into a workbook. */
public final class WorkbookNotes {
  /** People go on typing into a workbook after the next day's has come. */
  private static final int RECENT_DAYS = 20;

  private final HomeContext context;

  public WorkbookNotes(HomeContext context) {
    this.context = context;
  }

  /** Takes all of it or none, and returns on how many breaks it had something new. */
  int takeIn(Path workbook, String by) throws IOException {
    String name = context.home().name(workbook);
    // Read from the archived copy, which nobody can save over meanwhile.
    String sha256 = context.archive().put(workbook);
    if (context.store().breaks().hasTakenIn(sha256)) {
      return 0;
    }
    WorkbookEdits typed = WorkbookEdits.read(context.archive().path(sha256), name);
    RecordedRun run =
        context
            .store()
            .runs()
            .find(typed.run())
            .orElseThrow(
                () ->
                    new WrongUseException(
                        name + ": it is from run " + typed.run() + ", which this home never made"));
    if (!typed.edits().isEmpty()) {
      requireKnownIds(typed, run, name);
    }
    Map<String, List<Note>> earlier =
        context.store().breaks().notesFromWorkbookOf(run.id()).stream()
            .collect(Collectors.groupingBy(Note::id));
    List<Note> notes =
        typed.edits().stream()
            .flatMap(
                edit ->
                    whatIsNew(edit.note(), earlier.getOrDefault(edit.note().id(), List.of()))
                        .stream())
            .toList();
    List<String> surprises = notes.stream().flatMap(note -> surprises(note, run)).toList();
    context.store().recordWorkbook(run.id(), name, sha256, notes, by, context.now());
    surprises.forEach(surprise -> context.voice().tell(name + ": " + surprise));
    return notes.size();
  }

  /** Takes in the workbooks of the last days run that people have saved since, oldest first. */
  void takeInRecent() throws IOException {
    List<RecordedRun> runs = List.copyOf(context.store().runs().lastByDay().values());
    for (RecordedRun run : runs.subList(Math.max(0, runs.size() - RECENT_DAYS), runs.size())) {
      var day = new DayFolder(context.home(), run.date());
      // A run writes its workbook before it is recorded, so the time spares reading most of them.
      if (Files.isReadable(day.workbook())
          && !Files.getLastModifiedTime(day.workbook()).toInstant().isBefore(run.at())) {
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
    if (sha256 == null || context.store().breaks().hasTakenIn(sha256)) {
      return;
    }
    Path aside =
        day.workbook().resolveSibling("exceptions.kept-" + sha256.substring(0, 8) + ".xlsx");
    if (Files.exists(aside) && Sha256.of(aside).equals(sha256)) {
      return;
    }
    try {
      int count = takeIn(day.workbook(), HomeContext.user());
      context
          .voice()
          .tell(
              "Took in notes on %s from %s. The whole file is kept as %s."
                  .formatted(
                      count + (count == 1 ? " exception" : " exceptions"),
                      context.home().name(day.workbook()),
                      context.home().name(context.archive().path(sha256))));
    } catch (WrongUseException refused) {
      Files.copy(day.workbook(), aside, StandardCopyOption.REPLACE_EXISTING);
      Disk.sync(aside);
      context
          .voice()
          .tell(
              "%s\nNothing in it was taken in. It is kept as %s; correct it, then use \"exdate breaks import\"."
                  .formatted(refused.getMessage(), context.home().name(aside)));
    }
  }

  /** What happened to a break since its workbook was written, which the typist could not see. */
  private Stream<String> surprises(Note typed, RecordedRun written) {
    BreakRepository breaks = context.store().breaks();
    List<Note> since =
        breaks.remarks(typed.id()).stream()
            .filter(remark -> !remark.at().isBefore(written.at()))
            .map(BreakRepository.AuthoredNote::note)
            .toList();
    Optional<String> lapsed =
        Optional.of(typed)
            .filter(note -> note.status() == BreakStatus.ACCEPTED)
            .flatMap(note -> breaks.find(note.id()))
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

  private void requireKnownIds(WorkbookEdits typed, RecordedRun run, String name)
      throws IOException {
    Set<String> ids;
    try (Stream<TrackedBreak> breaks =
        context.archive().breaks(context.archive().manifest(run.ref()))) {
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
    BreakStatus status = unlessLast(typed.status(), earlier, Note::status);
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
