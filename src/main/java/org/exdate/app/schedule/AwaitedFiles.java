package org.exdate.app.schedule;

import java.io.File;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import org.exdate.domain.result.FileRole;
import org.exdate.engine.work.RunSettings;
import org.exdate.ingest.feed.source.SourceSettings;

/** What must be in a day's folder before a job runs it: the named sources, and its own globs. */
record AwaitedFiles(RunSettings settings, List<InputWatcher.Glob> waitFor) {
  private static final List<FileRole> SIDES = List.of(FileRole.BROKER, FileRole.CLEARING);

  /**
   * What is not there yet, in words.
   *
   * @param folder the day's folder, as the user knows it
   * @param files the paths within it
   */
  List<String> missing(LocalDate day, String folder, List<Path> files) {
    var missing = new ArrayList<String>();
    var lateSides = EnumSet.noneOf(FileRole.class);
    for (SourceSettings source : settings.namedSources()) {
      if (source.calendarIn(settings.calendars()).isOpen(day)
          && files.stream().noneMatch(file -> isFrom(source, file))) {
        missing.add(source.name() + " (" + folder + "/" + source.pattern() + ")");
        source.role().ifPresent(lateSides::add);
      }
    }
    for (InputWatcher.Glob glob : waitFor) {
      if (SIDES.stream()
              .noneMatch(
                  side ->
                      glob.text().equals(side.folder() + "/*")
                          && (lateSides.contains(side) || mayBeEmpty(side, files)))
          && files.stream().noneMatch(glob.matcher()::matches)) {
        missing.add(folder + "/" + glob.text());
      }
    }
    return missing;
  }

  private boolean isFrom(SourceSettings source, Path file) {
    return FileRole.OF_A_DAY.stream()
            .anyMatch(role -> isIn(role, file) && source.isDeliveredBy(role))
        && settings.sends(source, file.toString().replace(File.separatorChar, '/'));
  }

  /** The named sources of a side speak for it, as all of them may be closed. */
  private boolean mayBeEmpty(FileRole side, List<Path> files) {
    return settings.namedSources().stream()
            .anyMatch(source -> source.role().equals(Optional.of(side)))
        && files.stream().anyMatch(file -> SIDES.stream().anyMatch(either -> isIn(either, file)));
  }

  private static boolean isIn(FileRole role, Path file) {
    return file.getNameCount() > 1 && file.startsWith(role.folder());
  }
}
