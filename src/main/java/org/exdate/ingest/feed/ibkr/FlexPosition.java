package org.exdate.ingest.feed.ibkr;

import org.exdate.ingest.feed.cell.Column;
import org.exdate.ingest.feed.cell.RawRow;

/**
 * One open position of a Flex statement.
 *
 * @param row all but the contract
 */
record FlexPosition(
    Statement statement,
    Holding holding,
    boolean lot,
    IbkrContract contract,
    String underlying,
    RawRow row) {
  /**
   * @param number its place in the file, from 1
   */
  record Statement(long line, String account, String day, int number) {
    static final Statement NONE = new Statement(1, "", "", 0);
  }

  /** What a summary and its lots have in common. */
  record Holding(String account, String day, String model, String contract) {}

  /** An element's attributes, or a row's cells. */
  interface Values {
    /** The first of these that holds anything; empty if none does. */
    String first(String... names);
  }

  static FlexPosition of(long line, Values values, Statement statement) {
    var contract =
        new IbkrContract(
            values.first("assetCategory", "AssetClass"),
            values.first("symbol"),
            values.first("description"),
            values.first("cusip", "isin", "securityID"),
            values.first("expiry"),
            values.first("putCall"),
            values.first("strike"));
    var holding =
        new Holding(
            or(values.first("accountId", "ClientAccountID"), statement.account),
            or(values.first("reportDate"), statement.day),
            values.first("model"),
            or(values.first("conid"), contract + values.first("currency", "CurrencyPrimary")));
    String opened = values.first("openDateTime");
    RawRow row =
        new RawRow(line)
            .put(Column.ACCOUNT, holding.account)
            .put(Column.AS_OF, holding.day)
            .put(Column.QUANTITY, values.first("position", "quantity"))
            .put(Column.SIDE, values.first("side"))
            .put(Column.ISIN, values.first("isin", "securityID"))
            .put(Column.CUSIP, values.first("cusip"))
            .put(Column.MULTIPLIER, values.first("multiplier"))
            .put(Column.PRICE, values.first("markPrice"))
            .put(Column.CURRENCY, values.first("currency", "CurrencyPrimary"))
            .put(
                Column.OPENED,
                opened.matches("\\d{14}") ? opened.substring(0, 8) : opened.split("[;, ]", 2)[0])
            .putKnownMarket(values.first("listingExchange"));
    // Where the query leaves the level out, only lots have a time of opening.
    String level = values.first("levelOfDetail");
    boolean lot = level.isEmpty() ? !opened.isEmpty() : level.equalsIgnoreCase("LOT");
    return new FlexPosition(
        statement, holding, lot, contract, values.first("underlyingSymbol"), row);
  }

  private static String or(String text, String otherwise) {
    return text.isEmpty() ? otherwise : text;
  }
}
