package org.exdate.app.run;

import java.io.IOException;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.exdate.app.HomeContext;
import org.exdate.app.input.InputArchiver;
import org.exdate.app.input.InputFolders;
import org.exdate.app.input.InputOverrides;
import org.exdate.domain.breaks.BreakView;
import org.exdate.domain.breaks.TrackedBreak;
import org.exdate.domain.result.DayFile;
import org.exdate.domain.result.FileRole;
import org.exdate.domain.result.Totals;
import org.exdate.store.archive.Archive;
import org.exdate.store.archive.RunRef;
import org.exdate.store.index.RecordedRun;

/**
 * The last runs of the day before, of the same day and of the day after: what a run takes its
 * history from.
 */
final class AdjacentRuns {
  private static final int TREND_DAYS = 30;

  private final HomeContext context;
  private final LocalDate day;
  private final NavigableMap<LocalDate, RecordedRun> lastRuns;

  AdjacentRuns(HomeContext context, LocalDate day) {
    this.context = context;
    this.day = day;
    lastRuns = context.store().runs().lastByDay();
  }

  List<RunRef> runs() {
    return Stream.of(lastRuns.lowerKey(day), day, lastRuns.higherKey(day))
        .filter(Objects::nonNull)
        .map(lastRuns::get)
        .filter(Objects::nonNull)
        .map(RecordedRun::ref)
        .toList();
  }

  List<Totals> trend() {
    return lastRuns.headMap(day).values().stream()
        .skip(Math.max(0, lastRuns.headMap(day).size() - TREND_DAYS))
        .map(RecordedRun::totals)
        .toList();
  }

  /** These breaks, as they stood on the previous day. */
  List<BreakView> previousBreaks(Set<String> ids) throws IOException {
    Map.Entry<LocalDate, RecordedRun> previous = lastRuns.lowerEntry(day);
    if (previous == null || ids.isEmpty()) {
      return List.of();
    }
    Archive archive = context.archive();
    try (Stream<TrackedBreak> all = archive.breaks(archive.manifest(previous.getValue().ref()))) {
      return context.listed(
          all.filter(tracked -> ids.contains(tracked.id())).toList(), previous.getKey());
    }
  }

  /**
   * The previous day's position files: those that it was run with, and those in its folder if it
   * never was.
   */
  List<DayFile> previousFiles() throws IOException {
    var files = new ArrayList<DayFile>();
    Map.Entry<LocalDate, RecordedRun> run = lastRuns.lowerEntry(day);
    if (run != null) {
      files.addAll(context.archive().manifest(run.getValue().ref()).files());
    }
    var folders = new InputFolders(context.home());
    LocalDate folder = new TreeSet<>(folders.days()).lower(day);
    if (folder != null && (run == null || folder.isAfter(run.getKey()))) {
      for (InputFolders.Found found : folders.ofDay(folder, InputOverrides.OF_THE_HOME)) {
        if (InputArchiver.canRead(found.path())) {
          files.add(context.hashes().look(found));
        }
      }
    }
    return files.stream()
        .filter(file -> file.role() == FileRole.CLEARING || file.role() == FileRole.BROKER)
        .toList();
  }
}
