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

  public long line() {
    return lines.number();
  }

  String text(int from, int to) {
    return TableRow.trim(lines.text(from, to));
  }

  /** False unless the line has just so many cells, and quotes only around whole cells. */
  boolean split(int width) {
    if (starts.length != width) {
      starts = new int[width];
      ends = new int[width];
    }
    byte[] bytes = bytes();
    int end = lines.end();
    int cell = 0;
    long spaces = 0;
    starts[0] = lines.start();
    for (int at = lines.start(); at < end; at += Long.BYTES) {
      long word = Words.first(Words.at(bytes, at), end - at);
      if (Words.matches(word, '"') != 0) {
        return splitQuoted(width);
      }
      spaces |= Words.matches(word, ' ');
      for (long found = Words.matches(word, delimiter); found != 0; found &= found - 1) {
        if (cell + 1 == width) {
          return false;
        }
        int index = at + Words.indexOfFirst(found);
        ends[cell++] = index;
        starts[cell] = index + 1;
      }
    }
    ends[cell] = end;
    if (spaces != 0) {
      trim(cell + 1);
    }
    return cell + 1 == width;
  }

  private boolean splitQuoted(int width) {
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
