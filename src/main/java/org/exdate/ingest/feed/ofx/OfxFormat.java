package org.exdate.ingest.feed.ofx;

import java.io.IOException;
import java.util.HashSet;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import org.exdate.ingest.content.Content;
import org.exdate.ingest.feed.cell.BadValueException;
import org.exdate.ingest.feed.cell.CashLines;
import org.exdate.ingest.feed.cell.Column;
import org.exdate.ingest.feed.cell.NumberStyle;
import org.exdate.ingest.feed.cell.RawRow;
import org.exdate.ingest.feed.ofx.OfxTags.Aggregate;
import org.exdate.ingest.feed.row.Format;
import org.exdate.ingest.feed.row.RawRowSink;

/** The investment statements of an OFX or QFX file, of version 1 or 2. */
public final class OfxFormat implements Format {
  private static final Pattern START =
      Pattern.compile(
          "(?is)\\s*(?:OFXHEADER\\s*:|(?:<\\?[^>]*>\\s*|<!--[^>]*>\\s*){0,5}<OFX[\\s>])");

  @Override
  public String name() {
    return "OFX investment statement";
  }

  @Override
  public boolean recognises(Content content) {
    return START.matcher(content.head()).lookingAt();
  }

  @Override
  public NumberStyle numbers() {
    return NumberStyle.POINT;
  }

  @Override
  public void read(Content content, RawRowSink rows) throws IOException {
    var pass = new Pass(content, new OfxSecurities(content), rows);
    try (var tags = new OfxTags(content)) {
      while (tags.next()) {
        pass.take(tags);
      }
    }
    pass.finish();
  }

  private static final class Pass {
    private final Content content;
    private final OfxSecurities securities;
    private final RawRowSink rows;
    private final Set<String> accountsListed = new HashSet<>();
    private String account = "";
    private String date = "";
    private String currency = "";
    private boolean inStatement;
    private boolean ended;

    Pass(Content content, OfxSecurities securities, RawRowSink rows) {
      this.content = content;
      this.securities = securities;
      this.rows = rows;
    }

    void take(OfxTags tags) throws IOException {
      switch (tags.name()) {
        case "OFX", "/OFX" -> ended = tags.name().equals("/OFX");
        case "STATUS" -> checkStatus(tags.aggregate());
        case "INVSTMTRS" -> {
          inStatement = true;
          account = "";
          date = "";
          currency = "";
        }
        // Transactions, balances and securities have dates, currencies and accounts of their own.
        case "DTASOF" -> date = inStatement && date.isEmpty() ? day(tags.text()) : date;
        case "CURDEF" -> currency = currency.isEmpty() ? tags.text() : currency;
        case "ACCTID" -> account = account.isEmpty() ? tags.text() : account;
        case "INVTRANLIST" -> rows.passOver(tags.line(), "a list of transactions");
        case "INVOOLIST" -> rows.passOver(tags.line(), "a list of open orders");
        case "INVBAL" -> rows.passOver(tags.line(), "cash balances");
        case "INVPOSLIST", "INVPOSLIST/" -> startList(tags.line());
        case "POSSTOCK", "POSMF", "POSOPT", "POSDEBT", "POSOTHER" -> position(tags.aggregate());
        case "/INVSTMTRS" -> endStatement(tags.line());
        default -> {}
      }
    }

    private void checkStatus(Aggregate status) {
      if (status.first("SEVERITY").equalsIgnoreCase("ERROR")) {
        throw content.cannotRead(
            status.line(),
            ("the server refused the request with code "
                        + status.first("CODE")
                        + " "
                        + status.first("MESSAGE"))
                    .strip()
                + "; download it again");
      }
    }

    private void startList(long line) {
      if (!accountsListed.add(account)) {
        throw content.cannotRead(
            line,
            "this is a second list of positions for account "
                + account
                + "; keep one statement of each account");
      }
      if (!date.isEmpty()) {
        rows.fileDate(line, date);
      }
    }

    private void endStatement(long line) {
      inStatement = false;
      if (!accountsListed.contains(account)) {
        rows.warn(line, "the statement of account " + account + " has no list of positions");
      }
    }

    private void position(Aggregate position) {
      String own = position.first("CURSYM");
      // Its price was converted to the statement's currency, so it is no price in the holding's
      // own.
      boolean converted = position.has("ORIGCURRENCY") && !own.equals(currency);
      var row =
          new RawRow(position.line())
              .put(Column.ACCOUNT, account)
              .put(Column.CURRENCY, own.isEmpty() ? currency : own)
              .put(Column.PRICE, converted ? "" : number(position.first("UNITPRICE")));
      try {
        row.put(Column.QUANTITY, quantity(position));
        securities.describe(position, row);
      } catch (BadValueException e) {
        rows.reject(position.line(), e.why());
        return;
      }
      if (CashLines.isCash(row, securities.nameOf(position))) {
        rows.cash(row);
      } else {
        rows.add(row);
      }
    }

    /** A short position's units come with either sign. */
    private static String quantity(Aggregate position) {
      String units = number(position.first("UNITS"));
      String side = position.first("POSTYPE").toUpperCase(Locale.ROOT);
      if (side.equals("SHORT")) {
        return units.isEmpty() ? "" : "-" + units.replaceFirst("^[-+]", "");
      }
      if (!side.isEmpty() && (!side.equals("LONG") || units.startsWith("-"))) {
        throw new BadValueException(
            Column.QUANTITY, units, "does not fit the side " + BadValueException.quote(side));
      }
      return units;
    }

    void finish() {
      if (!ended) {
        throw content.cannotRead("the file is cut short: it lacks </OFX>");
      }
      if (accountsListed.isEmpty()) {
        throw content.cannotRead(
            "the OFX file holds transactions or balances, but no list of positions (INVPOSLIST); download it with positions");
      }
    }
  }

  /** OFX allows a decimal comma, and no mark between thousands. */
  static String number(String text) {
    return text.indexOf('.') < 0 ? text.replace(',', '.') : text;
  }

  /** "20260615160000.000[-5:EST]" is 20260615. */
  static String day(String time) {
    return time.length() > "20260615".length() ? time.substring(0, "20260615".length()) : time;
  }
}
