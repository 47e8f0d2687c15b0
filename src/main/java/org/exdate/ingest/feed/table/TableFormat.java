package org.exdate.ingest.feed.table;

import java.io.IOException;
import java.util.List;
import org.exdate.ingest.content.Content;
import org.exdate.ingest.content.DelimitedCursor;
import org.exdate.ingest.content.DelimitedText;
import org.exdate.ingest.content.Table;
import org.exdate.ingest.content.TableRow;
import org.exdate.ingest.feed.cell.BadValueException;
import org.exdate.ingest.feed.cell.Column;
import org.exdate.ingest.feed.cell.TableKind;
import org.exdate.ingest.feed.row.Format;
import org.exdate.ingest.feed.row.RawRowSink;
import org.exdate.ingest.feed.row.TableHeader;
import org.exdate.ingest.feed.row.ValueFormats;
import org.exdate.ingest.feed.source.Slice;
import org.exdate.ingest.feed.source.SourceSettings;

/** A table with a header, in delimited text or a sheet: the plain layout, as people save it. */
public final class TableFormat implements Format {
  private final Table table;
  private final TableKind subject;
  private final SourceSettings source;
  private final List<TableRow> head;
  private final TableHeader header;

  private TableFormat(
      Table table,
      TableKind subject,
      SourceSettings source,
      List<TableRow> head,
      TableHeader header) {
    this.table = table;
    this.subject = subject;
    this.source = source;
    this.head = head;
    this.header = header;
  }

  /** The table under the first whole header, or else under the row that comes closest to one. */
  public static TableFormat of(Content content, TableKind subject, SourceSettings source)
      throws IOException {
    TableFormat closest = null;
    for (Table table : content.tables()) {
      List<TableRow> head = table.head();
      for (TableRow row : head) {
        var format =
            new TableFormat(
                table, subject, source, head, new TableHeader(row, subject, source, head));
        if (format.recognises(content)) {
          return format;
        }
        if (closest == null || format.header.columns().size() > closest.header.columns().size()) {
          closest = format;
        }
      }
    }
    if (closest == null) {
      try (Table.Cursor rows = content.table().open()) {
        // Table.head() swallows a fault in the first row, so read that row to report it.
        rows.next();
      }
      throw content.cannotRead("the file is empty");
    }
    return closest;
  }

  @Override
  public String name() {
    return table.kind();
  }

  @Override
  public boolean recognises(Content content) {
    return header.missing().isEmpty();
  }

  /** Whether the first rows show orders, trades or the like, and no header of positions. */
  public boolean listsOnlyOthers() {
    return subject == TableKind.POSITIONS
        && OtherTable.under(header.row(), head).isPresent()
        && head.stream()
            .filter(row -> new TableHeader(row, subject, source, head).missing().isEmpty())
            .allMatch(row -> OtherTable.under(row, head).isPresent());
  }

  /** Why the content is not recognised, and what to do. */
  public String lack() {
    if (listsOnlyOthers()) {
      return OtherTable.lack(OtherTable.under(header.row(), head).stream().toList());
    }
    Column first = header.missing().get(0);
    String names = String.join(" and ", header.missing().stream().map(Column::toString).toList());
    return (header.columns().isEmpty()
            ? "the format is not known: there is no header with "
            : "the header has no column for ")
        + names
        + "; line "
        + header.row().line()
        + " reads "
        + BadValueException.quote(String.join(", ", header.row().cells()))
        + ". If the heading is another, set \"columns: {"
        + first
        + ": HEADING}\" for this file under \"sources\"";
  }

  @Override
  public ValueFormats.Hint hint(Content content) {
    return ValueFormats.Hint.of(table);
  }

  @Override
  public void read(Content content, RawRowSink rows) throws IOException {
    read(content, Slice.WHOLE, rows);
  }

  public void read(Content content, Slice slice, RawRowSink rows) throws IOException {
    if (!recognises(content)) {
      boolean markup = content.head().stripLeading().startsWith("<");
      throw content.cannotRead(
          markup
              ? "the file is XML or HTML of a kind that is not read; save it as XLSX or CSV"
              : lack());
    }
    var walk = new TableScanner(content, subject, source, head, header, rows);
    if (table instanceof DelimitedText text) {
      try (DelimitedCursor cursor = text.open(slice.start(), slice.end(), slice.firstLine())) {
        if (slice.start() == 0) {
          walk.passTitles(cursor);
        }
        walk.readText(cursor);
      }
    } else {
      try (Table.Cursor cursor = table.open()) {
        walk.passTitles(cursor);
        walk.readSheet(cursor);
      }
    }
  }

  /** Slices of about equal size, or the whole file if slicing could change what is read. */
  public List<Slice> slices(long size, int most) throws IOException {
    return table instanceof DelimitedText text && header.missing().isEmpty()
        ? new Slicer(text, header).slices(size, most)
        : List.of(Slice.WHOLE);
  }
}
