package org.exdate.app.publish;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.exdate.report.day.DayFiles;
import org.exdate.support.io.Disk;
import org.exdate.support.io.Home;
import org.exdate.support.io.Sha256;

/**
 * A day's output folder. A hidden file in it names the run that it shows, the workbook's hash as
 * that run wrote it, and then each file that the run wrote.
 */
public final class DayFolder {
  private static final String MARK = ".run";

  private static final int LINES_BEFORE_FILES = 2;

  /** What a run wrote whose mark lists no files. */
  private static final List<String> FIRST_RELEASE_FILES =
      List.of(
          DayFiles.WORKBOOK,
          "exceptions.csv",
          "adjustments.csv",
          "problems.csv",
          "deliverables.csv",
          "valuations.csv",
          "expired.csv",
          "summary.json",
          "summary.html");

  private final Path folder;

  public DayFolder(Home home, LocalDate day) {
    folder = home.output(day);
  }

  public OutputFolder output() {
    return new OutputFolder(folder);
  }

  public Path workbook() {
    return folder.resolve(DayFiles.WORKBOOK);
  }

  public static void mark(Path draft, String run) throws IOException {
    var lines = new ArrayList<>(List.of(run, Sha256.of(draft.resolve(DayFiles.WORKBOOK))));
    Disk.list(draft).forEach(file -> lines.add(String.valueOf(file.getFileName())));
    Files.writeString(draft.resolve(MARK), String.join("\n", lines) + "\n");
  }

  /** Whether it shows the run, and still has every file that the run wrote. */
  public boolean showsWhole(String run) throws IOException {
    List<String> mark = mark();
    List<String> written =
        mark.size() > LINES_BEFORE_FILES
            ? mark.subList(LINES_BEFORE_FILES, mark.size())
            : FIRST_RELEASE_FILES;
    return mark.contains(run)
        && written.stream().allMatch(name -> Files.exists(folder.resolve(name)));
  }

  /** False if the run was recorded but stopped before it published, or its output was removed. */
  public boolean shows(String run) throws IOException {
    return mark().contains(run);
  }

  public boolean exists() {
    return Files.isDirectory(folder);
  }

  /** The workbook's SHA-256, if someone has saved it since Exdate wrote it. */
  public Optional<String> savedWorkbook() throws IOException {
    if (!Files.isRegularFile(workbook())) {
      return Optional.empty();
    }
    // A run may replace the folder meanwhile, so the mark is read on both sides of the workbook.
    List<String> before = mark();
    String sha256 = Sha256.of(workbook());
    return before.contains(sha256) || mark().contains(sha256)
        ? Optional.empty()
        : Optional.of(sha256);
  }

  private List<String> mark() throws IOException {
    return mark(folder);
  }

  static List<String> mark(Path folder) throws IOException {
    Path mark = folder.resolve(MARK);
    return Files.isRegularFile(mark)
        ? new String(Files.readAllBytes(mark), UTF_8).lines().toList()
        : List.of();
  }
}
