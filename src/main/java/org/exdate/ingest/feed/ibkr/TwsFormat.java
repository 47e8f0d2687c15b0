package org.exdate.ingest.feed.ibkr;

import java.io.IOException;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.exdate.ingest.content.Content;
import org.exdate.ingest.feed.cell.Column;
import org.exdate.ingest.feed.cell.NameNormalizer;
import org.exdate.ingest.feed.cell.RawRow;
import org.exdate.ingest.feed.row.Format;
import org.exdate.ingest.feed.row.NonDataLines;
import org.exdate.ingest.feed.row.RawRowSink;
import org.exdate.ingest.feed.table.BrokerExportHeader;
import org.exdate.ingest.feed.table.BrokerExportScanner;

/** The portfolio that Interactive Brokers' Trader Workstation exports. It states no date. */
public final class TwsFormat implements Format {
  private static final String[] DESCRIPTION = {
    "financialinstrumentdescription", "financialinstrument"
  };

  // "ABC JUN2022 4200 P [ABCW  220630P04200000 100]"
  private static final Pattern MULTIPLIER = Pattern.compile(".* ([\\d.]+) ?]");

  // "XYZ      MAR2022", "XYZ Mar18'22 @EXCH"
  private static final Pattern FUTURE =
      Pattern.compile(
          "(\\S+) +(?:FUT +)?([A-Za-z]{3} ?(?:\\d\\d?'\\d\\d|'?\\d\\d|\\d{4}))(?: .*)?");

  /** An account, a currency, a sum, its currency and a remark. */
  private static final int MOST_CASH_CELLS = 5;

  @Override
  public String name() {
    return "Interactive Brokers TWS export";
  }

  @Override
  public boolean recognises(Content content) {
    return BrokerExportScanner.hasHeader(content, TwsFormat::isHeader);
  }

  private static boolean isHeader(BrokerExportHeader header) {
    return header.hasAny(DESCRIPTION) && header.hasAny("position");
  }

  @Override
  public void read(Content content, RawRowSink rows) throws IOException {
    boolean inCash = false;
    try (var export = new BrokerExportScanner(content, TwsFormat::isHeader, rows)) {
      while (export.next()) {
        String text = NameNormalizer.key(export.row().text());
        if (export.isAboveHeader() || text.equals("portfolio")) {
          inCash = false;
          export.passTitle();
        } else if (text.startsWith("cashbalances")
            || (inCash && export.filledCells() <= MOST_CASH_CELLS)) {
          inCash = true;
          export.passOver("cash");
        } else if (export.cell("securitytype", "currency").isEmpty()
            && NonDataLines.isBareTotal(export.row().cell(0))) {
          export.passOver("a total");
        } else {
          take(export, rows);
        }
        inCash &= !export.isBeforeHeader();
      }
    }
  }

  private static void take(BrokerExportScanner export, RawRowSink rows) {
    RawRow row = new RawRow(export.line()).putKnownMarket(export.cell("exchange"));
    export.copy(row, Column.ACCOUNT, "account");
    export.copy(row, Column.QUANTITY, "position");
    export.copy(row, Column.CURRENCY, "currency");
    export.copy(row, Column.PRICE, "marketprice");
    // Without live quotes, a C marks the last close.
    if (row.text(Column.PRICE).matches("[Cc]\\d.*")) {
      row.put(Column.PRICE, row.text(Column.PRICE).substring(1));
    }
    String description = export.cell(DESCRIPTION);
    Matcher multiplier = MULTIPLIER.matcher(description);
    if (multiplier.matches()) {
      row.put(Column.MULTIPLIER, multiplier.group(1));
    }
    String type = export.cell("securitytype");
    Matcher future = FUTURE.matcher(description);
    if (type.equalsIgnoreCase("FUT") && future.matches()) {
      export.add(
          row.put(Column.SYMBOL, future.group(1))
              .put(Column.EXPIRY, future.group(2).replaceFirst("(?<=\\d)'", " '")));
    } else if (export.checkWidth()) {
      new IbkrContract(type, description, "", "", "", "", "").handTo(rows, row);
    }
  }
}
