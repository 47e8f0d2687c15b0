package org.exdate.ingest.feed.retail;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.exdate.ingest.content.Content;
import org.exdate.ingest.content.TableRow;
import org.exdate.ingest.feed.cell.CashLines;
import org.exdate.ingest.feed.cell.Column;
import org.exdate.ingest.feed.cell.DateOrder;
import org.exdate.ingest.feed.cell.RawRow;
import org.exdate.ingest.feed.cell.Tickers;
import org.exdate.ingest.feed.row.RawRowSink;
import org.exdate.ingest.feed.table.BrokerExportHeader;
import org.exdate.ingest.feed.table.SectionedExport;
import org.jspecify.annotations.Nullable;

/**
 * DEGIRO's export of a portfolio. Its headings follow the user's language, so its cells are taken
 * by their places. It states neither an account nor a date.
 */
public final class DegiroFormat extends SectionedExport {
  private static final int NAME = 0;
  private static final int ISIN = 1;
  private static final int COUNT = 2;
  private static final int CLOSE = 3;
  private static final int LOCAL_VALUE = 4;

  // "Product,Symbool/ISIN,Aantal,Slotkoers,Lokale waarde,,Waarde in EUR"
  private static final Pattern HEADER =
      Pattern.compile(
          "[^,]+,(?:(?:s[yi]mb|ticker|kod|code|συμβ)[^,]*isin|codice),[^,]+,[^,]+,[^,]+,,?[^,]+(?:eur|gbp|chf|sek|dkk|nok|pln|czk|huf)");

  // "EUR", or in older files "EUR 521.30"
  private static final Pattern CURRENCY = Pattern.compile("\\b[A-Z]{3}\\b");

  public DegiroFormat() {
    super("DEGIRO portfolio");
  }

  @Override
  protected boolean headsPositions(BrokerExportHeader header) {
    return header.matches(HEADER) && header.lacks(Column.ACCOUNT, Column.SIDE, Column.EXPIRY);
  }

  @Override
  public @Nullable DateOrder dates() {
    return null;
  }

  @Override
  protected Pass start(Content content, RawRowSink rows) {
    return line -> {
      TableRow cells = line.row();
      Matcher currency = CURRENCY.matcher(cells.cell(LOCAL_VALUE));
      RawRow row =
          new RawRow(line.line())
              .put(Column.ISIN, cells, ISIN)
              .put(Column.QUANTITY, cells, COUNT)
              .put(Column.PRICE, cells, CLOSE)
              .put(Column.CURRENCY, currency.find() ? currency.group() : "");
      line.reach(LOCAL_VALUE);
      // An option's name is its contract. A share's name is never its symbol, however short.
      String name = cells.cell(NAME);
      boolean share =
          (Tickers.isTicker(name) || Tickers.isName(name)) && !CashLines.isCash(row, name);
      return row.put(Column.SYMBOL, share ? cells.cell(ISIN) : name);
    };
  }
}
