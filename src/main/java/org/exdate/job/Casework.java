package org.exdate.job;

import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.exdate.carry.Listed;
import org.exdate.carry.Note;
import org.exdate.carry.Status;
import org.exdate.explain.Break;
import org.exdate.problem.CannotFinishException;
import org.exdate.problem.WrongUseException;
import org.exdate.report.Signature;
import org.exdate.store.Breaks;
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

  public List<Listed> breaks(LocalDate day, Predicate<Break> wanted) {
    lastRun(day);
    return office.listed(
        office.store().breaks().of(day, tracked -> wanted.test(tracked.found())), day);
  }

  /** A break on the last day that it was open, with all that was said about it. */
  public record Story(LocalDate day, Listed row, List<Breaks.Remark> remarks) {}

  public Story story(String id) {
    Breaks.Sighting last =
        office
            .store()
            .breaks()
            .find(id)
            .orElseThrow(
                () ->
                    new WrongUseException(
                        "no exception has the id \""
                            + id
                            + "\"; \"exdate breaks list\" shows the open ones"));
    return new Story(
        last.day(),
        office.listed(List.of(last.tracked()), last.day()).get(0),
        office.store().breaks().remarks(id));
  }

  public Story note(
      String id, @Nullable String owner, @Nullable Status status, @Nullable String text, String by)
      throws IOException {
    office
        .store()
        .recordNote(
            new Note(id, story(id).row().tracked().state(), owner, status, text), by, office.now());
    return story(id);
  }

  /** Returns on how many breaks the workbook had something new. */
  public int takeIn(Path workbook, String by) throws IOException {
    return new WorkbookNotes(office).takeIn(workbook, by);
  }

  /** Signs the day's last result, and returns it. */
  public Run signOff(LocalDate day, String by, String comment) throws IOException {
    Run run = lastRun(day);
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
