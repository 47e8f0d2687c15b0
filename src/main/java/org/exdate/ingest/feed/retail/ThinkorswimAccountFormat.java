package org.exdate.ingest.feed.retail;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.exdate.domain.contract.Series;
import org.exdate.ingest.content.Content;
import org.exdate.ingest.feed.cell.BadValueException;
import org.exdate.ingest.feed.cell.Column;
import org.exdate.ingest.feed.cell.DateOrder;
import org.exdate.ingest.feed.cell.DateText;
import org.exdate.ingest.feed.cell.RawRow;
import org.exdate.ingest.feed.row.RawRowSink;
import org.exdate.ingest.feed.table.BrokerExportHeader;
import org.exdate.ingest.feed.table.BrokerExportScanner;
import org.exdate.ingest.feed.table.SectionedExport;

/** thinkorswim's Account Statement, whose positions follow its cash, orders and trades. */
public final class ThinkorswimAccountFormat extends SectionedExport {
  // "Account Statement for 00000001 (margin) since 6/15/26 through 6/15/26"
  private static final Pattern TITLE =
      Pattern.compile(
          "(?i)Account Statement for (?<account>\\S+).* since .* through (?<date>\\S+).*");

  /** Titles of sections that hold no positions, whatever their header, or that have no header. */
  private static final Pattern BALANCES = Pattern.compile("(?i)forex(?: .*)?|.*account summary");

  public ThinkorswimAccountFormat() {
    super("thinkorswim Account Statement");
  }

  @Override
  public boolean recognises(Content content) {
    return hasTitle(content, TITLE)
        && BrokerExportScanner.hasHeader(
            content,
            header -> header.hasAny("ref", "poseffect", "plytd") || headsPositions(header));
  }

  @Override
  protected boolean headsPositions(BrokerExportHeader header) {
    return header.hasAll("symbol", "qty")
        && header.hasAny("tradeprice", "mark", "markvalue")
        && header.other().isEmpty();
  }

  @Override
  protected boolean headsOther(BrokerExportHeader header) {
    return header.hasAny("ref", "plytd", "plopen", "balance");
  }

  @Override
  protected Pass start(Content content, RawRowSink rows) {
    return new Pass() {
      private String account = "";
      private String section = "";

      @Override
      public boolean took(BrokerExportScanner line) {
        String text = line.row().text();
        Matcher title = TITLE.matcher(text);
        if (title.matches()) {
          account = title.group("account");
          rows.fileDate(line.line(), title.group("date"));
        } else if (line.isCaption() || BALANCES.matcher(line.row().cell(0)).matches()) {
          section = line.row().cell(0);
        } else if (BALANCES.matcher(section).matches()) {
          line.passOver("in the section " + BadValueException.quote(section));
          return true;
        } else {
          return false;
        }
        line.passOver("a title");
        return true;
      }

      @Override
      public RawRow position(BrokerExportScanner line) {

        RawRow row = ThinkorswimContracts.holding(line, account);
        String symbol = line.cell("symbol");
        String expiry = line.cell("exp").replaceFirst(" ?[(\\[].*", "");
        if (!line.cell("type").matches("(?i)call|put")) {
          return symbol.startsWith("/")
              ? ThinkorswimContracts.future(row, symbol, expiry + " " + line.name())
              : row.put(Column.SYMBOL, symbol);
        }
        // The symbol is the underlying's. Only the code has an adjusted root's digit.
        String code = line.cell("optioncode");
        line.copy(row, Column.STRIKE, "strike");
        row.ofKind(Series.Kind.OPTION)
            .put(Column.SYMBOL, code.isEmpty() ? symbol : code)
            .put(Column.EXPIRY, expiry)
            .put(Column.PUT_CALL, line.cell("type"));
        return symbol.startsWith("/") ? onFuture(row, expiry) : row;
      }

      /**
       * A statement that reaches its summary is whole, so without positions the account is flat.
       */
      @Override
      public boolean isFlat() {
        boolean flat = section.equalsIgnoreCase("Account Summary");
        if (flat) {
          rows.warn(
              0,
              "the statement has no Equities, Options or Futures, so the account is read as flat");
        }
        return flat;
      }
    };
  }

  /** The root in a code such as "/OZBQ21C170". A month is no expiry: it may be the month after. */
  private static RawRow onFuture(RawRow row, String expiry) {
    String root =
        row.text(Column.SYMBOL)
            .replaceFirst("^\\.?/(\\w+?)[FGHJKMNQUVXZ]\\d\\d[CP]-?[\\d.]+(?::\\w+)?$", "$1");
    return row.onFuture()
        .put(Column.SYMBOL, root)
        .put(Column.EXPIRY, DateText.day(expiry, DateOrder.MDY) == null ? "" : expiry);
  }
}
