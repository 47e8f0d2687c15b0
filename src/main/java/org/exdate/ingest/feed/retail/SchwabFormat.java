package org.exdate.ingest.feed.retail;

import static java.util.Objects.requireNonNullElse;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.exdate.ingest.content.Content;
import org.exdate.ingest.feed.cell.Column;
import org.exdate.ingest.feed.cell.NameNormalizer;
import org.exdate.ingest.feed.cell.RawRow;
import org.exdate.ingest.feed.row.RawRowSink;
import org.exdate.ingest.feed.table.BrokerExportHeader;
import org.exdate.ingest.feed.table.BrokerExportScanner;
import org.exdate.ingest.feed.table.SectionedExport;

/** Schwab's export of positions, for one account or for all. */
public final class SchwabFormat extends SectionedExport {
  // "Positions for account Trading ...123 as of 07:00 AM ET, 01/01/2019"
  private static final Pattern TITLE =
      Pattern.compile(
          "Positions for (?:account (?<account>.+)|.+) as of (?:\\d\\d?:\\d\\d ?[AP]M(?: ET)?,? )?(?<date>\\S+).*",
          Pattern.CASE_INSENSITIVE);

  // "Individual ...123", "Brokerage XXXX-1234"
  private static final Pattern MASKED_ACCOUNT = Pattern.compile(".*(?:\\.\\.\\.|…|XXXX-?)\\w{3,4}");
  private static final String[] QUANTITY = {"quantity", "qtyquantity", "qty"};
  private static final Pattern TOTAL = Pattern.compile("(?:account|positions)?total");

  private static final Pattern FUTURES_VALUE = Pattern.compile("futurespositionsmarketvalue");

  public SchwabFormat() {
    super("Schwab positions");
  }

  @Override
  public boolean recognises(Content content) {
    return BrokerExportScanner.hasHeader(
            content, header -> headsPositions(header) && hasOwnHeadings(header))
        || (super.recognises(content) && hasTitle(content, TITLE));
  }

  /** Another firm's table can have the same title, but then has columns that Schwab's lacks. */
  @Override
  protected boolean headsPositions(BrokerExportHeader header) {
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
  protected Pass start(Content content, RawRowSink rows) {
    return new Accounts(content, rows);
  }

  private static final class Accounts implements Pass {
    private final Content content;
    private final RawRowSink rows;
    private String account = "";
    private boolean awaitsRows;
    private boolean totalled;
    private boolean anyTotal;

    Accounts(Content content, RawRowSink rows) {
      this.content = content;
      this.rows = rows;
    }

    @Override
    public boolean took(BrokerExportScanner line) {
      String text = line.row().text();
      Matcher title = TITLE.matcher(text);
      if (title.matches()) {
        open(requireNonNullElse(title.group("account"), ""));
        rows.fileDate(line.line(), title.group("date"));
        line.passOver("a title");
      } else if (isLabel(line, TOTAL)) {
        awaitsRows = false;
        totalled = true;
        anyTotal = true;
        line.passOver("a total");
      } else if (isLabel(line, FUTURES_VALUE)) {
        rows.cash(position(line));
      } else if (namesAccount(line)) {
        open(line.filledCells() == 1 ? text : line.row().cell(0));
        line.passOver("the name of an account");
      } else {
        return false;
      }
      return true;
    }

    /** Another line above the header must not replace an account that was clearly named. */
    private boolean namesAccount(BrokerExportScanner line) {
      boolean masked =
          MASKED_ACCOUNT
              .matcher(line.filledCells() == 1 ? line.row().text() : line.row().cell(0))
              .matches();
      return line.filledCells() == 1
          ? masked || (line.isBeforeHeader() && !awaitsRows)
          : masked && line.isBeforeHeader();
    }

    private void open(String name) {
      account = name.replaceAll("\\h+", " ");
      awaitsRows = !name.isEmpty();
      totalled = false;
    }

    @Override
    public RawRow position(BrokerExportScanner line) {
      awaitsRows = false;
      totalled = false;
      RawRow row = line.read(Column.CUSIP).put(Column.ACCOUNT, account).put(Column.CURRENCY, "USD");
      line.copy(row, Column.SYMBOL, "symbol");
      line.copy(row, Column.QUANTITY, QUANTITY);
      line.copy(row, Column.PRICE, "price");
      return row;
    }

    @Override
    public void finish() {
      if (anyTotal && !totalled) {
        throw content.cannotRead(
            "the file is cut short: its last account lacks the total that the others have");
      }
      if (!totalled) {
        rows.warn(0, "the file does not end with the account's total, so it may be cut short");
      }
    }
  }

  private static boolean isLabel(BrokerExportScanner line, Pattern label) {
    return label.matcher(NameNormalizer.key(line.cell("symbol"))).matches()
        && RawRow.isNothing(line.cell(QUANTITY));
  }
}
