package org.exdate.report;

import java.io.Writer;
import org.exdate.contract.Position;
import org.exdate.report.table.Column;
import org.exdate.report.table.CsvTable;
import org.exdate.report.table.Table;

/** What {@code exdate positions} prints. A failed write is an {@link UncheckedIOException}. */
public final class PositionsCsv {
  private static final Table<Position> COLUMNS =
      DayColumns.POSITION.and(Column.count("line", row -> row.source().line()));

  private final CsvTable<Position> csv;

  /** Writes the header. */
  public PositionsCsv(Writer out) {
    csv = new CsvTable<>(COLUMNS, out);
  }

  public void write(Position row) {
    csv.write(row);
  }

  public void flush() {
    csv.flush();
  }
}
