package org.exdate.report.table;

import java.math.BigDecimal;
import org.exdate.domain.contract.PutCall;
import org.exdate.domain.contract.Series;
import org.exdate.domain.contract.Venue;
import org.exdate.domain.position.PositionKey;

/** The columns that name a contract, wherever one appears. */
public final class SeriesColumns {
  public static final ReportColumn<String> ACCOUNT =
      ReportColumn.text("account", 12, account -> account);
  public static final ReportColumn<String> NOTICE =
      ReportColumn.text("notice", 13, notice -> notice);

  public static final ReportTable<Series> SERIES =
      ReportTable.of(
          ReportColumn.text("symbol", 9, Series::root),
          ReportColumn.date("expiry", Series::knownExpiry),
          ReportColumn.text("put_call", 6, SeriesColumns::putCall).headed("Put or call"),
          ReportColumn.price("strike", Series::strike).wide(9));

  public static final ReportTable<PositionKey> KEY =
      ReportTable.of(ACCOUNT.from(PositionKey::account)).and(SERIES, PositionKey::series);

  public static final ReportColumn<Venue> MARKET = ReportColumn.text("market", 10, Venue::name);

  public static final ReportTable<Series> VERSION_AND_MONTH =
      ReportTable.of(
          ReportColumn.<Series>number(
                  "version",
                  series -> series.version() == null ? null : BigDecimal.valueOf(series.version()))
              .wide(8),
          ReportColumn.label("month", 9, Series::month));

  /**
   * What a position is beside {@link #KEY}. These came later, so a CSV file has them at its end.
   */
  public static final ReportTable<PositionKey> IDENTITY =
      ReportTable.of(MARKET.<PositionKey>from(key -> key.placement().venue()))
          .and(VERSION_AND_MONTH, PositionKey::series);

  private SeriesColumns() {}

  private static String putCall(Series series) {
    PutCall putCall = series.putCall();
    return putCall == null ? "" : putCall.letter();
  }
}
