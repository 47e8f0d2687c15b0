package org.exdate.ingest.feed.retail;

import java.util.regex.Pattern;
import org.exdate.ingest.content.Content;
import org.exdate.ingest.feed.cell.Column;
import org.exdate.ingest.feed.cell.NameNormalizer;
import org.exdate.ingest.feed.cell.RawRow;
import org.exdate.ingest.feed.row.RawRowSink;
import org.exdate.ingest.feed.table.BrokerExportHeader;
import org.exdate.ingest.feed.table.BrokerExportScanner;
import org.exdate.ingest.feed.table.SectionedExport;

/** Fidelity's export of portfolio positions. */
public final class FidelityFormat extends SectionedExport {
  private static final String[] ACCOUNT = {"accountnumber", "accountnamenumber"};

  // "Date downloaded 05/08/2025 3:07 PM ET", "Date downloaded May-08-2025 at 3:07 p.m ET"
  private static final Pattern DOWNLOADED =
      Pattern.compile(
          "Date downloaded:? ([a-z]{3,9}\\.? \\d\\d?,? \\d{4}|[^\\s,]+).*",
          Pattern.CASE_INSENSITIVE);

  public FidelityFormat() {
    super("Fidelity positions");
  }

  /** The user chooses the columns, so two that are Fidelity's will do. */
  @Override
  protected boolean headsPositions(BrokerExportHeader header) {
    return header.hasAny(ACCOUNT)
        && header.hasAll("symbol", "quantity")
        && (header.hasAny("lastpricechange", "todaysgainlossdollar", "costbasistotal")
            || (header.hasAny("currentvalue")
                && header.hasAny("description", "accountname", "lastprice")))
        && header.lacks(Column.EXPIRY, Column.SIDE, Column.AS_OF, Column.MULTIPLIER, Column.MARKET);
  }

  @Override
  protected Pattern dateLine() {
    return DOWNLOADED;
  }

  @Override
  protected Pass start(Content content, RawRowSink rows) {
    return new Pass() {
      @Override
      public boolean took(BrokerExportScanner line) {
        if (!line.isUnder(FidelityFormat.this::headsPositions)) {
          return false;
        }
        boolean linked = NameNormalizer.key(line.name()).equals("brokeragelink");
        boolean blank =
            (line.cell("symbol") + line.name()).isEmpty()
                && RawRow.isNothing(line.cell("quantity"))
                && line.row().cells().size() > 2;
        if (linked || blank) {
          line.passOver(linked ? "the value of a linked account" : "a row without a holding");
        }
        return linked || blank;
      }

      @Override
      public RawRow position(BrokerExportScanner line) {
        String currency = line.cell("currency");
        RawRow row =
            line.read(Column.SYMBOL, Column.CUSIP)
                .put(Column.CURRENCY, currency.isEmpty() ? "USD" : currency);
        line.copy(row, Column.ACCOUNT, ACCOUNT);
        line.copy(row, Column.QUANTITY, "quantity");
        line.copy(row, Column.PRICE, "lastprice");
        return row;
      }
    };
  }
}
