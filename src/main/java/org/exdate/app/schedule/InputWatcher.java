package org.exdate.app.schedule;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileSystems;
import java.nio.file.FileVisitOption;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.PathMatcher;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.exdate.store.archive.Archive;
import org.exdate.store.archive.Journal;
import org.exdate.store.archive.JournalEvent;
import org.exdate.support.error.CannotFinishException;
import org.exdate.support.io.Home;
import org.exdate.support.yaml.YamlValue;

/**
 * Watches a home's input by names, sizes and times, and its approvals, with no lock and no
 * database.
 */
final class InputWatcher {
  /** A pattern for files within a day's folder. */
  record Glob(String text, PathMatcher matcher) {
    static Glob of(String text) {
      return new Glob(text, FileSystems.getDefault().getPathMatcher("glob:" + text));
    }

    static Glob from(YamlValue yaml) {
      String why =
          "\"" + yaml.text() + "\" is not a glob within the day's folder, such as clearing/*.csv";
      if (yaml.text().isBlank()
          || Stream.of("/", "./", "../", "input/").anyMatch(yaml.text()::startsWith)) {
        throw yaml.wrong(why);
      }
      try {
        return of(yaml.text());
      } catch (IllegalArgumentException e) {
        throw yaml.wrong(why);
      }
    }
  }

  /** The fingerprint of a file or folder, and since when it has had it. */
  private record Observation(String fingerprint, Instant since) {}

  private final Home home;
  private final Clock clock;
  private final Journal journal;
  private final Map<Path, Observation> observations = new HashMap<>();

  InputWatcher(Home home, Clock clock) {
    this.home = home;
    this.clock = clock;
    journal = new Journal(new Archive(home));
  }

  /** A hash of all input up to a day. A change shows in it in full only after the quiet time. */
  String fingerprint(LocalDate lastDay, Duration quiet) {
    return digest(
        Stream.concat(
            Stream.concat(Stream.of(lastDay.toString()), approvals()),
            upTo(lastDay)
                .map(path -> isFresh(path, quiet) ? "arriving" : observe(path).fingerprint())));
  }

  /** The approval of a typed notice can make a day due, though no file changes. */
  private Stream<String> approvals() {
    try {
      return journal
          .read()
          .events(JournalEvent.NoticeApproved.class)
          .map(given -> given.approval().sha256());
    } catch (IOException | CannotFinishException reportedWhenTheHomeOpens) {
      return Stream.of("unreadable journal");
    }
  }

  /** A hash of the names, sizes and times in the day's own folder. */
  String fingerprintOf(LocalDate day) {
    return digest(delivered(day));
  }

  /** Whether a file for this day or an earlier one changed within the quiet time. */
  boolean isArriving(LocalDate lastDay, Duration quiet) {
    return upTo(lastDay).anyMatch(path -> isFresh(path, quiet));
  }

  /** Whether a file that this very day reads changed within the quiet time. */
  boolean isBeingWritten(LocalDate day, Duration quiet) {
    return Stream.concat(shared(), Stream.of(home.input(day)))
        .anyMatch(path -> isFresh(path, quiet));
  }

  /** What the day still waits for, in words. */
  List<String> missing(LocalDate day, AwaitedFiles awaited) {
    Path folder = home.input(day);
    List<Path> files = delivered(day).keySet().stream().map(folder::relativize).toList();
    return awaited.missing(day, home.name(folder), files);
  }

  boolean hasFiles(LocalDate day) {
    return !delivered(day).isEmpty();
  }

  boolean hasResult(LocalDate day) {
    return Files.exists(home.output(day).resolve("summary.json"));
  }

  private SortedMap<Path, BasicFileAttributes> delivered(LocalDate day) {
    SortedMap<Path, BasicFileAttributes> files = files(home.input(day));
    files.keySet().removeIf(Home::isPassedOver);
    return files;
  }

  private Stream<Path> shared() {
    return Stream.of(home.memos(), home.input().resolve("dividends.csv"), home.settingsFile());
  }

  private Stream<Path> upTo(LocalDate lastDay) {
    String[] names = requireNonNullElse(home.input().toFile().list(), new String[0]);
    Stream<Path> days =
        Stream.of(names)
            .filter(
                name ->
                    name.matches("\\d{4}-\\d\\d-\\d\\d") && name.compareTo(lastDay.toString()) <= 0)
            .sorted()
            .map(home.input()::resolve);
    return Stream.concat(shared(), days);
  }

  private boolean isFresh(Path path, Duration quiet) {
    return observe(path).since().plus(quiet).isAfter(clock.instant());
  }

  /**
   * A change is dated by this machine's clock, since a file server's may differ. The files' own
   * times are used only the first time that a path is seen. Unfinished uploads count, because they
   * show that more is coming.
   */
  private Observation observe(Path path) {
    SortedMap<Path, BasicFileAttributes> files = files(path);
    String fingerprint = digest(files);
    Instant now = clock.instant();
    Observation earlier = observations.get(path);
    if (earlier != null && earlier.fingerprint().equals(fingerprint)) {
      return earlier;
    }
    Instant written =
        files.values().stream()
            .map(file -> file.lastModifiedTime().toInstant())
            .max(Comparator.naturalOrder())
            .orElse(Instant.EPOCH);
    var observation =
        new Observation(fingerprint, earlier == null && written.isBefore(now) ? written : now);
    observations.put(path, observation);
    return observation;
  }

  private static SortedMap<Path, BasicFileAttributes> files(Path path) {
    var files = new TreeMap<Path, BasicFileAttributes>();
    try {
      Files.walkFileTree(
          path,
          Set.of(FileVisitOption.FOLLOW_LINKS),
          Integer.MAX_VALUE,
          new SimpleFileVisitor<>() {
            @Override
            public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) {
              files.put(file, attributes);
              return FileVisitResult.CONTINUE;
            }

            /** A file may be renamed during the walk. What stays unreadable counts as missing. */
            @Override
            public FileVisitResult visitFileFailed(Path file, IOException failure) {
              return FileVisitResult.CONTINUE;
            }
          });
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return files;
  }

  private String digest(SortedMap<Path, BasicFileAttributes> files) {
    return digest(
        files.entrySet().stream()
            .map(
                file ->
                    home.name(file.getKey())
                        + " "
                        + file.getValue().size()
                        + " "
                        + file.getValue().lastModifiedTime()));
  }

  private static String digest(Stream<String> lines) {
    return UUID.nameUUIDFromBytes(lines.collect(Collectors.joining("\n")).getBytes(UTF_8))
        .toString();
  }
}
