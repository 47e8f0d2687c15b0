package org.exdate.report;

import org.exdate.contract.PositionKey;
import org.exdate.contract.PutCall;
import org.exdate.contract.Series;
import org.exdate.report.table.Column;
import org.exdate.report.table.Table;

/** The columns that name a contract, wherever one appears. */
final class SeriesColumns {
  static final Column<String> ACCOUNT = Column.text("account", 12, account -> account);
  static final Column<String> NOTICE = Column.text("notice", 13, notice -> notice);

  static final Table<Series> SERIES =
      Table.of(
          Column.text("symbol", 9, Series::root),
          Column.date("expiry", Series::expiry),
          Column.text("put_call", 6, SeriesColumns::putCall).headed("Put or call"),
          Column.price("strike", Series::strike).wide(9));

  static final Table<PositionKey> KEY =
      Table.of(ACCOUNT.from(PositionKey::account)).and(SERIES, PositionKey::series);

  private SeriesColumns() {}

  private static String putCall(Series series) {
    PutCall putCall = series.putCall();
    return putCall == null ? "" : putCall.letter();
  }
}
