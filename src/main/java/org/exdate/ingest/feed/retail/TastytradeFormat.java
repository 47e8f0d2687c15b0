package org.exdate.ingest.feed.retail;

import org.exdate.domain.contract.Series;
import org.exdate.ingest.content.Content;
import org.exdate.ingest.feed.cell.Column;
import org.exdate.ingest.feed.cell.NameNormalizer;
import org.exdate.ingest.feed.cell.RawRow;
import org.exdate.ingest.feed.row.FuturesCodes;
import org.exdate.ingest.feed.row.RawRowSink;
import org.exdate.ingest.feed.table.BrokerExportHeader;
import org.exdate.ingest.feed.table.BrokerExportScanner;
import org.exdate.ingest.feed.table.SectionedExport;

/** tastytrade's export of positions, whose columns the user chooses. */
public final class TastytradeFormat extends SectionedExport {
  private static final String[] TYPE = {"type", "instrumenttype"};
  private static final String[] EXPIRY = Column.EXPIRY.headings().toArray(String[]::new);

  public TastytradeFormat() {
    super("tastytrade positions");
  }

  /** Its export of transactions has an action, and is no list of positions. */
  @Override
  protected boolean headsPositions(BrokerExportHeader header) {
    return header.hasAny("symbol")
        && header.hasAny("quantity")
        && header.hasAny(TYPE)
        && header.hasAny(
            "dte",
            "underlyinglastprice",
            "plopen",
            "plday",
            "netliq",
            "ivrank",
            "daysopen",
            "rootsymbol")
        && !header.hasAny("action", "expiry", "strike")
        && header.lacks(
            Column.SIDE, Column.AS_OF, Column.CURRENCY, Column.MARKET, Column.TRADE_DATE);
  }

  @Override
  protected Pass start(Content content, RawRowSink rows) {
    return TastytradeFormat::position;
  }

  /** The root symbol and the description lack an adjusted root's digit, so they are never read. */
  private static RawRow position(BrokerExportScanner export) {
    RawRow row = new RawRow(export.line()).put(Column.CURRENCY, "USD");
    String symbol = export.cell("symbol");
    boolean future = symbol.startsWith("/");
    row.put(
        Column.SYMBOL,
        future ? FuturesCodes.root(symbol.substring(1), export.cell(EXPIRY)) : symbol);
    export.copy(row, Column.ACCOUNT);
    export.copy(row, Column.QUANTITY, "quantity");
    export.copy(row, Column.SIDE, "quantitydirection");
    export.copy(row, Column.EXPIRY, EXPIRY);
    export.copy(row, Column.PUT_CALL, "callput", "callorput", "putcall");
    // Options on bond futures show their strike in 32nds, as 133'160; the symbol has it as a
    // decimal.
    if (!(symbol.startsWith("./") && export.cell("strikeprice").contains("'"))) {
      export.copy(row, Column.STRIKE, "strikeprice");
    }
    export.copy(row, Column.MULTIPLIER);
    export.copy(row, Column.PRICE, "closeprice");
    export.copy(row, Column.OPENED);
    boolean option = NameNormalizer.key(export.cell(TYPE)).contains("option");
    return row.ofKind(option ? Series.Kind.OPTION : future ? Series.Kind.FUTURE : null);
  }
}
