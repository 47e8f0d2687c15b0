package org.exdate.engine.source;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.exdate.domain.result.DayFile;
import org.exdate.domain.result.FileRole;
import org.exdate.domain.source.DayAccounts;
import org.exdate.domain.source.FileAccounts;
import org.exdate.domain.source.SourceState;
import org.exdate.domain.source.SourceStatus;
import org.exdate.engine.work.RunSettings;
import org.exdate.engine.work.ScratchFolder;
import org.exdate.engine.work.TaskCounts;
import org.exdate.engine.work.WorkPlan;
import org.exdate.ingest.feed.source.SourceSettings;
import org.exdate.support.error.Problem;
import org.exdate.support.text.EnglishText;

/** What the day's files, once read, show of each source and of the accounts. */
public final class SourceCheck {
  private static final int ACCOUNTS_NAMED = 10;

  /** A file that counts, once it has been read. */
  record ReadFile(DayFile file, long rows, List<String> accounts, List<Path> keys) {}

  private final ExpectedSources expected;
  private final RunSettings settings;
  private final LocalDate day;
  private final List<ReadFile> read = new ArrayList<>();
  private final Map<DayFile, DayFile> copies;
  private final DayAccounts accounts;

  public SourceCheck(
      ExpectedSources expected,
      DuplicateFileCheck files,
      WorkPlan plan,
      ScratchFolder scratch,
      List<TaskCounts> counts) {
    this.expected = expected;
    settings = expected.settings();
    day = expected.day();
    var known = new ArrayList<FileAccounts>();
    copies = files.originalsOfCopies();
    for (DayFile file : files.distinct()) {
      List<Path> slices = plan.tasksOf(file).stream().map(scratch::accounts).toList();
      long rows =
          counts.stream()
              .filter(task -> task.role() == file.role() && task.file().equals(file.name()))
              .mapToLong(TaskCounts::rows)
              .sum();
      var one =
          new ReadFile(
              file,
              rows,
              AccountFilter.read(slices),
              plan.tasksOf(file).stream().map(scratch::keys).toList());
      read.add(one);
      boolean ofAnAbsentSource =
          expected.absences().containsKey(settings.sender(file.pathWithinDay()).name());
      if (file.role().isSide() && !(ofAnAbsentSource && one.accounts.isEmpty())) {
        known.add(new FileAccounts(file.role(), file.pathWithinDay(), day, one.accounts));
      }
    }
    expected.absences().values().forEach(absence -> known.addAll(absence.lastFiles()));
    accounts = new DayAccounts(day, known);
  }

  public DayAccounts accounts() {
    return accounts;
  }

  /** In the order of the settings. */
  public List<SourceStatus> statuses() {
    return settings.namedSources().stream().map(this::status).toList();
  }

  private SourceStatus status(SourceSettings source) {
    List<ReadFile> own = filesOf(source);
    ExpectedSources.Absence absence = expected.absences().get(source.name());
    var roles = new TreeSet<FileRole>(source.role().stream().toList());
    var held = new HashSet<String>();
    for (ReadFile one : own) {
      roles.add(one.file.role());
      one.accounts.forEach(filed -> held.add(expected.compared(one.file.role(), filed)));
    }
    if (absence != null) {
      absence.lastFiles().forEach(file -> roles.add(file.role()));
      held.addAll(absence.accounts());
    }
    return new SourceStatus(
        source.name(),
        absence == null ? SourceState.ARRIVED : absence.state(),
        List.copyOf(roles),
        own.stream().map(one -> one.file.name()).toList(),
        own.stream().mapToLong(ReadFile::rows).sum(),
        held.size(),
        absence == null ? day : lastArrived(absence).orElse(null));
  }

  private List<ReadFile> filesOf(SourceSettings source) {
    return read.stream().filter(one -> settings.sends(source, one.file.pathWithinDay())).toList();
  }

  private static Optional<LocalDate> lastArrived(ExpectedSources.Absence absence) {
    return absence.lastFiles().stream().map(FileAccounts::day).max(Comparator.naturalOrder());
  }

  public List<Problem> problems() {
    var problems = new ArrayList<Problem>();
    expected.absences().values().forEach(absence -> problems.add(missing(absence)));
    settings.namedSources().forEach(source -> doubtDelivery(source).ifPresent(problems::add));
    vanished().ifPresent(problems::add);
    for (FileRole role : List.of(FileRole.BROKER, FileRole.CLEARING, FileRole.ACTIVITY)) {
      problems.addAll(
          new OverlapCheck(read.stream().filter(one -> one.file.role() == role).toList(), settings)
              .warnings());
    }
    return problems;
  }

