package org.exdate.app.browse;

import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import org.exdate.app.publish.DayFolder;
import org.exdate.report.day.DayFiles;
import org.exdate.support.error.NotFoundException;
import org.exdate.support.io.Disk;
import org.exdate.support.io.Home;

/** The files under output/, found by listing it: a name that is asked for never becomes a path. */
public final class PublishedFiles {
  private final Home home;

  public PublishedFiles(Home home) {
    this.home = home;
  }

  /** A month's report, or an audit's evidence. */
  public record Pack(String period, Instant made, List<String> files) {}

  /** The folders of output/ that hold a pack for each period. */
  public enum Shelf {
    REPORTS,
    AUDIT;

    @Override
    public String toString() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  /** Some rows of a CSV file. {@code more} tells whether others follow them. */
  public record Excerpt(List<String> columns, List<List<String>> rows, boolean more) {
    public String cell(List<String> row, String column) {
      return row.get(columns.indexOf(column));
    }
  }

  /** The files of a day's folder. None if it does not show that run. */
  public List<String> names(RunDay day) throws IOException {
    return new DayFolder(home, day.date()).shows(day.run())
        ? DayFiles.NAMES.stream()
            .filter(name -> Files.isRegularFile(home.output(day.date()).resolve(name)))
            .toList()
        : List.of();
  }

  public Path file(RunDay day, String name) throws IOException {
    return names(day).stream()
        .filter(name::equals)
        .findFirst()
        .map(home.output(day.date())::resolve)
        .orElseThrow(
            () ->
                new NotFoundException(
                    "output/"
                        + day.date()
                        + " holds no such file of run "
                        + day.run()
                        + "; if the folder was changed, run the day again"));
  }

  public Excerpt excerpt(RunDay day, String name, long offset, int limit) throws IOException {
    try (CsvReader<CsvRecord> csv =
        CsvReader.builder().detectBomHeader(true).ofCsvRecord(file(day, name))) {
      Iterator<CsvRecord> records = csv.iterator();
      List<String> columns = records.hasNext() ? records.next().getFields() : List.of();
      var rows = new ArrayList<List<String>>();
      for (long place = 0; records.hasNext() && rows.size() < limit; place++) {
        CsvRecord next = records.next();
        if (place >= offset) {
          rows.add(next.getFields());
        }
      }
      return new Excerpt(columns, rows, records.hasNext());
    }
  }

  /** The latest period first. */
  public List<Pack> packs(Shelf shelf) throws IOException {
    var packs = new ArrayList<Pack>();
    for (Path folder : Disk.list(home.output().resolve(shelf.toString()))) {
      List<Path> files =
          Disk.list(folder).stream()
              .filter(
                  file ->
                      Files.isRegularFile(file, LinkOption.NOFOLLOW_LINKS)
                          && !Home.isPassedOver(file))
              .toList();
      if (!Home.isPassedOver(folder) && !files.isEmpty()) {
        packs.add(
            0,
            new Pack(
                folder.getFileName().toString(),
                Files.getLastModifiedTime(files.get(0)).toInstant(),
                files.stream()
                    .map(file -> file.getFileName().toString())
                    .sorted(Comparator.comparing(name -> !name.endsWith(".xlsx")))
                    .toList()));
      }
    }
    return packs;
  }

  public Path file(Shelf shelf, String period, String name) throws IOException {
    for (Pack pack : packs(shelf)) {
      for (String listed : pack.files()) {
        if (pack.period().equals(period) && listed.equals(name)) {
          return home.output().resolve(shelf.toString()).resolve(pack.period()).resolve(listed);
        }
      }
    }
    throw new NotFoundException("output/" + shelf + " holds no such file");
  }
}
