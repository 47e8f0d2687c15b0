package org.exdate.app.browse;

import java.io.IOException;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.exdate.app.input.InputFolders;
import org.exdate.app.input.InputOverrides;
import org.exdate.domain.result.DayFile;
import org.exdate.domain.result.FileRole;
import org.exdate.support.io.Home;

/**
 * A file in a day's input folder.
 *
 * @param path as named from the home
 * @param placeInRun its place among the files of the day's last run; -1 if that run did not read it
 *     as it now seems to be
 */
public record ArrivedFile(
    FileRole role, String name, String path, long bytes, Instant changed, int placeInRun) {
  /** It goes by names, sizes and times, and reads no file. A run goes by the bytes. */
  public static List<ArrivedFile> of(Home home, LocalDate day, Optional<RunDay> run)
      throws IOException {
    List<DayFile> read = run.map(RunDay::files).orElse(List.of());
    var files = new ArrayList<ArrivedFile>();
    for (InputFolders.Found found : new InputFolders(home).ofDay(day, InputOverrides.OF_THE_HOME)) {
      long bytes = found.path().toFile().length();
      Instant changed = Instant.ofEpochMilli(found.path().toFile().lastModified());
      int place =
          IntStream.range(0, read.size())
              .filter(
                  index ->
                      read.get(index).name().equals(found.name())
                          && read.get(index).bytes() == bytes)
              .filter(index -> changed.getEpochSecond() <= run.orElseThrow().at().getEpochSecond())
              .findFirst()
              .orElse(-1);
      files.add(
          new ArrivedFile(
              found.role(),
              found.pathWithinDay().substring(found.pathWithinDay().indexOf('/') + 1),
              found.name(),
              bytes,
              changed,
              place));
    }
    return files;
  }
}
