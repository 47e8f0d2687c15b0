package org.exdate.ingest.content;

import java.io.IOException;
import java.util.ArrayList;
import java.util.BitSet;
import org.exdate.support.error.UnreadableException;
import org.jspecify.annotations.Nullable;

/** One pass over delimited text. */
public final class DelimitedCursor implements Table.Cursor {
  private static final BitSet NO_NUMBER_CELLS = new BitSet();

  private final Lines lines;
  private final char delimiter;
  private final CellRanges ranges;
  private String line = "";
  private int at;
  private int nextOffer = 1;

  DelimitedCursor(Lines lines, char delimiter) {
    this.lines = lines;
    this.delimiter = delimiter;
    this.ranges = new CellRanges(lines, delimiter);
  }

  @Override
  public @Nullable TableRow next() throws IOException {
    while (lines.advance()) {
      TableRow row = split();
      if (!row.isBlank()) {
        return row;
      }
    }
    return null;
  }

  /**
   * The next row that the fast handler leaves. The handler is offered only rows of the given width.
   */
  public @Nullable TableRow next(int width, FastRowHandler handler) throws IOException {
    while (lines.advance()) {
      int offered = ranges.split(width, nextOffer);
      int taken = offered == 0 ? 0 : handler.take(ranges);
      // Rows after one that the handler leaves must be split again, so split fewer at once where
      // that happens often.
      nextOffer = 2 * taken + 1;
      if (taken > 0 && taken == offered) {
        ranges.moveTo(taken - 1);
        continue;
      }
      ranges.moveTo(taken);
      TableRow row = split();
      if (!row.isBlank()) {
        return row;
      }
    }
    return null;
  }

  /** The number of the line last read. */
  public long line() {
    return lines.number();
  }

  private TableRow split() throws IOException {
    long number = lines.number();
    var cells = new ArrayList<String>();
    line = lines.text();
    for (at = 0; at <= line.length(); at++) {
      String quoted = opensQuote() ? quotedText() : "";
      int end = line.indexOf(delimiter, at);
      end = end < 0 ? line.length() : end;
      cells.add(TableRow.trim(quoted + line.substring(at, end)));
      at = end;
      if (cells.size() > TableRow.WIDEST) {
        throw new UnreadableException(
            "line " + number + " is past the limit of " + TableRow.WIDEST + " cells");
      }
    }
    return new TableRow(number, cells, NO_NUMBER_CELLS, lines.isEnded());
  }

  private boolean opensQuote() {
    while (line.startsWith(" ", at) || line.startsWith("\ufeff", at)) {
      at++;
    }
    return line.startsWith("\"", at);
  }

  /** Reads past the closing quote, over line ends if need be. */
  private String quotedText() throws IOException {
    long opened = lines.number();
    var text = new StringBuilder();
    at++;
    while (true) {
      int quote = line.indexOf('"', at);
      if (quote < 0) {
        text.append(line, at, line.length()).append('\n');
        if (text.length() > Lines.LONGEST || !lines.advance()) {
          throw neverClosed(opened);
        }
        line = lines.text();
        at = 0;
      } else if (line.startsWith("\"\"", quote)) {
        text.append(line, at, quote + 1);
        at = quote + 2;
      } else {
        text.append(line, at, quote);
        at = quote + 1;
        if (lines.number() > opened && !endsCell()) {
          throw neverClosed(opened);
        }
        return text.toString();
      }
    }
  }

  private boolean endsCell() {
    int end = line.indexOf(delimiter, at);
    return line.substring(at, end < 0 ? line.length() : end).isBlank();
  }

  private static UnreadableException neverClosed(long line) {
    return new UnreadableException(
        "the quote that opens on line "
            + line
            + " is never closed: the file is cut short or damaged");
  }

  @Override
  public void close() throws IOException {
    lines.close();
  }
}
