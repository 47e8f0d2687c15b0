package org.exdate.report.extract;

import java.io.Writer;
import java.util.List;
import org.exdate.domain.result.PositionOnDay;
import org.exdate.report.table.CsvTable;
import org.exdate.report.table.ReportColumn;
import org.exdate.report.table.ReportTable;
import org.exdate.report.table.SeriesColumns;

/** What {@code exdate history --format csv} prints. */
public final class HistoryCsv {
  private static final ReportTable<PositionOnDay> COLUMNS =
      ReportTable.of(ReportColumn.date("date", PositionOnDay::date))
          .and(SeriesColumns.KEY, PositionOnDay::key)
          .and(
              ReportColumn.number("broker_quantity", PositionOnDay::brokerQuantity),
              ReportColumn.number("clearing_quantity", PositionOnDay::clearingQuantity),
              SeriesColumns.NOTICE.from(row -> String.join("; ", row.notices())),
              ReportColumn.text("exception", 14, row -> String.join("; ", row.exceptions())))
          .and(SeriesColumns.IDENTITY, PositionOnDay::key);

  private HistoryCsv() {}

  public static void write(List<PositionOnDay> rows, Writer out) {
    CsvTable.write(COLUMNS, rows.stream(), out);
  }
}
