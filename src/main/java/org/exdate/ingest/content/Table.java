package org.exdate.ingest.content;

import java.io.Closeable;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Rows of cells, from delimited text or a sheet alike. */
public interface Table {
  /** How many rows {@link #head} holds at most. */
  int HEAD_ROWS = 200;

  /** The head ends sooner if it holds this many characters. */
  int HEAD_CHARACTERS = 1 << 20;

  /** Such as "CSV" or "XLSX". */
  String kind();

  Cursor open() throws IOException;

  /** The first rows, as far as they can be read. Their faults show when the table is read. */
  default List<TableRow> head() {
    var head = new ArrayList<TableRow>();
    try (Cursor rows = open()) {
      long size = 0;
      for (TableRow row;
          head.size() < HEAD_ROWS && size < HEAD_CHARACTERS && (row = rows.next()) != null; ) {
        head.add(row);
        for (String cell : row.cells()) {
          size += 1 + cell.length();
        }
      }
    } catch (IOException e) {
      return head;
    }
    return head;
  }

  /** One pass over the rows. */
  interface Cursor extends Closeable {
    /** The next row that is not blank, or null after the last. */
    @Nullable TableRow next() throws IOException;
  }
}
