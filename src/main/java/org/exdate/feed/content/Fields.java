package org.exdate.feed.content;

/** The cells of the current line, as ranges of bytes without their quotes and padding. */
public final class Fields {
  private final Lines lines;
  private final char delimiter;
  private int[] starts = new int[0];
  private int[] ends = new int[0];

  Fields(Lines lines, char delimiter) {
    this.lines = lines;
    this.delimiter = delimiter;
  }

  public byte[] bytes() {
    return lines.buffer();
  }

  public int start(int cell) {
    return starts[cell];
  }

  public int end(int cell) {
    return ends[cell];
  }

  /** Also true of cell -1, which stands for a column that the table lacks. */
  public boolean isEmpty(int cell) {
    return cell < 0 || starts[cell] == ends[cell];
  }

  /** The eight bytes from an offset within the line, the first of them lowest. */
  public long word(int from) {
    return Words.at(bytes(), from);
  }

  /** Whether a cell is ASCII without control characters, and lacks a character. */
  public boolean isPrintableWithout(int cell, char unwanted) {
    long found = 0;
    for (int at = starts[cell], end = ends[cell]; at < end; at += Long.BYTES) {
      long word = word(at);
      long marks =
          (word & Words.TOP_BITS) | Words.atMost(word, ' ' - 1) | Words.matches(word, unwanted);
      found |= Words.first(marks, end - at);
    }
    return found == 0;
  }

  public long line() {
    return lines.number();
  }

  String text(int from, int to) {
    return TableRow.trim(lines.text(from, to));
  }

  /**
   * Finds the next line's end and its cells in one pass. False, and the line is still to be read,
   * unless it has just so many cells and no quote, and lies well within the buffer.
   */
  boolean splitNextLine(int width) {
    if (starts.length != width) {
      return false;
    }
    byte[] bytes = bytes();
    int first = lines.nextStart();
    int cell = 0;
    boolean padded = false;
    starts[0] = first;
    for (int at = first, limit = lines.filled() - Long.BYTES; at < limit; at += Long.BYTES) {
      long word = Words.at(bytes, at);
      long marks = Words.matches(word, delimiter) | Words.atMost(word, '"');
      for (; marks != 0; marks &= marks - 1) {
        int index = at + Words.indexOfFirst(marks);
        byte mark = bytes[index];
        if (mark == delimiter && cell + 1 < width) {
          ends[cell++] = index;
          starts[cell] = index + 1;
        } else if (mark == ' ') {
          padded = true;
        } else if ((mark == '\n' || mark == '\r') && cell + 1 == width) {
          ends[cell] = index;
          lines.advanceTo(index);
          if (padded) {
            trim(width);
          }
          return true;
        } else {
          return false;
        }
      }
    }
    return false;
  }

  /** False unless the current line has just so many cells, and quotes only around whole cells. */
  boolean split(int width) {
    if (starts.length != width) {
      starts = new int[width];
      ends = new int[width];
    }
    byte[] bytes = bytes();
    int end = lines.end();
    int at = lines.start();
    for (int cell = 0; cell < width; cell++, at++) {
      boolean quoted = at < end && bytes[at] == '"';
      at += quoted ? 1 : 0;
      starts[cell] = at;
      while (at < end && bytes[at] != '"' && (quoted || bytes[at] != delimiter)) {
        at++;
      }
      ends[cell] = at;
      at += quoted ? 1 : 0;
      if (cell + 1 == width ? at != end : at >= end || bytes[at] != delimiter) {
        return false;
      }
    }
    trim(width);
    return true;
  }

  private void trim(int cells) {
    byte[] bytes = bytes();
    for (int cell = 0; cell < cells; cell++) {
      while (starts[cell] < ends[cell] && bytes[starts[cell]] == ' ') {
        starts[cell]++;
      }
      while (starts[cell] < ends[cell] && bytes[ends[cell] - 1] == ' ') {
        ends[cell]--;
      }
    }
  }
}