  /** A file under a source's name may be another source's, or a report that came out empty. */
  private Optional<Problem> doubtDelivery(SourceSettings source) {
    List<ReadFile> own = filesOf(source).stream().filter(one -> one.file.role().isSide()).toList();
    if (own.isEmpty()) {
      return copies.entrySet().stream()
          .filter(
              copy ->
                  copy.getKey().role().isSide()
                      && settings.sends(source, copy.getKey().pathWithinDay()))
          .filter(
              copy ->
                  read.stream().anyMatch(one -> one.file.equals(copy.getValue()) && one.rows > 0))
          .findFirst()
          .map(
              copy ->
                  new Problem(
                      Problem.Kind.MISSING_SOURCE,
                      copy.getKey().name(),
                      0,
                      "is all that source "
                          + source.name()
                          + " sent, and is a copy of "
                          + copy.getValue().name()
                          + "; put each source's own file in its place",
                      true));
    }
    boolean heldSome =
        expected.previous().files().stream()
            .anyMatch(
                file -> settings.sends(source, file.pathWithinDay()) && !file.accounts().isEmpty());
    return heldSome
            && !expected.absences().containsKey(source.name())
            && own.stream().allMatch(one -> one.rows == 0)
        ? Optional.of(
            Problem.warning(
                Problem.Kind.SUSPECT_FILE,
                own.get(0).file.name(),
                0,
                "has no positions, though source "
                    + source.name()
                    + " last had some; check that the report is whole"))
        : Optional.empty();
  }

  private Problem missing(ExpectedSources.Absence absence) {
    SourceSettings source = absence.source();
    boolean late = absence.state() == SourceState.LATE;
    String why = late ? " is late: no " : " is closed on " + day + ", and no ";
    String side =
        filesOf(source).isEmpty() || absence.lastFiles().isEmpty()
            ? ""
            : absence.lastFiles().get(0).role().folder() + " ";
    String effect =
        absence.accounts().isEmpty()
            ? source.role().filter(role -> !role.isSide()).isPresent()
                ? ""
                : ". No earlier run shows its accounts, so none was left out, and exceptions in them may be false"
            : ". Left out on both sides, with any open exceptions carried: "
                + named(absence.accounts())
                + lastArrived(absence).map(last -> ", which it held on " + last).orElse("");
    return new Problem(
        Problem.Kind.MISSING_SOURCE,
        folder(),
        0,
        "source "
            + source.name()
            + why
            + side
            + (late ? "file matches " : "file with positions matches ")
            + source.pattern()
            + effect,
        late);
  }

  /** Both files of an account can fail together, and then nothing differs. */
  private Optional<Problem> vanished() {
    DayAccounts previous = expected.previous();
    if (previous.day().isBefore(settings.calendars().home().previous(day))) {
      return Optional.empty();
    }
    var gone = new HashSet<String>();
    previous
        .files()
        .forEach(
            file ->
                file.accounts().forEach(filed -> gone.add(expected.compared(file.role(), filed))));
    accounts
        .files()
        .forEach(
            file ->
                file.accounts()
                    .forEach(filed -> gone.remove(expected.compared(file.role(), filed))));
    gone.removeIf(expected::isLeftOut);
    return gone.isEmpty()
        ? Optional.empty()
        : Optional.of(
            Problem.warning(
                Problem.Kind.MISSING_SOURCE,
                folder(),
                0,
                "in the run of "
                    + previous.day()
                    + ", and now on neither side: "
                    + named(new TreeSet<>(gone))
                    + ". If files are missing, add them and run the day again; a source with a \"name\" under \"sources\" is expected every day"));
  }

  private String folder() {
    return "input/" + day;
  }

  private static String named(Set<String> accounts) {
    String first =
        accounts.stream()
            .limit(ACCOUNTS_NAMED)
            .map(account -> account.isEmpty() ? "(unnamed)" : account)
            .collect(Collectors.joining(", "));
    int more = accounts.size() - ACCOUNTS_NAMED;
    return (accounts.size() == 1 ? "account " : "accounts ")
        + first
        + (more > 0 ? " and " + EnglishText.number(more) + " more" : "");
  }
}
