package org.exdate.app.review;

import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.exdate.app.HomeContext;
import org.exdate.app.publish.DayFolder;
import org.exdate.domain.breaks.BreakStatus;
import org.exdate.domain.breaks.BreakView;
import org.exdate.domain.breaks.Note;
import org.exdate.domain.breaks.ReviewState;
import org.exdate.domain.calendar.BusinessCalendar;
import org.exdate.domain.result.SignOff;
import org.exdate.store.archive.Manifest;
import org.exdate.store.index.BreakRepository;
import org.exdate.store.index.RecordedRun;
import org.exdate.support.error.CannotFinishException;
import org.exdate.support.error.WrongUseException;
import org.jspecify.annotations.Nullable;

/** What people do with breaks: list them, comment on them, and sign a day off. */
public final class BreakReviewService {
  private final HomeContext context;

  public BreakReviewService(HomeContext context) {
    this.context = context;
  }

  public Optional<LocalDate> lastDay() {
    return Optional.ofNullable(context.store().runs().lastByDay().lastEntry())
        .map(Map.Entry::getKey);
  }

  /** The breaks of a day's last run, which may be too many to hold. Close the stream. */
  public Stream<BreakView> breaks(LocalDate day) throws IOException {
    Manifest manifest = context.archive().manifest(lastRun(day).ref());
    Map<String, List<Note>> notes = context.store().breaks().notes();
    BusinessCalendar calendar = context.settings().calendars().home();
    var ages = new HashMap<LocalDate, Integer>();
    return context
        .archive()
        .breaks(manifest)
        .map(
            one ->
                new BreakView(
                    one,
                    ages.computeIfAbsent(one.firstSeen(), first -> calendar.between(first, day)),
                    ReviewState.of(notes.getOrDefault(one.id(), List.of()), one.state())));
  }

  /**
   * All that was said about a break.
   *
   * @param last the last day on which it was open; null if a rerun showed that it never was
   */
  public record BreakHistory(
      String id,
      BreakRepository.@Nullable LastOccurrence last,
      ReviewState handling,
      List<BreakRepository.AuthoredNote> remarks) {}

  public BreakHistory story(String typedId) {
    String id = typedId.strip().toUpperCase(Locale.ROOT);
    BreakRepository.LastOccurrence last = context.store().breaks().find(id).orElse(null);
    List<BreakRepository.AuthoredNote> remarks = context.store().breaks().remarks(id);
    if (last == null && remarks.isEmpty()) {
      throw new WrongUseException(
          "no exception has the id \""
              + typedId
              + "\"; \"exdate breaks list\" shows the open ones");
    }
    List<Note> notes = remarks.stream().map(BreakRepository.AuthoredNote::note).toList();
    return new BreakHistory(
        id, last, ReviewState.of(notes, last == null ? "" : last.tracked().state()), remarks);
  }

  /** What was saved in a workbook came first, and must not overrule this note later. */
  public BreakHistory note(
      String id,
      @Nullable String owner,
      @Nullable BreakStatus status,
      @Nullable String text,
      String by)
      throws IOException {
    BreakHistory history = story(id);
    BreakRepository.LastOccurrence last = history.last();
    new WorkbookNotes(context).takeInRecent();
    var note =
        new Note(history.id(), last == null ? "" : last.tracked().state(), owner, status, text);
    context.store().recordNote(note, by, context.now());
    return story(id);
  }

  /** Returns on how many breaks the workbook had something new. */
  public int takeIn(Path workbook, String by) throws IOException {
    return new WorkbookNotes(context).takeIn(workbook, by);
  }

  /**
   * Signs the day's last result, and returns it.
   *
   * @param reviewed how the digest that was reviewed starts; empty for whichever is the last
   */
  public RecordedRun signOff(LocalDate day, String reviewed, String by, String comment)
      throws IOException {
    RecordedRun run = lastRun(day);
    if (!run.totals().digest().startsWith(reviewed)) {
      throw new WrongUseException(
          "--digest %s: the last run of %s, %s, has the digest %s; review that one"
              .formatted(reviewed, day, run.id(), run.totals().digest()));
    }
    var folder = new DayFolder(context.home(), day);
    if (folder.exists() && !folder.shows(run)) {
      throw new CannotFinishException(
          "output/"
              + day
              + " does not show the day's last run, "
              + run.id()
              + "; run the day again, and review that");
    }
    context
        .store()
        .recordSignoff(run, new SignOff(day, by, context.now(), run.totals().digest(), comment));
    return run;
  }

  private RecordedRun lastRun(LocalDate day) {
    return Optional.ofNullable(context.store().runs().lastByDay().get(day))
        .orElseThrow(() -> new WrongUseException("--date " + day + ": that day has not been run"));
  }
}
