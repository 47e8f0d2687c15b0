package org.exdate.job;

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
import org.exdate.carry.Note;
import org.exdate.carry.Status;
import org.exdate.carry.Tracked;
import org.exdate.disk.Disk;
import org.exdate.disk.Sha256;
import org.exdate.problem.WrongUseException;
import org.exdate.report.WorkbookEdits;
import org.exdate.store.Run;
import org.jspecify.annotations.Nullable;

/** Takes in what analysts typed into a workbook. */
final class WorkbookNotes {
  private final Office office;

  WorkbookNotes(Office office) {
    this.office = office;
  }

  /** Takes all of it or none, and returns on how many breaks it had something new. */
  int takeIn(Path workbook, String by) throws IOException {
    String name = office.home().name(workbook);
    // Read from the archived copy, which nobody can save over meanwhile.
    String sha256 = office.archive().put(workbook);
    if (office.store().breaks().hasTakenIn(sha256)) {
      return 0;
    }
    WorkbookEdits typed = WorkbookEdits.read(office.archive().path(sha256), name);
    Run run =
        office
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
        office.store().breaks().notesFromWorkbookOf(run.id()).stream()
            .collect(Collectors.groupingBy(Note::id));
    List<Note> notes =
        typed.edits().stream()
            .flatMap(
                edit ->
                    whatIsNew(edit.note(), earlier.getOrDefault(edit.note().id(), List.of()))
                        .stream())
            .toList();
    office.store().recordWorkbook(run.id(), name, sha256, notes, by, office.now());
    return notes.size();
  }

  /**
   * Takes in a day's own workbook. One that is refused is copied aside, so that no run overwrites
   * what it holds.
   */
  void takeInOrKeepAside(DayFolder day) throws IOException {
    Optional<String> saved = day.savedWorkbook();
    if (saved.isEmpty()) {
      return;
    }
    Path aside =
        day.workbook().resolveSibling("exceptions.kept-" + saved.get().substring(0, 8) + ".xlsx");
    if (Files.exists(aside) && Sha256.of(aside).equals(saved.get())) {
      return;
    }
    try {
      int count = takeIn(day.workbook(), Office.user());
      if (count > 0) {
        office
            .voice()
            .tell(
                "Took in notes on "
                    + count
                    + " exception(s) from "
                    + office.home().name(day.workbook())
                    + ".");
      }
    } catch (WrongUseException refused) {
      Files.copy(day.workbook(), aside, StandardCopyOption.REPLACE_EXISTING);
      Disk.sync(aside);
      office
          .voice()
          .tell(
              refused.getMessage()
                  + "\nNothing in it was taken in. It is kept as "
                  + office.home().name(aside)
                  + "; correct it, then use \"exdate breaks import\".");
    }
  }

  private void requireKnownIds(WorkbookEdits typed, Run run, String name) throws IOException {
    Set<String> ids;
    try (Stream<Tracked> breaks = office.archive().breaks(office.archive().manifest(run.ref()))) {
      ids = breaks.map(Tracked::id).collect(Collectors.toSet());
    }
    for (WorkbookEdits.Edit edit : typed.edits()) {
      if (!ids.contains(edit.note().id())) {
        throw new WrongUseException(
            name
                + ": "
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
    Status status = unlessLast(typed.status(), earlier, Note::status);
    String text = unlessLast(typed.text(), earlier, Note::text);
    return owner == null && status == null && text == null
        ? Optional.empty()
        : Optional.of(new Note(typed.id(), typed.state(), owner, status, text));
  }

  private static <T> @Nullable T unlessLast(
      @Nullable T typed, List<Note> earlier, Function<Note, @Nullable T> field) {
    return earlier.stream()
            .map(field)
            .filter(Objects::nonNull)
            .reduce((first, second) -> second)
            .filter(last -> last.equals(typed))
            .isPresent()
        ? null
        : typed;
  }
}
