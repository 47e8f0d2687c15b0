package org.exdate.support.spill;

import java.io.EOFException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;

/** An open scratch file, from which blocks are loaded. */
public final class ScratchInput implements AutoCloseable {
  private final Path file;
  private final FileChannel channel;

  public ScratchInput(Path file) {
    this.file = file;
    try {
      channel = FileChannel.open(file);
    } catch (IOException e) {
      throw failure(e);
    }
  }

  public long size() {
    try {
      return channel.size();
    } catch (IOException e) {
      throw failure(e);
    }
  }

  /** Replaces what the input holds by exactly these bytes. */
  public void load(long offset, int length, RecordInput into) {
    if (length < 0) {
      throw cutShort();
    }
    load(offset, into.restart(length));
  }

  /** Fills what remains of the buffer. */
  public void load(long offset, ByteBuffer block) {
    if (offset < 0) {
      throw cutShort();
    }
    long origin = offset - block.position();
    try {
      while (block.hasRemaining()) {
        if (channel.read(block, origin + block.position()) < 0) {
          throw cutShort();
        }
      }
    } catch (IOException e) {
      throw failure(e);
    }
  }

  public UncheckedIOException cutShort() {
    return failure(new EOFException("it is cut short"));
  }

  @Override
  public void close() {
    try {
      channel.close();
    } catch (IOException e) {
      throw failure(e);
    }
  }

  private UncheckedIOException failure(IOException cause) {
    String reason = cause instanceof NoSuchFileException ? "it is missing" : cause.getMessage();
    return new UncheckedIOException("cannot read the scratch file " + file + ": " + reason, cause);
  }
}
