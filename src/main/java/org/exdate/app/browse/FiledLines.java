package org.exdate.app.browse;

import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.nio.file.NoSuchFileException;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.exdate.domain.result.DayFile;
import org.exdate.ingest.content.Content;
import org.exdate.ingest.content.Lines;
import org.exdate.ingest.content.Table;
import org.exdate.ingest.content.TableRow;
import org.exdate.ingest.content.Unpacked;
import org.exdate.store.archive.Archive;
import org.exdate.support.error.UnreadableException;

/** Finds the lines that a break came from, in the archive's copies of the day's files. */
public final class FiledLines {
  private static final int LONGEST_SHOWN = 2_000;

  // "input/2021-02-16/broker/a.csv:4; input/2021-02-16/broker/b.zip!b.csv:9 and 3 more"
  private static final Pattern PLACE = Pattern.compile("\\G(.+?):(\\d{1,18})(?:; | |$)");

  private static final Pattern SEPARATOR = Pattern.compile("[,;\\t|]");

  private final Archive archive;

  /**
   * One line of a file.
   *
   * @param text as filed; a sheet's cells are joined by bars. Empty if it cannot be found
   * @param heading the file's first line, if that seems to name this one's columns; or empty
   */
  public record FiledLine(String file, long number, String text, String heading) {}

  public FiledLines(RunCache runs) {
    archive = runs.archive();
  }

  /** The places are as a break's {@code broker_source} or {@code clearing_source} lists them. */
  public List<FiledLine> of(RunDay day, String places) throws IOException {
    var lines = new ArrayList<FiledLine>();
    for (Matcher place = PLACE.matcher(places); place.find(); ) {
      lines.add(read(day, place.group(1), Long.parseLong(place.group(2))));
    }
    return lines;
  }

  private FiledLine read(RunDay day, String name, long number) throws IOException {
    for (DayFile file : day.files()) {
      if (name.equals(file.name()) || name.startsWith(file.name() + "!")) {
        try (Unpacked unpacked = Unpacked.open(archive.path(file.sha256()), file.name())) {
          for (Content content : unpacked.contents()) {
            if (content.name().equals(name)) {
              return content.isSheet() ? ofSheet(content, number) : ofText(content, number);
            }
          }
        } catch (UnreadableException | NoSuchFileException lost) {
          return new FiledLine(name, number, "", "");
        }
      }
    }
    return new FiledLine(name, number, "", "");
  }

  private static FiledLine ofText(Content content, long number) throws IOException {
    try (Lines lines = content.lines()) {
      String first = lines.next();
      String line = first;
      while (line != null && lines.number() < number) {
        line = lines.next();
      }
      return found(content, number, requireNonNullElse(line, ""), requireNonNullElse(first, ""));
    }
  }

  private static FiledLine ofSheet(Content content, long number) throws IOException {
    try (Table.Cursor rows = content.table().open()) {
      TableRow first = rows.next();
      TableRow row = first;
      while (row != null && row.line() < number) {
        row = rows.next();
      }
      return found(
          content,
          number,
          row == null || row.line() != number ? "" : String.join(" | ", row.cells()),
          first == null ? "" : String.join(" | ", first.cells()));
    }
  }

  private static FiledLine found(Content content, long number, String line, String first) {
    long cells = SEPARATOR.matcher(first).results().count();
    boolean heads =
        cells > 0
            && cells == SEPARATOR.matcher(line).results().count()
            && first.chars().noneMatch(Character::isDigit);
    return new FiledLine(content.name(), number, cut(line), heads ? cut(first) : "");
  }

  private static String cut(String line) {
    return line.length() > LONGEST_SHOWN ? line.substring(0, LONGEST_SHOWN) + "..." : line;
  }
}
