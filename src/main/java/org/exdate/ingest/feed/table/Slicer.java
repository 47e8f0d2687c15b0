package org.exdate.ingest.feed.table;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.exdate.ingest.content.DelimitedCursor;
import org.exdate.ingest.content.DelimitedText;
import org.exdate.ingest.content.FastRowHandler;
import org.exdate.ingest.content.ParsedValueCache;
import org.exdate.ingest.feed.cell.Column;
import org.exdate.ingest.feed.row.FastSymbols;
import org.exdate.ingest.feed.row.NonDataLines;
import org.exdate.ingest.feed.row.TableHeader;
import org.exdate.ingest.feed.source.Slice;

/**
 * Cuts delimited text at line ends. It does so only if every line is a row that means the same on
 * its own: a second header, a total or a cell of several lines keeps the file whole.
 */
final class Slicer {
  /** The longest byte-order mark of a text that can be sliced; offsets are counted after it. */
  private static final int MARK = 3;

  private static final long UNSAFE = -1;

  private final DelimitedText text;
  private final TableHeader header;

  Slicer(DelimitedText text, TableHeader header) {
    this.text = text;
    this.header = header;
  }

  List<Slice> slices(long size, int most) throws IOException {
    var cuts = new TreeSet<>(List.of(0L, Long.MAX_VALUE));
    for (int slice = 1; slice < most; slice++) {
      text.lineStartAfter(Math.max(0, size - MARK) / most * slice).ifPresent(cuts::add);
    }
    List<Long> edges = List.copyOf(cuts);
    long[] lines =
        IntStream.range(1, edges.size())
            .parallel()
            .mapToLong(end -> countLines(edges.get(end - 1), edges.get(end)))
            .toArray();
    var slices = new ArrayList<Slice>();
    long firstLine = 1;
    for (int slice = 0; slice < lines.length; slice++) {
      if (lines[slice] == UNSAFE) {
        return List.of(Slice.WHOLE);
      }
      slices.add(new Slice(edges.get(slice), edges.get(slice + 1), firstLine));
      firstLine += lines[slice];
    }
    return List.copyOf(slices);
  }

  private long countLines(long start, long end) {
    try (DelimitedCursor cursor = text.open(start, end, 1)) {
      while (start == 0 && cursor.line() < header.row().line()) {
        if (cursor.next() == null) {
          return UNSAFE;
        }
      }
      return cursor.next(header.width(), standsAlone()) == null ? cursor.line() : UNSAFE;
    } catch (IOException e) {
      // The cut may have fallen within quotes. A true fault shows when the whole is read.
      return UNSAFE;
    }
  }

  private FastRowHandler standsAlone() {
    int symbol = header.index(Column.SYMBOL);
    var labels = new ParsedValueCache(root -> NonDataLines.mayBeLabel(root) ? 1 : 0);
    return FastRowHandler.rowByRow(
        (ranges, row) ->
            header.hasSimpleQuantity(ranges, row)
                && (FastSymbols.endsLikeOsi(ranges, row, symbol)
                    || labels.ofCell(ranges, row, symbol) == 0));
  }
}
