package org.exdate.store.archive;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.exdate.store.home.DatabaseSettings;
import org.exdate.store.home.HomeLock;
import org.exdate.support.error.ArchiveDamagedException;
import org.exdate.support.error.CannotFinishException;
import org.exdate.support.io.Disk;
import org.exdate.support.io.Json;
import org.exdate.support.io.Sha256;
import org.jspecify.annotations.Nullable;

/**
 * The append-only record of runs and human decisions. Reading takes no lock, and appending only the
 * short one of {@link #lock}, so any number of threads and processes can use it beside a run.
 *
 * <p>A line is a hash, a space and an entry as JSON. The hash covers the entry and the hash of the
 * line before, so no line can be changed or taken out unseen. A second file holds the last line's
 * number and hash, so that lines cannot be cut from the end either. It is written after the line,
 * and may lag after a crash, or in a copy that was taken meanwhile.
 */
public final class Journal {
  private static final int HASH_LENGTH = 64;
  private static final String NO_HASH = "0".repeat(HASH_LENGTH);
  private static final String NAME = "data/archive/journal.log";

  private final Archive archive;
  private final Path file;
  private final Path head;
  private final List<JournalView.Line> lines = new ArrayList<>();
  private long lastLineStart;
  private long soundBytes;
  private @Nullable JournalView view;

  public Journal(Archive archive) {
    this.archive = archive;
    file = archive.journalPath();
    head = file.resolveSibling("journal.head");
  }

  public Archive archive() {
    return archive;
  }

  /**
   * The journal as it is now, as far as its chain holds. Lines that were read before are not read
   * again.
   */
  public synchronized JournalView read() throws IOException {
    // In the opposite order to the writing, so that a reader beside a writer sees no damage.
    boolean hadRuns = lines.isEmpty() && !archive.runsWithManifests().isEmpty();
    Optional<String> stated =
        Files.exists(head)
            ? Optional.of(new String(Files.readAllBytes(head), UTF_8).strip())
            : Optional.empty();
    byte[] tail = unreadBytes();
    String damage = null;
    int start = 0;
    // Bytes after the last line end are an append that was cut off, and never acknowledged.
    for (int end = 0; end < tail.length && damage == null; end++) {
      if (tail[end] == '\n') {
        if (accept(new String(tail, start, end - start, UTF_8), end + 1 - start)) {
          start = end + 1;
        } else {
          damage =
              NAME
                  + ":"
                  + (lines.size() + 1)
                  + ": the line was changed, or one before it was removed";
        }
      }
    }
    if (damage == null) {
      damage = headDamage(stated, hadRuns);
    }
    boolean unfinished = damage == null && start < tail.length;
    if (view == null
        || !view.damage().equals(Optional.ofNullable(damage))
        || view.hasUnfinishedLine() != unfinished) {
      view = new JournalView(lines, damage, unfinished);
    }
    return view;
  }

  /** As {@link #read}, for work that must not go on with a part of the history. */
  public JournalView readSound() throws IOException {
    JournalView now = read();
    if (now.damage().isPresent()) {
      throw new ArchiveDamagedException(
          now.damage().get() + "; restore data/archive from a backup");
    }
    return now;
  }

  /**
   * Waits for the right to append. Hold it only to check a decision against the journal and to
   * record it.
   */
  public LockedJournal lock(Optional<DatabaseSettings> server) throws IOException {
    return new LockedJournal(
        this, HomeLock.await(archive.home(), HomeLock.Scope.JOURNAL, server, () -> {}));
  }

  /**
   * What follows the lines read so far; everything, if the file was replaced since by one that
   * lacks the last of them.
   */
  private byte[] unreadBytes() throws IOException {
    byte[] fromLastLine = bytesFrom(lastLineStart);
    int known = (int) (soundBytes - lastLineStart);
    if (lines.isEmpty()
        || (fromLastLine.length >= known
            && new String(fromLastLine, 0, HASH_LENGTH, UTF_8).equals(hashAt(lines.size())))) {
      return Arrays.copyOfRange(fromLastLine, known, fromLastLine.length);
    }
    lines.clear();
    view = null;
    lastLineStart = 0;
    soundBytes = 0;
    return bytesFrom(0);
  }

  private byte[] bytesFrom(long position) throws IOException {
    try (FileChannel channel = FileChannel.open(file)) {
      return Channels.newInputStream(channel.position(position)).readAllBytes();
    } catch (NoSuchFileException e) {
      return new byte[0];
    }
  }

  private boolean accept(String line, int bytes) throws IOException {
    if (line.length() <= HASH_LENGTH || !line.equals(chain(line.substring(HASH_LENGTH + 1)))) {
      return false;
    }
    byte[] json = line.substring(HASH_LENGTH + 1).getBytes(UTF_8);
    int format = Json.read(json, Versioned.class).format();
    if (format > JournalEntry.FORMAT) {
      throw new CannotFinishException(
          NAME
              + ":"
              + (lines.size() + 1)
              + ": format "
              + format
              + " was written by a newer Exdate; use that version");
    }
    lines.add(
        new JournalView.Line(
            line.substring(0, HASH_LENGTH), Json.read(json, JournalEntry.class).toEvent()));
    view = null;
    lastLineStart = soundBytes;
    soundBytes += bytes;
    return true;
  }

  private record Versioned(int format) {}

  private @Nullable String headDamage(Optional<String> stated, boolean hadRuns) {
    if (stated.isEmpty()) {
      return !lines.isEmpty() || hadRuns ? "data/archive/journal.head is missing" : null;
    }
    return IntStream.iterate(lines.size(), size -> size >= 0, size -> size - 1)
            .anyMatch(size -> stated.get().equals(headAt(size)))
        ? null
        : NAME + " has " + lines.size() + " whole lines, and does not end where journal.head says";
  }

  /** Brings the head up to the last line, after an append or a crash. The caller holds the lock. */
  synchronized void updateHead() throws IOException {
    readSound();
    byte[] expected = (headAt(lines.size()) + "\n").getBytes(UTF_8);
    if (!Files.exists(head) || !Arrays.equals(Files.readAllBytes(head), expected)) {
      Disk.replace(head, expected);
    }
  }

  /** Returns once the event is on the disk. The caller holds the lock. */
  synchronized void append(JournalEvent event) throws IOException {
    updateHead();
    String line = chain(new String(Json.write(JournalEntry.of(event)), UTF_8));
    ByteBuffer bytes = ByteBuffer.wrap((line + "\n").getBytes(UTF_8));
    try (FileChannel channel =
        FileChannel.open(file, StandardOpenOption.CREATE, StandardOpenOption.WRITE)) {
      channel.truncate(soundBytes).position(soundBytes);
      while (bytes.hasRemaining()) {
        channel.write(bytes);
      }
      channel.force(true);
    }
    updateHead();
  }

  private String chain(String json) {
    return Sha256.of((hashAt(lines.size()) + json).getBytes(UTF_8)) + " " + json;
  }

  private String hashAt(int size) {
    return size == 0 ? NO_HASH : lines.get(size - 1).hash();
  }

  private String headAt(int size) {
    return size + " " + hashAt(size);
  }
}
