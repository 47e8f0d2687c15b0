package org.exdate.app.input;

import java.io.IOException;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.exdate.app.HomeContext;
import org.exdate.app.publish.DayFolder;
import org.exdate.domain.result.DayFile;
import org.exdate.domain.result.FileRole;
import org.exdate.domain.result.HeldRoot;
import org.exdate.domain.terms.Notice;
import org.exdate.engine.adjust.NoticeRelevance;
import org.exdate.store.archive.Manifest;
import org.exdate.store.index.RecordedRun;
import org.exdate.support.io.Json;
import org.exdate.support.io.Sha256;
import org.jspecify.annotations.Nullable;

/** Tells which days a bare run has to do. */
public final class DueDayFinder {
  private final HomeContext context;
  private final InputOverrides overrides;
  private final InputFolders folders;
  private HomeNotices.@Nullable Reading notices;
  private String noticeList = "";

  public DueDayFinder(HomeContext context, InputOverrides overrides) {
    this.context = context;
    this.overrides = overrides;
    folders = new InputFolders(context.home());
  }

  public Backlog backlog() throws IOException {
    Map<LocalDate, RecordedRun> lastRuns = context.store().runs().lastByDay();
    var due = new ArrayList<LocalDate>();
    var signed = new ArrayList<LocalDate>();
    var signedButChanged = new ArrayList<LocalDate>();
    var incomplete = new ArrayList<LocalDate>();
    RecordedRun standing = null;
    for (LocalDate day : folders.days()) {
      RecordedRun last = lastRuns.get(day);
      standing = null;
      if (last != null && isSigned(last)) {
        (hasChanged(last) ? signedButChanged : signed).add(day);
      } else if (last == null
          || !new DayFolder(context.home(), day).shows(last)
          || hasChanged(last)) {
        due.add(day);
      } else {
        standing = last;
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
        standing != null && isOnOldSettings(standing)
            ? Optional.of(standing.date())
            : Optional.empty());
  }

  private boolean isOnOldSettings(RecordedRun run) throws IOException {
    Manifest manifest = context.archive().manifest(run.ref());
    var dividends = new ArrayList<String>();
    for (InputFolders.Found found : folders.dividends()) {
      dividends.add(hashOf(found));
    }
    return !manifest.settings().equals(Sha256.of(context.settings().forArchive()))
        || !dividends.equals(
            manifest.files().stream()
                .filter(file -> file.role() == FileRole.DIVIDENDS)
                .map(DayFile::sha256)
                .toList());
  }

  private String hashOf(InputFolders.Found found) throws IOException {
    return InputArchiver.canRead(found.path()) ? context.hashes().look(found).sha256() : "";
  }

  private boolean isSigned(RecordedRun run) {
    return context.store().runs().signatures(run.date()).stream()
        .anyMatch(signOff -> signOff.digest().equals(run.totals().digest()));
  }

  private boolean hasChanged(RecordedRun last) throws IOException {
    if (!folderState(last.date(), List.of()).equals(last.folderState())) {
      return true;
    }
    if (notices == null) {
      notices =
          new HomeNotices(context.home(), context.hashes(), context.library()).read(overrides);
      noticeList = Sha256.of(Json.write(notices.files()));
    }
    if (noticeList.equals(last.notices())) {
      return false;
    }
    Manifest manifest = context.archive().manifest(last.ref());
    return !noticeState(
            last.date(), context.archive().held(manifest), notices.files(), notices.notices())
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
    var relevance = new NoticeRelevance(held, day, context.settings());
    var contents = new HashMap<String, String>();
    files.forEach(file -> contents.put(file.name(), file.sha256()));
    var state = new Sha256();
    read.stream()
        .filter(relevance::bearsOnTheDay)
        .map(
            notice -> contents.getOrDefault(notice.file(), notice.number()) + " " + notice.status())
        .sorted()
        .forEach(state::add);
    return state.finish();
  }
}
