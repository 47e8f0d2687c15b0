package org.exdate.app.input;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.exdate.app.publish.DayFolder;
import org.exdate.app.settings.Settings;
import org.exdate.domain.result.DayFile;
import org.exdate.domain.result.FileRole;
import org.exdate.domain.result.HeldRoot;
import org.exdate.domain.terms.Notice;
import org.exdate.engine.adjust.NoticeRelevance;
import org.exdate.store.archive.Archive;
import org.exdate.store.archive.JournalView;
import org.exdate.store.archive.Manifest;
import org.exdate.store.archive.RunRef;
import org.exdate.store.archive.SignOffCoverage;
import org.exdate.store.index.RecordedRun;
import org.exdate.support.io.Home;
import org.exdate.support.io.Json;
import org.exdate.support.io.Lazy;
import org.exdate.support.io.Sha256;

/** Tells which days a bare run has to do. */
public final class DueDayFinder {
  private final Home home;
  private final Settings settings;
  private final Archive archive;
  private final FileHashCache hashes;
  private final InputFolders folders;

  public DueDayFinder(Home home, Settings settings, Archive archive, FileHashCache hashes) {
    this.home = home;
    this.settings = settings;
    this.archive = archive;
    this.hashes = hashes;
    folders = new InputFolders(home);
  }

  /**
   * The notices in the folder, read only if a day needs them.
   *
   * @param list the SHA-256 of their list of files
   */
  private record CurrentNotices(HomeNotices.InFolder inFolder, String list) {}

  public Backlog backlog(
      Map<LocalDate, RecordedRun> lastRuns,
      JournalView journal,
      HomeNotices homeNotices,
      InputOverrides overrides)
      throws IOException {
    Supplier<CurrentNotices> notices = new Lazy<>(() -> current(homeNotices, overrides));
    var due = new ArrayList<LocalDate>();
    var signed = new ArrayList<LocalDate>();
    var signedButChanged = new ArrayList<LocalDate>();
    var incomplete = new ArrayList<LocalDate>();
    RecordedRun unchanged = null;
    for (LocalDate day : folders.days()) {
      RecordedRun last = lastRuns.get(day);
      unchanged = null;
      if (last != null && new SignOffCoverage(journal, archive).of(last.ref()).isSigned()) {
        (hasChanged(last, notices) ? signedButChanged : signed).add(day);
      } else if (last == null
          || !new DayFolder(home, day).showsWhole(last.id())
          || hasChanged(last, notices)
          || new InheritedHistory(archive, journal).isOutdated(last.ref())) {
        due.add(day);
      } else {
        unchanged = last;
        if (!last.totals().complete()) {
          incomplete.add(day);
        }
      }
    }
    return new Backlog(
        due,
        signed,
        signedButChanged,
        incomplete,
        unchanged != null && isOnOldSettings(unchanged)
            ? Optional.of(unchanged.date())
            : Optional.empty());
  }

  /** The next day run, if it is unsigned and this day's last run has changed what it inherits. */
  public Optional<LocalDate> outdatedBy(LocalDate day, JournalView journal) throws IOException {
    LocalDate next = journal.days().higher(day);
    if (next == null || !Files.isDirectory(home.input(next))) {
      return Optional.empty();
    }
    RunRef run = journal.lastRun(next).orElseThrow();
    return new InheritedHistory(archive, journal).isOutdated(run)
            && !new SignOffCoverage(journal, archive).of(run).isSigned()
        ? Optional.of(next)
        : Optional.empty();
  }

  private boolean isOnOldSettings(RecordedRun run) throws IOException {
    Manifest manifest = archive.manifest(run.ref());
    var dividends = new ArrayList<String>();
    for (InputFolders.Found found : folders.dividends()) {
      dividends.add(hashOf(found));
    }
    return !manifest.settings().equals(Sha256.of(settings.forArchive()))
        || !dividends.equals(
            manifest.files().stream()
                .filter(file -> file.role() == FileRole.DIVIDENDS)
                .map(DayFile::sha256)
                .toList());
  }

  private String hashOf(InputFolders.Found found) throws IOException {
    return InputArchiver.canRead(found.path()) ? hashes.look(found).sha256() : "";
  }

  private static CurrentNotices current(HomeNotices notices, InputOverrides overrides) {
    try {
      HomeNotices.InFolder inFolder = notices.read(overrides);
      return new CurrentNotices(inFolder, listState(inFolder.files()));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /**
   * Covers the names and bytes of the notice files. While it is the same, no notice has changed.
   */
  public static String listState(List<DayFile> noticeFiles) {
    return Sha256.of(Json.write(noticeFiles));
  }

  private boolean hasChanged(RecordedRun last, Supplier<CurrentNotices> current)
      throws IOException {
    if (!folderState(last.date(), List.of()).equals(last.folderState())) {
      return true;
    }
    HomeNotices.InFolder notices = current.get().inFolder();
    // An approval changes what a notice does, though no file changes.
    if (!settings.controls().fourEyes() && current.get().list().equals(last.notices())) {
      return false;
    }
    Manifest manifest = archive.manifest(last.ref());
    return !noticeState(last.date(), archive.held(manifest), notices.files(), notices.notices())
        .equals(manifest.noticeState());
  }

  /**
   * Covers the names and bytes of the files in a day's own folder. Those just taken in are not read
   * again.
   */
  public String folderState(LocalDate day, List<DayFile> taken) throws IOException {
    var state = new Sha256();
    for (InputFolders.Found found : folders.ofDay(day, InputOverrides.OF_THE_HOME)) {
      Optional<DayFile> known =
          taken.stream().filter(file -> file.name().equals(found.name())).findFirst();
      state.add(found.pathWithinDay(), known.isPresent() ? known.get().sha256() : hashOf(found));
    }
    return state.finish();
  }

  /** Covers the notices that bear on a day's book, whatever their files are called. */
  public String noticeState(
      LocalDate day, List<HeldRoot> held, List<DayFile> files, List<Notice> read) {
    var relevance = new NoticeRelevance(held, day, settings.forRun());
    var contents = new HashMap<String, String>();
    files.forEach(file -> contents.put(file.name(), file.sha256()));
    var state = new Sha256();
    read.stream()
        .filter(relevance::bearsOnTheDay)
        .map(
            notice ->
                contents.getOrDefault(notice.file(), notice.number())
                    + " "
                    + notice.status()
                    + completions(notice, contents))
        .sorted()
        .forEach(state::add);
    return state.finish();
  }

  /** Another file may give a notice its date, or a part of its figures. */
  private static String completions(Notice notice, Map<String, String> contents) {
    return notice.completions().stream()
        .map(
            remark ->
                remark
                    + contents.getOrDefault(
                        remark.substring(Notice.COMPLETED_BY.length(), remark.lastIndexOf(": ")),
                        ""))
        .collect(Collectors.joining());
  }
}
