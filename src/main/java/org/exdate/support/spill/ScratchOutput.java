package org.exdate.support.spill;

import static java.util.Objects.requireNonNull;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.concurrent.ThreadLocalRandom;

/**
 * A scratch file that appears whole or not at all. It is written under a name of its own and
 * renamed on commit, so work that is done twice, even at once by two processes, counts once. It is
 * not forced to disk: scratch that a power cut loses is made again.
 */
public final class ScratchOutput implements AutoCloseable {
  private final Path file;
  private final Path temporary;
  private final OutputStream out;
  private long size;

  /**
   * Gathers {@code bufferBytes} for each write, since a file system takes large writes much more
   * cheaply.
   */
  public ScratchOutput(Path file, int bufferBytes) {
    this.file = file;
    temporary = temporaryFor(file);
    try {
      Files.createDirectories(requireNonNull(file.toAbsolutePath().getParent()));
      out =
          new BufferedOutputStream(
              Files.newOutputStream(temporary, StandardOpenOption.CREATE_NEW), bufferBytes);
    } catch (IOException e) {
      throw failure(file, e);
    }
  }

  /** A name beside the file that no other thread or process uses. */
  static Path temporaryFor(Path file) {
    String unique = Long.toHexString(ThreadLocalRandom.current().nextLong());
    return file.resolveSibling(file.getFileName() + "." + unique + ".tmp");
  }

  static void discard(Path temporary) {
    try {
      Files.deleteIfExists(temporary);
    } catch (IOException e) {
      throw failure(temporary, e);
    }
  }

  /** The offset at which the next block will lie. */
  public long size() {
    return size;
  }

  /** Appends the block, and empties it. */
  public void drain(RecordOutput block) {
    append(block.bytes(), 0, block.size());
    block.clear();
  }

  public void append(byte[] bytes, int start, int length) {
    try {
      out.write(bytes, start, length);
    } catch (IOException e) {
      throw failure(file, e);
    }
    size += length;
  }

  public void commit() {
    try {
      out.close();
      Files.move(temporary, file, StandardCopyOption.ATOMIC_MOVE);
    } catch (IOException e) {
      throw failure(file, e);
    }
  }

  /** Discards what was not committed. */
  @Override
  public void close() {
    try {
      out.close();
    } catch (IOException e) {
      throw failure(file, e);
    } finally {
      discard(temporary);
    }
  }

  private static UncheckedIOException failure(Path file, IOException cause) {
    return new UncheckedIOException(
        "cannot write the scratch file " + file + ": " + cause.getMessage(), cause);
  }
}
