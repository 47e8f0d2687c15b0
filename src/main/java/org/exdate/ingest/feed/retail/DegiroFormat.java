package org.exdate.ingest.feed.retail;

import java.math.BigDecimal;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.exdate.ingest.content.Content;
import org.exdate.ingest.content.TableRow;
import org.exdate.ingest.feed.cell.CashLines;
import org.exdate.ingest.feed.cell.Column;
import org.exdate.ingest.feed.cell.DateOrder;
import org.exdate.ingest.feed.cell.DateText;
import org.exdate.ingest.feed.cell.NumberStyle;
import org.exdate.ingest.feed.cell.RawRow;
import org.exdate.ingest.feed.cell.Tickers;
import org.exdate.ingest.feed.row.RawRowSink;
import org.exdate.ingest.feed.table.BrokerExportHeader;
import org.exdate.ingest.feed.table.BrokerExportScanner;
import org.exdate.ingest.feed.table.SectionedExport;
import org.jspecify.annotations.Nullable;

/**
 * DEGIRO's export of a portfolio. Its headings follow the user's language, so its cells are taken
 * by their places after the ISIN. It states neither an account nor a date.
 */
public final class DegiroFormat extends SectionedExport {
  // "Product,Symbool/ISIN,Aantal,Slotkoers,Lokale waarde,,Waarde in EUR"
  private static final Pattern NAME =
      Pattern.compile("produ(?:[ck]to?|it|to)|prodotto|termek|προιον");
  private static final Pattern ISIN =
      Pattern.compile("(?:s[yi]mb|ticker|kod|code|συμβ).*isin|codice");
  private static final Pattern VALUE =
      Pattern.compile(".{4,}(?:eur|gbp|chf|sek|dkk|nok|pln|czk|huf)");

  // "EUR", or in older files "EUR 521.30"
  private static final Pattern CURRENCY = Pattern.compile("([A-Z]{3})(?: -?[\\d.,]+)?");

  // "FXY DEC21"
  private static final Pattern FUTURE = Pattern.compile("(\\w{2,6}) ([A-Z]{3} ?\\d\\d(?:\\d\\d)?)");

  public DegiroFormat() {
    super("DEGIRO portfolio");
  }

  @Override
  protected boolean headsPositions(BrokerExportHeader header) {
    return Stream.of(NAME, ISIN, VALUE).allMatch(heading -> header.index(heading) >= 0)
        && Math.abs(header.index(NAME) - header.index(ISIN)) == 1
        && header.lacks(Column.ACCOUNT, Column.SIDE, Column.EXPIRY);
  }

  @Override
  public @Nullable DateOrder dates() {
    return null;
  }

  @Override
  protected Pass start(Content content, RawRowSink rows) {
    return DegiroFormat::position;
  }

  private static RawRow position(BrokerExportScanner line) {
    TableRow cells = line.row();
    int isin = line.index(ISIN);
    int onward = Integer.signum(isin - line.index(NAME));
    Matcher currency = CURRENCY.matcher(cells.cell(isin + 3 * onward));
    line.reach(isin + 3 * onward);
    RawRow row =
        new RawRow(line.line())
            .put(Column.ISIN, cells, isin)
            .put(Column.QUANTITY, cells, isin + onward)
            .put(Column.PRICE, cells, isin + 2 * onward)
            .put(Column.CURRENCY, currency.matches() ? currency.group(1) : "");
    // DEGIRO groups no thousands, but "1,234" alone would not show that. The value beside it does.
    if (row.text(Column.PRICE).matches("\\d+,\\d{3}")
        && NumberStyle.shownBy(cells.cell(line.index(VALUE))) == NumberStyle.COMMA) {
      row.putNumber(Column.PRICE, new BigDecimal(row.text(Column.PRICE).replace(',', '.')));
    }
    // An option's name is its contract. A share's name is never its symbol, however short.
    String name = cells.cell(line.index(NAME));
    Matcher future = FUTURE.matcher(name);
    if (future.matches() && DateText.month(future.group(2)) != null) {
      return row.put(Column.SYMBOL, future.group(1)).put(Column.MONTH, future.group(2));
    }
    boolean cash = row.identifiers().isEmpty() && CashLines.isCash(row, name);
    boolean share = !cash && (Tickers.isTicker(name) || Tickers.isName(name));
    return row.put(Column.SYMBOL, share ? cells.cell(isin) : name);
  }
}
