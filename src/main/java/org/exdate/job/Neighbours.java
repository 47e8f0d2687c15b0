package org.exdate.job;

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
import org.exdate.carry.Listed;
import org.exdate.carry.Tracked;
import org.exdate.reconcile.DayFile;
import org.exdate.reconcile.Role;
import org.exdate.report.Totals;
import org.exdate.store.Archive;
import org.exdate.store.Run;
import org.exdate.store.RunRef;

/**
 * The last runs of the day before, of the same day and of the day after: what a run takes its
 * history from.
 */
final class Neighbours {
  private static final int TREND_DAYS = 30;

  private final Office office;
  private final LocalDate day;
  private final NavigableMap<LocalDate, Run> lastRuns;

  Neighbours(Office office, LocalDate day) {
    this.office = office;
    this.day = day;
    lastRuns = office.store().runs().lastByDay();
  }

  List<RunRef> runs() {
    return Stream.of(lastRuns.lowerKey(day), day, lastRuns.higherKey(day))
        .filter(Objects::nonNull)
        .map(lastRuns::get)
        .filter(Objects::nonNull)
        .map(Run::ref)
        .toList();
  }

  List<Totals> trend() {
    return lastRuns.headMap(day).values().stream()
        .skip(Math.max(0, lastRuns.headMap(day).size() - TREND_DAYS))
        .map(Run::totals)
        .toList();
  }

  /** These breaks, as they stood on the previous day. */
  List<Listed> previousBreaks(Set<String> ids) throws IOException {
    Map.Entry<LocalDate, Run> previous = lastRuns.lowerEntry(day);
    if (previous == null || ids.isEmpty()) {
      return List.of();
    }
    Archive archive = office.archive();
    try (Stream<Tracked> all = archive.breaks(archive.manifest(previous.getValue().ref()))) {
      return office.listed(
          all.filter(tracked -> ids.contains(tracked.id())).toList(), previous.getKey());
    }
  }

  /**
   * The previous day's position files: those that it was run with, and those in its folder if it
   * never was.
   */
  List<DayFile> previousFiles() throws IOException {
    var files = new ArrayList<DayFile>();
    Map.Entry<LocalDate, Run> run = lastRuns.lowerEntry(day);
    if (run != null) {
      files.addAll(office.archive().manifest(run.getValue().ref()).files());
    }
    var folders = new InputFolders(office.home());
    LocalDate folder = new TreeSet<>(folders.days()).lower(day);
    if (folder != null && (run == null || folder.isAfter(run.getKey()))) {
      for (InputFolders.Found found : folders.ofDay(folder, Places.OF_THE_HOME)) {
        if (Intake.canRead(found.path())) {
          files.add(office.hashes().look(found));
        }
      }
    }
    return files.stream()
        .filter(file -> file.role() == Role.CLEARING || file.role() == Role.BROKER)
        .toList();
  }
}
