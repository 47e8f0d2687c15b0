package org.exdate.app.input;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ConcurrentHashMap;
import org.exdate.domain.result.DayFile;
import org.exdate.domain.result.FileRole;
import org.exdate.ingest.feed.source.SourceSettings;
import org.exdate.store.archive.Archive;
import org.exdate.support.error.CannotFinishException;
import org.exdate.support.error.Problem;
import org.exdate.support.io.Home;

/**
 * Takes a run's files into the archive, once nobody is writing them. The run reads only those
 * copies.
 */
public final class InputArchiver {
  private static final Duration QUIET = Duration.ofSeconds(1);
  private static final Duration LONGEST_WAIT = Duration.ofSeconds(30);

  private final Home home;
  private final Archive archive;
  private final FileHashCache hashes;
  private final InputFolders folders;
  private final Map<InputFolders.Found, FileStamp> stamps = new ConcurrentHashMap<>();
  private final List<Problem> problems = new ArrayList<>();
  private CompletableFuture<?> syncing = CompletableFuture.completedFuture(null);

  public InputArchiver(Home home, Archive archive, FileHashCache hashes) {
    this.home = home;
    this.archive = archive;
    this.hashes = hashes;
    folders = new InputFolders(home);
  }

  /** A side may be empty only if one of the {@code named} sources can account for that. */
  public List<DayFile> takeDay(LocalDate day, InputOverrides overrides, List<SourceSettings> named)
      throws IOException {
    var found = new ArrayList<>(folders.ofDay(day, overrides));
    for (FileRole role : List.of(FileRole.BROKER, FileRole.CLEARING)) {
      boolean accountedFor =
          overrides.of(role).isEmpty()
              && found.stream().anyMatch(file -> file.role().isSide())
              && named.stream().anyMatch(source -> source.role().equals(Optional.of(role)));
      if (!accountedFor && found.stream().noneMatch(file -> file.role() == role)) {
        String place =
            overrides.of(role).isEmpty()
                ? home.name(home.input(day).resolve(role.folder()))
                : overrides.of(role).get(0).toString();
        throw new CannotFinishException(
            place
                + ": no "
                + role.folder()
                + " file for "
                + day
                + " (hidden files and *.part or *.tmp uploads do not count)");
      }
    }
    found.addAll(folders.dividends());
    for (InputFolders.Found file : found) {
      if (!canRead(file.path())) {
        throw new CannotFinishException(file.name() + ": not a file that can be read");
      }
    }
    for (Path stray : folders.strays(day)) {
      problems.add(
          Problem.warning(
              Problem.Kind.SUSPECT_FILE,
              home.name(stray),
              0,
              "was not read: a day's files go in broker/, clearing/, activity/, prices/ or orders/"));
    }
    List<DayFile> files = take(found);
    syncing = CompletableFuture.runAsync(this::sync, InputArchiver::startDaemon);
    return files;
  }

  /** The disk writes the copies while the run reads them, so that recording need not wait. */
  private void sync() {
    try {
      archive.sync();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static void startDaemon(Runnable work) {
    var thread = new Thread(work, "archive-sync");
    thread.setDaemon(true);
    thread.start();
  }

  /** A notice that cannot be opened stops nothing, but might have touched anything. */
  public List<DayFile> takeNotices(InputOverrides overrides) throws IOException {
    var readable = new ArrayList<InputFolders.Found>();
    for (InputFolders.Found file : folders.notices(overrides)) {
      if (canRead(file.path())) {
        readable.add(file);
      } else {
        problems.add(
            new Problem(
                Problem.Kind.NOTICE_REVIEW, file.name(), 0, "not a file that can be read", true));
      }
    }
    return take(readable);
  }

  public static boolean canRead(Path file) {
    return Files.isRegularFile(file) && Files.isReadable(file);
  }

  public List<Problem> problems() {
    return List.copyOf(problems);
  }

  /**
   * Stops the run if a copy did not reach the disk, or if one of the day's files has changed since
   * it was copied: it was still being written.
   */
  public void confirmUnchanged() throws IOException {
    try {
      syncing.join();
    } catch (CompletionException e) {
      // A second try could report success for data that the first one lost.
      throw e.getCause() instanceof UncheckedIOException failure ? failure : e;
    }
    for (Map.Entry<InputFolders.Found, FileStamp> taken : stamps.entrySet()) {
      Path path = taken.getKey().path();
      if (taken.getKey().role() != FileRole.NOTICE
          && Files.exists(path)
          && !FileStamp.of(path).equals(taken.getValue())) {
        throw stillBeingWritten(taken.getKey());
      }
    }
  }

  private List<DayFile> take(List<InputFolders.Found> files) {
    return files.parallelStream()
        .map(
            file -> {
              try {
                return take(file);
              } catch (IOException e) {
                throw new UncheckedIOException(e);
              }
            })
        .toList();
  }

  private DayFile take(InputFolders.Found file) throws IOException {
    FileStamp stamp = awaitQuiet(file);
    stamps.put(file, stamp);
    // Thousands of notices are the same from day to day. A day's own files are always copied and
    // hashed afresh.
    Optional<String> archived =
        hashes
            .find(file.name(), stamp)
            .filter(
                sha256 ->
                    file.role() == FileRole.NOTICE
                        && archive.path(sha256).toFile().length() == stamp.bytes()
                        && stamp.bytes() > 0);
    if (archived.isPresent()) {
      return file.hashed(archived.get(), stamp.bytes());
    }
    String sha256 = hashes.learn(file, stamp, archive::put);
    if (!FileStamp.of(file.path()).equals(stamp)) {
      throw stillBeingWritten(file);
    }
    return file.hashed(sha256, stamp.bytes());
  }

  private static FileStamp awaitQuiet(InputFolders.Found file) throws IOException {
    FileStamp stamp = FileStamp.of(file.path());
    for (Duration waited = Duration.ZERO; stamp.age().compareTo(QUIET) < 0; ) {
      if (waited.compareTo(LONGEST_WAIT) > 0) {
        throw stillBeingWritten(file);
      }
      Duration pause = stamp.age().isNegative() ? QUIET : QUIET.minus(stamp.age());
      try {
        Thread.sleep(Math.max(0, pause.toMillis()) + 1);
      } catch (InterruptedException e) {
        Thread.currentThread().interrupt();
        throw new InterruptedIOException("stopped while waiting for " + file.name());
      }
      waited = waited.plus(pause);
      FileStamp again = FileStamp.of(file.path());
      if (again.equals(stamp)) {
        break;
      }
      stamp = again;
    }
    return stamp;
  }

  private static CannotFinishException stillBeingWritten(InputFolders.Found file) {
    return new CannotFinishException(
        file.name() + ": still being written; run again when it is whole");
  }
}
