package org.exdate.ingest.feed.fixedwidth;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import org.exdate.ingest.content.Content;
import org.exdate.ingest.content.Lines;
import org.exdate.ingest.feed.cell.BadValueException;
import org.exdate.ingest.feed.cell.Column;
import org.exdate.ingest.feed.cell.RawRow;
import org.exdate.ingest.feed.row.Format;
import org.exdate.ingest.feed.row.RawRowSink;
import org.exdate.ingest.feed.row.ValueFormats;
import org.exdate.ingest.feed.source.FixedField;
import org.exdate.ingest.feed.source.FixedWidthLayout;
import org.exdate.ingest.feed.source.SourceSettings;
import org.jspecify.annotations.Nullable;

/** Fixed-width records, read by the layout in the source's settings. */
public final class FixedWidthFormat implements Format {
  private final @Nullable FixedWidthLayout layout;

  public FixedWidthFormat(SourceSettings source) {
    this.layout = source.layout();
  }

  @Override
  public String name() {
    return "fixed width";
  }

  @Override
  public boolean recognises(Content content) {
    return layout != null && !content.isSheet();
  }

  @Override
  public ValueFormats.Hint hint(Content content) {
    return ValueFormats.Hint.NONE;
  }

  @Override
  public boolean canListTrades() {
    return true;
  }

  @Override
  public void read(Content content, RawRowSink rows) throws IOException {
    var pass = new Pass(content, requireNonNull(layout), rows);
    try (Lines lines = content.lines()) {
      for (String record; (record = lines.next()) != null; ) {
        // Some mainframe transfers end with a Ctrl-Z.
        if (!record.isBlank() && !record.equals("\u001a")) {
          pass.take(record, lines);
        }
      }
      pass.finish(lines.number());
    }
  }

  private static final class Pass {
    private final Content content;
    private final FixedWidthLayout layout;
    private final RawRowSink rows;
    private int shortest;
    private long records;
    private long details;
    private long positions;
    private boolean headed;
    private boolean closed;

    Pass(Content content, FixedWidthLayout layout, RawRowSink rows) {
      this.content = content;
      this.layout = layout;
      this.rows = rows;
      this.shortest = layout.width();
    }

    void take(String record, Lines lines) {
      long line = lines.number();
      records++;
      closed = false;
      if (layout.header() != null && layout.header().mark().isOn(record)) {
        header(record, line, layout.header().date());
      } else if (layout.header() != null && !headed) {
        throw content.cannotRead(
            line, "the file does not start with the header record of its layout");
      } else if (layout.trailer() != null && layout.trailer().mark().isOn(record)) {
        trailer(record, line, layout.trailer());
      } else if (layout.skipped() != null && layout.skipped().isOn(record)) {
        details++;
        rows.passOver(line, "a type of record that the layout skips");
      } else {
        details++;
        positions++;
        checkWhole(record, lines);
        position(record, line);
      }
    }

    private void header(String record, long line, @Nullable FixedField date) {
      headed = true;
      if (date != null) {
        var row = new RawRow(line);
        try {
          date.copy(record, Column.AS_OF, row);
        } catch (BadValueException e) {
          throw content.cannotRead(line, "the file's date cannot be read: " + e.why());
        }
        rows.fileDate(line, row.text(Column.AS_OF));
      }
      rows.passOver(line, "the header record");
    }

    private void trailer(String record, long line, FixedWidthLayout.TrailerRecord trailer) {
      long found =
          switch (trailer.counts()) {
            case POSITIONS -> positions;
            case DETAILS -> details;
            case ALL -> records;
          };
      String stated = trailer.count() == null ? null : trailer.count().in(record).strip();
      if (stated != null && !stated.matches("0*" + found)) {
        throw content.cannotRead(
            line,
            "the trailer states "
                + BadValueException.quote(stated)
                + " records, but the file has "
                + found
                + " (counts: "
                + trailer.counts()
                + ")");
      }
      rows.passOver(line, "the trailer record");
      records = 0;
      details = 0;
      positions = 0;
      closed = true;
    }

    /** Trailing blanks may be trimmed, so only a short record without a line end is in doubt. */
    private void checkWhole(String record, Lines lines) {
      if (!lines.isEnded() && record.length() < shortest) {
        throw content.cannotRead(
            lines.number(),
            "the file is cut short: its last record ends at column " + record.length());
      }
      shortest = Math.min(shortest, record.length());
    }

    private void position(String record, long line) {
      if (layout.positions() != null && !layout.positions().isOn(record)) {
        rows.reject(
            line, "the layout has no such type of record: " + BadValueException.quote(record));
        return;
      }
      var row = new RawRow(line);
      try {
        layout.fields().forEach((column, field) -> field.copy(record, column, row));
      } catch (BadValueException e) {
        rows.reject(line, e.why());
        return;
      }
      rows.add(row);
    }

    void finish(long lastLine) {
      if (records == 0 && !closed) {
        throw content.cannotRead("the file is empty");
      }
      if (layout.trailer() != null && !closed) {
        throw content.cannotRead(
            lastLine, "the file is cut short: it does not end with its trailer record");
      }
    }
  }
}
