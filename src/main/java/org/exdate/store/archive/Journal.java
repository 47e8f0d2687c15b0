package org.exdate.store.archive;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.exdate.support.error.CannotFinishException;
import org.exdate.support.io.Disk;
import org.exdate.support.io.Json;
import org.exdate.support.io.Sha256;
import org.jspecify.annotations.Nullable;

/**
 * The append-only record of runs and human decisions.
 *
 * <p>A line is a hash, a space and an entry as JSON. The hash covers the entry and the hash of the
 * line before, so no line can be changed or taken out unseen. A second file holds the last line's
 * number and hash, so that lines cannot be cut from the end either. It is written after the line,
 * and may lag after a crash, or in a copy that was taken meanwhile.
 */
public final class Journal {
  private static final int HASH_LENGTH = 64;
  private static final String NAME = "data/archive/journal.log";

  private final Path file;
  private final Path head;
  private final List<String> lines = new ArrayList<>();
  private final boolean unfinishedLine;
  private long soundBytes;
  private @Nullable String damage;

  /** Reads as far as the chain holds. */
  public Journal(Archive archive) throws IOException {
    file = archive.journalPath();
    head = file.resolveSibling("journal.head");
    // In the opposite order to the writing, so that a reader beside a writer sees no damage.
    boolean hadRuns = !archive.runsWithManifests().isEmpty();
    Optional<String> stated =
        Files.exists(head)
            ? Optional.of(new String(Files.readAllBytes(head), UTF_8).strip())
            : Optional.empty();
    byte[] content = Files.exists(file) ? Files.readAllBytes(file) : new byte[0];
    // Bytes after the last line end are an append that was cut off, and never acknowledged.
    for (int end = 0; end < content.length && damage == null; end++) {
      if (content[end] == '\n') {
        String line = new String(content, (int) soundBytes, end - (int) soundBytes, UTF_8);
        if (line.length() > HASH_LENGTH && line.equals(chain(line.substring(HASH_LENGTH + 1)))) {
          lines.add(line);
          soundBytes = end + 1L;
        } else {
          damage =
              NAME + ":" + (size() + 1) + ": the line was changed, or one before it was removed";
        }
      }
    }
    if (damage == null) {
      damage = headDamage(stated, hadRuns);
    }
    unfinishedLine = damage == null && soundBytes < content.length;
  }

  private @Nullable String headDamage(Optional<String> stated, boolean hadRuns) {
    if (stated.isEmpty()) {
      return size() > 0 || hadRuns ? "data/archive/journal.head is missing" : null;
    }
    return IntStream.iterate(size(), size -> size >= 0, size -> size - 1)
            .anyMatch(size -> stated.get().equals(headAt(size)))
        ? null
        : NAME + " has " + size() + " whole lines, and does not end where journal.head says";
  }

  boolean hasUnfinishedLine() {
    return unfinishedLine;
  }

  public Optional<String> damage() {
    return Optional.ofNullable(damage);
  }

  public void requireSound() {
    if (damage != null) {
      throw new CannotFinishException(
          "the archive is damaged: " + damage + "; restore data/archive from a backup");
    }
  }

  public int size() {
    return lines.size();
  }

  /** The hash of the journal when it had this many lines. */
  public String hashAt(int size) {
    return size == 0 ? "0".repeat(HASH_LENGTH) : lines.get(size - 1).substring(0, HASH_LENGTH);
  }

  /** Lines count from 1. */
  public JournalEntry entry(int line) throws IOException {
    byte[] json = lines.get(line - 1).substring(HASH_LENGTH + 1).getBytes(UTF_8);
    int format = Json.read(json, Versioned.class).format();
    if (format > Archive.FORMAT) {
      throw new CannotFinishException(
          NAME
              + ":"
              + line
              + ": format "
              + format
              + " was written by a newer Exdate; use that version");
    }
    return Json.read(json, JournalEntry.class);
  }

  private record Versioned(int format) {}

  /** Makes the head whole after a crash, or for the first time. */
  public void settle() throws IOException {
    byte[] expected = (headAt(size()) + "\n").getBytes(UTF_8);
    if (!Files.exists(head) || !Arrays.equals(Files.readAllBytes(head), expected)) {
      Disk.replace(head, expected);
    }
  }

  /** Returns once the entry is on the disk. */
  public void append(JournalEntry entry) throws IOException {
    requireSound();
    String line = chain(new String(Json.write(entry), UTF_8));
    ByteBuffer bytes = ByteBuffer.wrap((line + "\n").getBytes(UTF_8));
    try (FileChannel channel =
        FileChannel.open(file, StandardOpenOption.CREATE, StandardOpenOption.WRITE)) {
      channel.truncate(soundBytes).position(soundBytes);
      while (bytes.hasRemaining()) {
        channel.write(bytes);
      }
      channel.force(true);
    }
    lines.add(line);
    soundBytes += bytes.limit();
    settle();
  }

  private String chain(String json) {
    return Sha256.of((hashAt(size()) + json).getBytes(UTF_8)) + " " + json;
  }

  private String headAt(int size) {
    return size + " " + hashAt(size);
  }
}
