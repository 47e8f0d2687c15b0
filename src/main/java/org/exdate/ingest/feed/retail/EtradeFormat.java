package org.exdate.ingest.feed.retail;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.exdate.ingest.content.Content;
import org.exdate.ingest.feed.cell.Column;
import org.exdate.ingest.feed.cell.RawRow;
import org.exdate.ingest.feed.row.NonDataLines;
import org.exdate.ingest.feed.row.RawRowSink;
import org.exdate.ingest.feed.table.BrokerExportHeader;
import org.exdate.ingest.feed.table.BrokerExportScanner;
import org.exdate.ingest.feed.table.SectionedExport;

/** E*TRADE's download of a portfolio: an account summary, perhaps its filters, and the holdings. */
public final class EtradeFormat extends SectionedExport {
  // "Generated at 06/15/2026 05:00:00 PM ET", "Generated at Jun 15 2026 05:00 PM ET"
  private static final Pattern GENERATED =
      Pattern.compile("(?i)Generated at:? ([a-z]{3,9}\\.? \\d\\d?,? \\d{4}|[^\\s,]+).*");

  public EtradeFormat() {
    super("E*TRADE portfolio");
  }

  @Override
  protected boolean headsPositions(BrokerExportHeader header) {
    return header.hasAll("symbol", "lastprice")
        && header.hasAny("quantity", "qty")
        && header.hasAny("pricepaid", "daysgain")
        && header.lacks(
            Column.ACCOUNT, Column.SIDE, Column.CURRENCY, Column.AS_OF, Column.PUT_CALL);
  }

  @Override
  protected boolean headsOther(BrokerExportHeader header) {
    return headsSummary(header) || headsFilters(header);
  }

  private static boolean headsSummary(BrokerExportHeader header) {
    return header.hasAll("account", "netaccountvalue");
  }

  private static boolean headsFilters(BrokerExportHeader header) {
    return header.hasAll("symbol", "sortby");
  }

  @Override
  protected Pattern dateLine() {
    return GENERATED;
  }

  @Override
  protected Pass start(Content content, RawRowSink rows) {
    return new Pass() {
      private final List<String> accounts = new ArrayList<>();

      @Override
      public boolean took(BrokerExportScanner line) {
        boolean filled = line.filledCells() > 1;
        if (filled
            && line.isUnder(EtradeFormat::headsSummary)
            && !NonDataLines.mentionsTotal(line.cell("account"))) {
          if (line.isFirstUnderHeader()) {
            accounts.clear();
          }
          accounts.add(line.cell("account"));
        } else if (filled && line.isUnder(EtradeFormat::headsFilters)) {
          if (!(line.cell("symbol") + line.cell("securitytypes")).matches("(?i)(?:all.*)?")) {
            rows.warn(line.line(), "a filter was applied, so holdings may be missing");
          }
        } else if (line.isUnder(EtradeFormat.this::headsPositions)
            && line.cell("symbol").equals("--")) {
          rows.lot(position(line), true);
          return true;
        }
        return false;
      }

      @Override
      public RawRow position(BrokerExportScanner line) {
        if (accounts.size() > 1) {
          throw line.cannotRead(
              "the summary names several accounts, and the holdings name none; download each account alone");
        }
        return line.read(Column.SYMBOL, Column.QUANTITY, Column.PRICE)
            .put(Column.ACCOUNT, String.join("", accounts))
            .put(Column.CURRENCY, "USD");
      }
    };
  }
}
