package org.exdate.report.day;

import java.io.Writer;
import org.exdate.domain.position.Position;
import org.exdate.report.table.CsvTable;
import org.exdate.report.table.ReportColumn;
import org.exdate.report.table.ReportTable;
import org.exdate.report.table.SeriesColumns;

/** What {@code exdate positions} prints. A failed write is an {@link UncheckedIOException}. */
public final class PositionsCsv {
  private static final ReportTable<Position> COLUMNS =
      DayColumns.POSITION
          .and(ReportColumn.count("line", row -> row.source().line()))
          .and(SeriesColumns.VERSION_AND_MONTH, Position::series);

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
