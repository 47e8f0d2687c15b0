package org.exdate.ingest.feed.retail;

import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.exdate.ingest.content.Content;
import org.exdate.ingest.feed.cell.Column;
import org.exdate.ingest.feed.cell.DateOrder;
import org.exdate.ingest.feed.cell.NameNormalizer;
import org.exdate.ingest.feed.cell.RawRow;
import org.exdate.ingest.feed.row.Format;
import org.exdate.ingest.feed.row.RawRowSink;
import org.exdate.ingest.feed.row.RowBuilder;
import org.exdate.ingest.feed.table.BrokerExportHeader;
import org.exdate.ingest.feed.table.BrokerExportScanner;

/** Schwab's export of positions, for one account or for all. */
public final class SchwabFormat implements Format {
  // "Positions for account Trading ...123 as of 07:00 AM ET, 01/01/2019"
  private static final Pattern TITLE =
      Pattern.compile(
          "Positions for (?:account (?<account>.+)|.+) as of (?:\\d\\d?:\\d\\d ?[AP]M(?: ET)?,? )?(?<date>\\S+).*",
          Pattern.CASE_INSENSITIVE);

  // "Individual ...123", "Brokerage XXXX-1234"
  private static final Pattern MASKED_ACCOUNT = Pattern.compile(".*(?:\\.\\.\\.|…|XXXX-?)\\w{3,4}");
  private static final String[] QUANTITY = {"quantity", "qtyquantity", "qty"};
  private static final Pattern TOTAL = Pattern.compile("(?:account|positions)?total");
  private static final Pattern CASH =
      Pattern.compile(
          "cash(?:and)?(?:cashinvestments|moneymarket)|futures(?:cash|positionsmarketvalue)");

  @Override
  public String name() {
    return "Schwab positions";
  }

  @Override
  public boolean recognises(Content content) {
    return BrokerExportScanner.hasHeader(
            content, header -> isHeader(header) && hasOwnHeadings(header))
        || (BrokerExportScanner.hasHeader(content, SchwabFormat::isHeader)
            && content.table().head().stream()
                .anyMatch(row -> TITLE.matcher(row.text()).matches()));
  }

  /** Another firm's table can have the same title, but then has columns that Schwab's lacks. */
  private static boolean isHeader(BrokerExportHeader header) {
    return header.hasAny("symbol")
        && (header.index("symbol") == 0 || hasOwnHeadings(header))
        && header.hasAny(QUANTITY)
        && header.hasAny("description", "securitytype", "assettype", "qtyquantity")
        && (hasOwnHeadings(header) || !header.hasAny("expiry", "strike"))
        && header.lacks(Column.ACCOUNT, Column.SIDE, Column.CURRENCY, Column.MARKET);
  }

  /** These headings identify the export even without its title. */
  private static boolean hasOwnHeadings(BrokerExportHeader header) {
    return header.hasAny("qtyquantity", "mktvalmarketvalue", "reinvestdividends");
  }

  @Override
  public DateOrder dates() {
    return DateOrder.MDY;
  }

  @Override
  public void read(Content content, RawRowSink rows) throws IOException {
    var pass = new Pass(rows);
    try (var export = new BrokerExportScanner(content, SchwabFormat::isHeader, rows)) {
      while (export.next()) {
        pass.sort(export);
      }
    }
    if (pass.anyTotal && !pass.totalled) {
      throw content.cannotRead(
          "the file is cut short: its last account lacks the total that the others have");
    }
    if (!pass.totalled) {
      rows.warn(0, "the file does not end with the account's total, so it may be cut short");
    }
  }

  private static final class Pass {
    private final RawRowSink rows;
    private String account = "";
    private boolean awaitsRows;
    private boolean totalled;
    private boolean anyTotal;

    Pass(RawRowSink rows) {
      this.rows = rows;
    }

    void sort(BrokerExportScanner export) {
      String text = export.row().text();
      Matcher title = TITLE.matcher(text);
      if (title.matches()) {
        start(requireNonNullElse(title.group("account"), ""));
        rows.fileDate(export.line(), title.group("date"));
        export.passOver("a title");
      } else if (namesAccount(export)) {
        start(text);
        export.passOver("the name of an account");
      } else if (export.isAboveHeader()) {
        export.passTitle();
      } else if (export.isRemark()) {
        export.passOver("a remark");
      } else {
        awaitsRows = false;
        totalled = isTotal(export);
        anyTotal |= totalled;
        take(export, account);
      }
    }

    /** Another line above the header must not replace an account that was clearly named. */
    private boolean namesAccount(BrokerExportScanner export) {
      return export.filledCells() == 1
          && !isTotal(export)
          && (MASKED_ACCOUNT.matcher(export.row().text()).matches()
              || (export.isBeforeHeader() && !awaitsRows));
    }

    private void start(String name) {
      account = name.replaceAll("\\h+", " ");
      awaitsRows = !name.isEmpty();
      totalled = false;
    }
  }

  private static boolean isTotal(BrokerExportScanner export) {
    return isLabel(export, TOTAL);
  }

  private static boolean isLabel(BrokerExportScanner export, Pattern label) {
    return label.matcher(NameNormalizer.key(export.cell("symbol"))).matches()
        && RowBuilder.isNothing(export.cell(QUANTITY));
  }

  private static void take(BrokerExportScanner export, String account) {
    if (isTotal(export)) {
      export.passOver("a total");
    } else if (isLabel(export, CASH)) {
      export.passOver("cash");
    } else {
      RawRow row =
          new RawRow(export.line()).put(Column.ACCOUNT, account).put(Column.CURRENCY, "USD");
      export.copy(row, Column.SYMBOL, "symbol");
      export.copy(row, Column.QUANTITY, QUANTITY);
      export.copy(row, Column.PRICE, "price");
      export.add(row);
    }
  }
}
