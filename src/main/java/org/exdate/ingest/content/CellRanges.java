package org.exdate.ingest.content;

import org.exdate.domain.position.PositionBatch;
import org.exdate.support.bytes.Swar;

/**
 * The cells of the current line and of some after it, as ranges of bytes without their quotes and
 * padding. These rows are all of one width. Column -1 stands for one that the table lacks.
 */
public final class CellRanges {
  private static final int MOST_CELLS = 8192;

  /** How many bytes are searched at once, with one bit of a long for each. */
  private static final int CHUNK = Long.SIZE;

  private final Lines lines;
  private final char delimiter;
  private final int[] lineEnds = new int[PositionBatch.CAPACITY];
  private byte[] bytes = new byte[0];
  private int[] starts = new int[0];
  private int[] ends = new int[0];
  private int width;
  private int rows;

  CellRanges(Lines lines, char delimiter) {
    this.lines = lines;
    this.delimiter = delimiter;
  }

  public int rows() {
    return rows;
  }

  /** The number of the first row's line. */
  public long firstLine() {
    return lines.number();
  }

  /** At least eight bytes follow each cell, so that it can be read as whole longs. */
  public byte[] bytes() {
    return bytes;
  }

  public int start(int row, int column) {
    return starts[row * width + column];
  }

  public int end(int row, int column) {
    return ends[row * width + column];
  }

  public boolean isEmpty(int row, int column) {
    return column < 0 || start(row, column) == end(row, column);
  }

  String text(int from, int to) {
    return TableRow.trim(lines.text(from, to));
  }

  /** Makes a row's line the current one. */
  void moveTo(int row) {
    if (row > 0) {
      lines.skip(row, lineEnds[row - 1], lineEnds[row]);
    }
  }

  /**
   * Splits the current line and those after it, for as long as they have the given number of cells
   * and quotes only around whole cells. Returns how many it split, which may be none.
   */
  int split(int newWidth, int mostRows) {
    bytes = lines.buffer();
    if (width != newWidth) {
      width = newWidth;
      starts = new int[Math.min(MOST_CELLS, width * lineEnds.length) + width + 1];
      ends = new int[starts.length];
    }
    int most = Math.min(Math.min(mostRows, lineEnds.length), MOST_CELLS / width + 1);
    rows = 0;
    boolean padded = splitBare(most);
    while (rows < most && splitQuoted()) {
      padded = true;
    }
    if (padded) {
      trim();
    }
    return rows;
  }

  /**
   * Splits the lines that have no quote and lie well within the buffer, and tells whether it met a
   * space.
   */
  private boolean splitBare(int most) {
    byte[] text = bytes;
    int[] cellStarts = starts;
    int[] cellEnds = ends;
    boolean padded = false;
    int cell = 0;
    int lastCell = width - 1;
    cellStarts[0] = lines.start();
    for (int at = lines.start(), limit = lines.filled() - CHUNK; at < limit; at += CHUNK) {
      for (long marks = marks(text, at); marks != 0; marks &= marks - 1) {
        int index = at + Long.numberOfTrailingZeros(marks);
        byte mark = text[index];
        if (mark == delimiter && cell < lastCell) {
          cellEnds[cell++] = index;
          cellStarts[cell] = index + 1;
        } else if ((mark == '\n' || mark == '\r')
            && cell == lastCell
            && index >= cellStarts[cell]) {
          cellEnds[cell++] = index;
          cellStarts[cell] = index + (mark == '\r' && text[index + 1] == '\n' ? 2 : 1);
          lastCell += width;
          lineEnds[rows++] = index;
          if (rows == most) {
            return padded;
          }
        } else if (mark == ' ') {
          padded = true;
        } else if (index >= cellStarts[cell]) { // Otherwise it is the LF of a CR LF.
          return padded;
        }
      }
    }
    return padded;
  }

  /**
   * Marks a chunk's delimiters, line ends, quotes and spaces, and a few rare characters besides.
   */
  private long marks(byte[] text, int from) {
    long marks = 0;
    for (int bit = 0; bit < CHUNK; bit += Long.BYTES) {
      long word = Swar.at(text, from + bit);
      marks |= Swar.asBits(Swar.matches(word, delimiter) | Swar.atMost(word, '"')) << bit;
    }
    return marks;
  }

  /** Splits one more line, if it can, a byte at a time. */
  private boolean splitQuoted() {
    byte[] text = bytes;
    int at = rows == 0 ? lines.start() : lines.startAfter(lineEnds[rows - 1]);
    int end = rows == 0 ? lines.end() : lines.findEnd(at);
    if (rows > 0 && !lines.isSurelyAnEnd(end)) {
      return false;
    }
    for (int cell = rows * width, last = cell + width - 1; cell <= last; cell++, at++) {
      boolean quoted = at < end && text[at] == '"';
      at += quoted ? 1 : 0;
      starts[cell] = at;
      while (at < end && text[at] != '"' && (quoted || text[at] != delimiter)) {
        at++;
      }
      ends[cell] = at;
      at += quoted ? 1 : 0;
      if (cell == last ? at != end : at >= end || text[at] != delimiter) {
        return false;
      }
    }
    lineEnds[rows++] = end;
    return true;
  }

  private void trim() {
    for (int cell = 0; cell < rows * width; cell++) {
      while (starts[cell] < ends[cell] && bytes[starts[cell]] == ' ') {
        starts[cell]++;
      }
      while (starts[cell] < ends[cell] && bytes[ends[cell] - 1] == ' ') {
        ends[cell]--;
      }
    }
  }
}
