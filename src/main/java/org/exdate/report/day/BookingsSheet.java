package org.exdate.report.day;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.exdate.domain.breaks.Booking;
import org.exdate.domain.breaks.TrackedBreak;
import org.exdate.domain.contract.Series;
import org.exdate.domain.position.Quantity;
import org.exdate.report.table.CsvTable;
import org.exdate.report.table.Listing;
import org.exdate.report.table.ReportColumn;
import org.exdate.report.table.ReportTable;
import org.exdate.report.table.SeriesColumns;
import org.exdate.support.text.EnglishText;

/** bookings.csv, and the sheet that shows its first rows. */
final class BookingsSheet {
  static final String FILE = "bookings.csv";

  private static final String HOW_TO_USE =
      "What to book for each fix's first choice, which mostly takes the clearer as right. Read the fix first. An exception whose booking is not known has no row.";

  record Row(TrackedBreak exception, Booking booking, LocalDate day) {
    String source() {
      return String.join("; ", exception.holders().of(booking));
    }
  }

  private static final ReportColumn<Row> ID =
      ReportColumn.text("id", 14, row -> row.exception.id());
  private static final ReportColumn<Row> AT =
      ReportColumn.text("at", 9, row -> row.booking.at().name().toLowerCase(Locale.ROOT));
  private static final ReportColumn<Row> SOURCE = ReportColumn.text("source", 10, Row::source);
  private static final ReportColumn<Row> ACCOUNT =
      SeriesColumns.ACCOUNT.from(row -> row.booking.account());
  private static final ReportColumn<Row> QUANTITY =
      ReportColumn.number("quantity", row -> row.booking.quantity().net());
  private static final ReportTable<Booking> TERMS =
      ReportTable.<Booking>of()
          .and(SeriesColumns.VERSION_AND_MONTH.only("version"), Booking::series)
          .and(
              ReportColumn.text("market", 11, Booking::market),
              ReportColumn.label("currency", 9, Booking::currency),
              ReportColumn.number("multiplier", Booking::multiplier));
  private static final ReportTable<Series> MONTH = SeriesColumns.VERSION_AND_MONTH.only("month");
  private static final ReportTable<Quantity> GROSS =
      ReportTable.of(
          ReportColumn.number("long", Quantity::longs).wide(8),
          ReportColumn.number("short", Quantity::shorts).wide(8));

  static final ReportTable<Row> CSV =
      ReportTable.of(ID, AT, SOURCE, ACCOUNT)
          .and(SeriesColumns.SERIES, row -> row.booking.series())
          .and(TERMS, Row::booking)
          .and(QUANTITY)
          .and(MONTH, row -> row.booking.series())
          .and(GROSS, row -> row.booking.quantity())
          // Given as a later day's activity, the rows then take the adjustments since.
          .and(ReportColumn.date("trade_date", Row::day));

  private static final ReportTable<Row> SHEET =
      ReportTable.of(
              ID.headed("Exception"),
              ReportColumn.<Row>text(
                  "cause", 24, row -> EnglishText.of(row.exception.found().cause())),
              AT,
              SOURCE,
              ACCOUNT,
              QUANTITY)
          .and(SeriesColumns.SERIES, row -> row.booking.series())
          .and(MONTH, row -> row.booking.series())
          .and(TERMS, Row::booking)
          .and(GROSS, row -> row.booking.quantity());

  private final List<Row> first = new ArrayList<>();
  private final LocalDate day;
  private long count;

  BookingsSheet(LocalDate day) {
    this.day = day;
  }

  void add(TrackedBreak exception, CsvTable<Row> csv) {
    // What a carried exception needs today is not known, since its account was not compared.
    if (exception.carried()) {
      return;
    }
    for (Booking booking : exception.found().bookings()) {
      var row = new Row(exception, booking, day);
      csv.write(row);
      if (++count <= SummarisingSheet.READABLE_ROWS) {
        first.add(row);
      }
    }
  }

  Listing<?> listing() {
    String extent =
        count == first.size()
            ? ""
            : " Only the first "
                + EnglishText.number(first.size())
                + " of "
                + EnglishText.count(count, "row")
                + " are here; "
                + FILE
                + " has them all.";
    return new Listing<>("Bookings", HOW_TO_USE + extent, SHEET, first);
  }
}
