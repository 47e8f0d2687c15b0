package org.exdate.app.run;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.exdate.app.input.FileHashCache;
import org.exdate.app.input.InputArchiver;
import org.exdate.app.input.InputFolders;
import org.exdate.app.input.InputOverrides;
import org.exdate.app.review.BreakViews;
import org.exdate.app.settings.Settings;
import org.exdate.domain.breaks.BreakView;
import org.exdate.domain.breaks.TrackedBreak;
import org.exdate.domain.calendar.BusinessCalendar;
import org.exdate.domain.decision.Controls;
import org.exdate.domain.result.DayFile;
import org.exdate.domain.result.Rows;
import org.exdate.domain.result.Totals;
import org.exdate.engine.source.ArchivedAccounts;
import org.exdate.engine.tracking.OpenBreak;
import org.exdate.engine.tracking.RunBreaks;
import org.exdate.engine.work.RunSettings;
import org.exdate.store.Store;
import org.exdate.store.archive.Archive;
import org.exdate.store.archive.JournalView;
import org.exdate.store.archive.Manifest;
import org.exdate.store.archive.RunRef;
import org.exdate.store.index.RecordedRun;

/**
 * The last runs of the day before, of the same day and of the day after: what a run takes its
 * history from.
 */
public final class AdjacentRuns {
  private static final int TREND_DAYS = 30;

  private final Archive archive;
  private final LocalDate day;
  private final NavigableMap<LocalDate, RecordedRun> lastRuns;

  AdjacentRuns(Store store, LocalDate day) {
    this.day = day;
    archive = store.archive();
    lastRuns = store.lastRuns();
  }

  List<RunRef> runs() {
    return Stream.of(lastRuns.lowerKey(day), day, lastRuns.higherKey(day))
        .filter(Objects::nonNull)
        .map(lastRuns::get)
        .filter(Objects::nonNull)
        .map(RecordedRun::ref)
        .toList();
  }

  /** Their breaks, which give this day's their ids and ages. */
  List<RunBreaks> breaks() throws IOException {
    var all = new ArrayList<RunBreaks>();
    for (RunRef run : runs()) {
      all.add(breaksOf(archive, run));
    }
    return all;
  }

  public static RunBreaks breaksOf(Archive archive, RunRef run) throws IOException {
    Manifest manifest = archive.manifest(run);
    Rows<TrackedBreak> whole =
        () -> {
          try {
            return archive.breaks(manifest);
          } catch (IOException e) {
            throw new UncheckedIOException(e);
          }
        };
    try (Stream<TrackedBreak> breaks = archive.breaks(manifest)) {
      return new RunBreaks(run.day(), breaks.map(OpenBreak::of).toList(), whole);
    }
  }

  /** The day's files, and with them the accounts that the previous day's run knew of. */
  List<DayFile> withPreviousAccounts(List<DayFile> files, RunSettings settings) throws IOException {
    var all = new ArrayList<>(files);
    Map.Entry<LocalDate, RecordedRun> previous = lastRuns.lowerEntry(day);
    if (previous != null) {
      Manifest manifest = archive.manifest(previous.getValue().ref());
      String accounts = manifest.accounts();
      if (accounts == null
          && (!settings.namedSources().isEmpty()
              || !previous.getKey().isBefore(settings.calendars().home().previous(day)))) {
        accounts =
            archive.putAccounts(
                ArchivedAccounts.read(
                    previous.getKey(),
                    manifest.files(),
                    new Settings(archive.settings(manifest.settings())).forRun(),
                    archive::path));
      }
      if (accounts != null) {
        all.add(archive.accounts(manifest.run(), accounts));
      }
    }
    return all;
  }

  List<Totals> trend() {
    return lastRuns.headMap(day).values().stream()
        .skip(Math.max(0, lastRuns.headMap(day).size() - TREND_DAYS))
        .map(RecordedRun::totals)
        .toList();
  }

  /** These breaks, as they stood on the previous day. */
  List<BreakView> previousBreaks(
      Set<String> ids, JournalView journal, BusinessCalendar calendar, Controls controls)
      throws IOException {
    Map.Entry<LocalDate, RecordedRun> previous = lastRuns.lowerEntry(day);
    return previous == null || ids.isEmpty()
        ? List.of()
        : new BreakViews(journal, calendar, previous.getKey(), controls)
            .of(archive.breaksWithIds(archive.manifest(previous.getValue().ref()), ids));
  }

  /**
   * The previous day's position files: those that it was run with, and those in its folder if it
   * never was.
   */
  List<DayFile> previousFiles(InputFolders folders, FileHashCache hashes) throws IOException {
    var files = new ArrayList<DayFile>();
    Map.Entry<LocalDate, RecordedRun> run = lastRuns.lowerEntry(day);
    if (run != null) {
      files.addAll(archive.manifest(run.getValue().ref()).files());
    }
    LocalDate folder = new TreeSet<>(folders.days()).lower(day);
    if (folder != null && (run == null || folder.isAfter(run.getKey()))) {
      for (InputFolders.Found found : folders.ofDay(folder, InputOverrides.OF_THE_HOME)) {
        if (InputArchiver.canRead(found.path())) {
          files.add(hashes.look(found));
        }
      }
    }
    return files.stream().filter(file -> file.role().isSide()).toList();
  }
}
