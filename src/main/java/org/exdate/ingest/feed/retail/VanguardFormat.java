package org.exdate.ingest.feed.retail;

import org.exdate.ingest.content.Content;
import org.exdate.ingest.feed.cell.Column;
import org.exdate.ingest.feed.cell.RawRow;
import org.exdate.ingest.feed.row.RawRowSink;
import org.exdate.ingest.feed.table.BrokerExportHeader;
import org.exdate.ingest.feed.table.BrokerExportScanner;
import org.exdate.ingest.feed.table.SectionedExport;

/** Vanguard's download: the holdings, and then the transactions. It states no date. */
public final class VanguardFormat extends SectionedExport {
  private static final String SETTLEMENT_FUND = "VMFXX";

  public VanguardFormat() {
    super("Vanguard holdings");
  }

  @Override
  protected boolean headsPositions(BrokerExportHeader header) {
    return header.hasAny("investmentname", "fundname")
        && header.hasAll("shares", "totalvalue")
        && header.lacks(
            Column.EXPIRY, Column.SIDE, Column.AS_OF, Column.CURRENCY, Column.ISIN, Column.CUSIP);
  }

  @Override
  protected boolean headsOther(BrokerExportHeader header) {
    return header.hasAny("tradedate") && header.hasAny("transactionshares", "transactionactivity");
  }

  @Override
  protected Pass start(Content content, RawRowSink rows) {
    return new Pass() {
      @Override
      public boolean took(BrokerExportScanner line) {
        boolean swept =
            line.isUnder(VanguardFormat.this::headsPositions)
                && line.cell("symbol").equals(SETTLEMENT_FUND);
        if (swept) {
          rows.cash(position(line));
        }
        return swept;
      }

      @Override
      public RawRow position(BrokerExportScanner line) {
        RawRow row = line.read(Column.SYMBOL, Column.QUANTITY).put(Column.CURRENCY, "USD");
        line.copy(row, Column.ACCOUNT, "accountnumber", "fundaccountnumber", "plannumber");
        line.copy(row, Column.PRICE, "shareprice", "price");
        // A bill has only its name, which the setting "symbols" can map.
        return row.lacks(Column.SYMBOL) || line.cell("symbol").equals("null")
            ? row.put(Column.SYMBOL, line.name())
            : row;
      }
    };
  }
}
