package org.exdate.ingest.content;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.util.Arrays;
import org.exdate.support.bytes.Swar;
import org.exdate.support.error.UnreadableException;
import org.jspecify.annotations.Nullable;

/** The lines of a text, ended by LF, CR LF or CR. */
public final class Lines implements Closeable {
  static final int LONGEST = 1 << 20;

  /** Spare bytes, so that a whole long can be read at the last byte. */
  private static final int SLACK = Long.BYTES;

  private final InputStream in;
  private final Charset charset;
  private long unread;
  private long number;
  private long bufferOffset;
  private int filled;
  private int next;
  private byte[] buffer = new byte[(64 << 10) + SLACK];
  private int start;
  private int end;

  Lines(InputStream in, Charset charset, long length, long firstLine) {
    this.in = in;
    this.charset = charset;
    this.unread = length;
    this.number = firstLine - 1;
  }

  /** The next line without its end, or null after the last. */
  public @Nullable String next() throws IOException {
    return advance() ? text() : null;
  }

  /** The number of the line last read, from 1. */
  public long number() {
    return number;
  }

  /** False for a last line without a line end, which may have been cut short. */
  public boolean isEnded() {
    return next > end;
  }

  boolean advance() throws IOException {
    start = next;
    end = findEnd(start);
    while (!isSurelyAnEnd(end) && unread > 0) {
      refill();
      end = findEnd(start);
    }
    if (start == filled) {
      return false;
    }
    next = startAfter(end);
    number++;
    return true;
  }

  /** Moves on by some lines that are in the buffer, given the ends of the last two. */
  void skip(int count, int endBefore, int lastEnd) {
    start = startAfter(endBefore);
    end = lastEnd;
    next = startAfter(end);
    number += count;
  }

  int startAfter(int lineEnd) {
    boolean crLf = buffer[lineEnd] == '\r' && lineEnd + 1 < filled && buffer[lineEnd + 1] == '\n';
    return Math.min(filled, lineEnd + (crLf ? 2 : 1));
  }

  /** At the edge of the buffer a line may go on, or a CR have its LF still to come. */
  boolean isSurelyAnEnd(int found) {
    return found < filled - 1;
  }

  int filled() {
    return filled;
  }

  int findEnd(int from) {
    for (int at = from; at < filled; at += Long.BYTES) {
      long word = Swar.at(buffer, at);
      long ends = Swar.matches(word, '\n') | Swar.matches(word, '\r');
      if (ends != 0) {
        return Math.min(filled, at + Swar.indexOfFirst(ends));
      }
    }
    return filled;
  }

  private void refill() throws IOException {
    filled -= start;
    System.arraycopy(buffer, start, buffer, 0, filled);
    bufferOffset += start;
    start = 0;
    if (filled >= LONGEST) {
      throw new UnreadableException("line " + (number + 1) + " is longer than the limit of 1 MB");
    }
    if (filled == buffer.length - SLACK) {
      buffer = Arrays.copyOf(buffer, filled * 2 + SLACK);
    }
    int wanted = (int) Math.min(unread, buffer.length - SLACK - filled);
    int got = in.readNBytes(buffer, filled, wanted);
    filled += got;
    unread = got < wanted ? 0 : unread - got;
  }

  String text() {
    return text(start, end);
  }

  String text(int from, int to) {
    return new String(buffer, from, to - from, charset);
  }

  byte[] buffer() {
    return buffer;
  }

  int start() {
    return start;
  }

  int end() {
    return end;
  }

  /** Where the line starts, counted from where reading began. */
  long offset() {
    return bufferOffset + start;
  }

  @Override
  public void close() throws IOException {
    in.close();
  }
}
