package org.exdate.feed;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.exdate.feed.content.DelimitedCursor;
import org.exdate.feed.content.DelimitedText;
import org.exdate.feed.content.Fields;
import org.exdate.feed.content.Memo;
import org.exdate.feed.content.Shortcut;
import org.exdate.feed.content.TableRow;

/**
 * Cuts delimited text at line ends. It does so only if every line is a row that means the same on
 * its own: a second header, a total or a cell of several lines keeps the file whole.
 */
final class Slicer implements Shortcut {
  private final Header header;
  private final long sliceSize;
  private final int most;
  private final int symbol;
  private final Memo<Boolean> ordinarySymbols = new Memo<>(Slicer::isOrdinary);
  private final List<Slice> slices = new ArrayList<>();
  private long start;
  private long firstLine = 1;

  private Slicer(Header header, long sliceSize, int most) {
    this.header = header;
    this.sliceSize = sliceSize;
    this.most = most;
    this.symbol = header.index(Column.SYMBOL);
  }

  static List<Slice> slices(DelimitedText text, Header header, long size, int most)
      throws IOException {
    var slicer = new Slicer(header, size / most, most);
    try (DelimitedCursor cursor = text.open()) {
      TableRow row;
      do {
        row = cursor.next();
      } while (row != null && row.line() < header.row().line());
      if (cursor.next(header.width(), slicer) != null) {
        return List.of(Slice.WHOLE);
      }
    }
    slicer.slices.add(new Slice(slicer.start, Long.MAX_VALUE, slicer.firstLine));
    return List.copyOf(slicer.slices);
  }

  private static boolean isOrdinary(String symbol) {
    return !symbol.isEmpty() && !Remarks.mayBeTotal(symbol);
  }

  @Override
  public boolean takes(Fields fields) {
    if (fields.offset() - start >= sliceSize && slices.size() + 1 < most) {
      slices.add(new Slice(start, fields.offset(), firstLine));
      start = fields.offset();
      firstLine = fields.line();
    }
    return header.hasPlainQuantity(fields)
        && (PlainContracts.endsLikeOsi(fields, symbol)
            || Objects.equals(ordinarySymbols.of(fields, symbol), true));
  }
}
