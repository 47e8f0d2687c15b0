package org.exdate.job;

import java.io.IOException;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.exdate.adjust.Notice;
import org.exdate.disk.Json;
import org.exdate.disk.Sha256;
import org.exdate.reconcile.DayFile;
import org.exdate.reconcile.Held;
import org.exdate.reconcile.Relevance;
import org.exdate.reconcile.Role;
import org.exdate.store.Manifest;
import org.exdate.store.Run;
import org.jspecify.annotations.Nullable;

/** Tells which days a bare run has to do. */
final class Changes {
  private final Office office;
  private final Places places;
  private final InputFolders folders;
  private HomeNotices.@Nullable Reading notices;
  private String noticeList = "";

  Changes(Office office, Places places) {
    this.office = office;
    this.places = places;
    folders = new InputFolders(office.home());
  }

  Backlog backlog() throws IOException {
    Map<LocalDate, Run> lastRuns = office.store().runs().lastByDay();
    var due = new ArrayList<LocalDate>();
    var signed = new ArrayList<LocalDate>();
    var signedButChanged = new ArrayList<LocalDate>();
    var incomplete = new ArrayList<LocalDate>();
    Run standing = null;
    for (LocalDate day : folders.days()) {
      Run last = lastRuns.get(day);
      standing = null;
      if (last != null && isSigned(last)) {
        (hasChanged(last) ? signedButChanged : signed).add(day);
      } else if (last == null
          || !new DayFolder(office.home(), day).shows(last)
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

  private boolean isOnOldSettings(Run run) throws IOException {
    Manifest manifest = office.archive().manifest(run.ref());
    var dividends = new ArrayList<String>();
    for (InputFolders.Found found : folders.dividends()) {
      dividends.add(hashOf(found));
    }
    return !manifest.settings().equals(Sha256.of(office.settings().forArchive()))
        || !dividends.equals(
            manifest.files().stream()
                .filter(file -> file.role() == Role.DIVIDENDS)
                .map(DayFile::sha256)
                .toList());
  }

  private String hashOf(InputFolders.Found found) throws IOException {
    return Intake.canRead(found.path()) ? office.hashes().look(found).sha256() : "";
  }

  private boolean isSigned(Run run) {
    return office.store().runs().signatures(run.date()).stream()
        .anyMatch(signature -> signature.digest().equals(run.totals().digest()));
  }

  private boolean hasChanged(Run last) throws IOException {
    if (!folderState(last.date(), List.of()).equals(last.folderState())) {
      return true;
    }
    if (notices == null) {
      notices = new HomeNotices(office.home(), office.hashes(), office.library()).read(places);
      noticeList = Sha256.of(Json.write(notices.files()));
    }
    if (noticeList.equals(last.notices())) {
      return false;
    }
    Manifest manifest = office.archive().manifest(last.ref());
    return !noticeState(
            last.date(), office.archive().held(manifest), notices.files(), notices.notices())
        .equals(manifest.noticeState());
  }

  /**
   * Covers the names and bytes of the files in a day's own folder. Those just taken in are not read
   * again.
   */
  String folderState(LocalDate day, List<DayFile> taken) throws IOException {
    var state = new Sha256();
    for (InputFolders.Found found : folders.ofDay(day, Places.OF_THE_HOME)) {
      Optional<DayFile> known =
          taken.stream().filter(file -> file.name().equals(found.name())).findFirst();
      state.add(found.pathWithinDay(), known.isPresent() ? known.get().sha256() : hashOf(found));
    }
    return state.finish();
  }

  /** Covers the notices that bear on a day's book, whatever their files are called. */
  String noticeState(LocalDate day, List<Held> held, List<DayFile> files, List<Notice> read) {
    var relevance = new Relevance(held, day, office.settings());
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
