package org.exdate.ingest.feed.table;

import java.io.IOException;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.exdate.ingest.content.Content;
import org.exdate.ingest.feed.cell.BadValueException;
import org.exdate.ingest.feed.cell.Column;
import org.exdate.ingest.feed.cell.NameNormalizer;
import org.exdate.ingest.feed.cell.RawRow;
import org.exdate.ingest.feed.row.Format;
import org.exdate.ingest.feed.row.RawRowSink;

/**
 * Exdate's own bookings.csv, given back as activity. Only the rows at the broker change the
 * broker's positions. An {@code id} names an exception, and several rows share it.
 */
public final class BookingsFormat implements Format {
  // The mark that the file puts before text that a spreadsheet would run: '-7
  private static final Pattern MARKED_AS_TEXT = Pattern.compile("^'(?=[=+@-])");

  @Override
  public String name() {
    return "Exdate bookings";
  }

  @Override
  public boolean recognises(Content content) {
    return BrokerExportScanner.hasHeader(content, BookingsFormat::isHeader);
  }

  private static boolean isHeader(BrokerExportHeader header) {
    return Stream.of("at", "source", "account", "symbol", "quantity").allMatch(header::hasAny)
        && header.hasAny("id", "exception");
  }

  @Override
  public boolean canListTrades() {
    return true;
  }

  @Override
  public boolean canListHoldings() {
    return false;
  }

  @Override
  public void read(Content content, RawRowSink rows) throws IOException {
    try (var file = new BrokerExportScanner(content, BookingsFormat::isHeader, rows)) {
      while (file.next()) {
        String at = file.cell("at");
        if (file.isAboveHeader()) {
          file.passTitle();
        } else if (at.equalsIgnoreCase("broker")) {
          file.add(booking(file));
        } else if (at.equalsIgnoreCase("clearing")) {
          file.passOver("a booking at the clearer");
        } else {
          rows.reject(
              file.line(), "at " + BadValueException.quote(at) + " is neither broker nor clearing");
        }
      }
    }
  }

  private static RawRow booking(BrokerExportScanner file) {
    var row = new RawRow(file.line());
    for (Column column : Column.values()) {
      file.copy(row, column, NameNormalizer.key(column.toString()));
    }
    file.copy(row, Column.PUT_CALL);
    return row.put(Column.ACCOUNT, MARKED_AS_TEXT.matcher(file.cell("account")).replaceFirst(""));
  }
}
