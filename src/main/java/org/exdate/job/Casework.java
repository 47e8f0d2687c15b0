package org.exdate.job;

import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.exdate.calendar.BusinessCalendar;
import org.exdate.carry.Handling;
import org.exdate.carry.Listed;
import org.exdate.carry.Note;
import org.exdate.carry.Status;
import org.exdate.problem.CannotFinishException;
import org.exdate.problem.WrongUseException;
import org.exdate.report.Signature;
import org.exdate.store.Breaks;
import org.exdate.store.Manifest;
import org.exdate.store.Run;
import org.jspecify.annotations.Nullable;

/** What people do with breaks: list them, comment on them, and sign a day off. */
public final class Casework {
  private final Office office;

  Casework(Office office) {
    this.office = office;
  }

  public Optional<LocalDate> lastDay() {
    return Optional.ofNullable(office.store().runs().lastByDay().lastEntry())
        .map(Map.Entry::getKey);
  }

  /** The breaks of a day's last run, which may be too many to hold. Close the stream. */
  public Stream<Listed> breaks(LocalDate day) throws IOException {
    Manifest manifest = office.archive().manifest(lastRun(day).ref());
    Map<String, List<Note>> notes = office.store().breaks().notes();
    BusinessCalendar calendar = office.settings().calendars().home();
    var ages = new HashMap<LocalDate, Integer>();
    return office
        .archive()
        .breaks(manifest)
        .map(
            one ->
                new Listed(
                    one,
                    ages.computeIfAbsent(one.firstSeen(), first -> calendar.between(first, day)),
                    Handling.of(notes.getOrDefault(one.id(), List.of()), one.state())));
  }

  /**
   * All that was said about a break.
   *
   * @param last the last day on which it was open; null if a rerun showed that it never was
   */
  public record Story(
      String id, Breaks.@Nullable Sighting last, Handling handling, List<Breaks.Remark> remarks) {}

  public Story story(String typedId) {
    String id = typedId.strip().toUpperCase(Locale.ROOT);
    Breaks.Sighting last = office.store().breaks().find(id).orElse(null);
    List<Breaks.Remark> remarks = office.store().breaks().remarks(id);
    if (last == null && remarks.isEmpty()) {
      throw new WrongUseException(
          "no exception has the id \""
              + typedId
              + "\"; \"exdate breaks list\" shows the open ones");
    }
    List<Note> notes = remarks.stream().map(Breaks.Remark::note).toList();
    return new Story(
        id, last, Handling.of(notes, last == null ? "" : last.tracked().state()), remarks);
  }

  /** What was saved in a workbook came first, and must not overrule this note later. */
  public Story note(
      String id, @Nullable String owner, @Nullable Status status, @Nullable String text, String by)
      throws IOException {
    Story story = story(id);
    Breaks.Sighting last = story.last();
    new WorkbookNotes(office).takeInRecent();
    var note =
        new Note(story.id(), last == null ? "" : last.tracked().state(), owner, status, text);
    office.store().recordNote(note, by, office.now());
    return story(id);
  }

  /** Returns on how many breaks the workbook had something new. */
  public int takeIn(Path workbook, String by) throws IOException {
    return new WorkbookNotes(office).takeIn(workbook, by);
  }

  /**
   * Signs the day's last result, and returns it.
   *
   * @param reviewed how the digest that was reviewed starts; empty for whichever is the last
   */
  public Run signOff(LocalDate day, String reviewed, String by, String comment) throws IOException {
    Run run = lastRun(day);
    if (!run.totals().digest().startsWith(reviewed)) {
      throw new WrongUseException(
          "--digest %s: the last run of %s, %s, has the digest %s; review that one"
              .formatted(reviewed, day, run.id(), run.totals().digest()));
    }
    var folder = new DayFolder(office.home(), day);
    if (folder.exists() && !folder.shows(run)) {
      throw new CannotFinishException(
          "output/"
              + day
              + " does not show the day's last run, "
              + run.id()
              + "; run the day again, and review that");
    }
    office
        .store()
        .recordSignoff(run, new Signature(day, by, office.now(), run.totals().digest(), comment));
    return run;
  }

  private Run lastRun(LocalDate day) {
    return Optional.ofNullable(office.store().runs().lastByDay().get(day))
        .orElseThrow(() -> new WrongUseException("--date " + day + ": that day has not been run"));
  }
}
