package org.exdate.feed;

import java.io.IOException;
import java.util.List;
import org.exdate.feed.content.Content;
import org.exdate.feed.content.DelimitedCursor;
import org.exdate.feed.content.DelimitedText;
import org.exdate.feed.content.Table;
import org.exdate.feed.content.TableRow;

/** A table with a header, in delimited text or a sheet: the plain layout, as people save it. */
final class TableFormat implements Format {
  private final Table table;
  private final Subject subject;
  private final SourceSettings source;
  private final List<TableRow> head;
  private final Header header;

  private TableFormat(
      Table table, Subject subject, SourceSettings source, List<TableRow> head, Header header) {
    this.table = table;
    this.subject = subject;
    this.source = source;
    this.head = head;
    this.header = header;
  }

  /** The table under the first whole header, or else under the row that comes closest to one. */
  static TableFormat of(Content content, Subject subject, SourceSettings source)
      throws IOException {
    TableFormat closest = null;
    for (Table table : content.tables()) {
      List<TableRow> head = table.head();
      for (TableRow row : head) {
        var format =
            new TableFormat(table, subject, source, head, new Header(row, subject, source, head));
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
        // The head hides a fault in the first row; reading shows it.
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

  /** Why the content is not recognised, and what to do. */
  String lack() {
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
  public Styles.Hint hint(Content content) {
    return Styles.Hint.of(table);
  }

  @Override
  public void read(Content content, Rows rows) throws IOException {
    read(content, Slice.WHOLE, rows);
  }

  void read(Content content, Slice slice, Rows rows) throws IOException {
    if (!recognises(content)) {
      boolean markup = content.head().stripLeading().startsWith("<");
      throw content.cannotRead(
          markup
              ? "the file is XML or HTML of a kind that is not read; save it as XLSX or CSV"
              : lack());
    }
    var walk = new TableWalk(content, subject, source, head, header, rows);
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

  /** Parts of about equal size that read the same apart as together; else the whole. */
  List<Slice> slices(long size, int most) throws IOException {
    return table instanceof DelimitedText text && header.missing().isEmpty()
        ? new Slicer(text, header).slices(size, most)
        : List.of(Slice.WHOLE);
  }
}
