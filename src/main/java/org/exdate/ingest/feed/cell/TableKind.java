package org.exdate.ingest.feed.cell;

import static org.exdate.ingest.feed.cell.Column.ACCOUNT;
import static org.exdate.ingest.feed.cell.Column.AMOUNT;
import static org.exdate.ingest.feed.cell.Column.AS_OF;
import static org.exdate.ingest.feed.cell.Column.CURRENCY;
import static org.exdate.ingest.feed.cell.Column.ENTERED;
import static org.exdate.ingest.feed.cell.Column.EXPIRY;
import static org.exdate.ingest.feed.cell.Column.EX_DATE;
import static org.exdate.ingest.feed.cell.Column.MARKET;
import static org.exdate.ingest.feed.cell.Column.ORDER_ID;
import static org.exdate.ingest.feed.cell.Column.PRICE;
import static org.exdate.ingest.feed.cell.Column.PUT_CALL;
import static org.exdate.ingest.feed.cell.Column.QUANTITY;
import static org.exdate.ingest.feed.cell.Column.STRIKE;
import static org.exdate.ingest.feed.cell.Column.SYMBOL;
import static org.exdate.ingest.feed.cell.Column.TRADE_DATE;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;

/** What a table lists, and so which columns it must and may have. */
public enum TableKind {
  POSITIONS,
  ACTIVITY,
  PRICES,
  DIVIDENDS,
  ORDERS;

  public boolean holdsQuantities() {
    return this == POSITIONS || this == ACTIVITY;
  }

  /** Long and short together can stand for the quantity. */
  public List<Column> required() {
    return switch (this) {
      case POSITIONS, ACTIVITY -> List.of(SYMBOL, QUANTITY);
      case PRICES -> List.of(SYMBOL, PRICE);
      case DIVIDENDS -> List.of(SYMBOL, EX_DATE, AMOUNT);
      case ORDERS -> List.of(SYMBOL, ORDER_ID, ENTERED);
    };
  }

  public Set<Column> columns() {
    Set<Column> columns = EnumSet.copyOf(required());
    columns.addAll(
        switch (this) {
          case POSITIONS, ACTIVITY -> EnumSet.range(ACCOUNT, TRADE_DATE);
          case PRICES -> EnumSet.of(EXPIRY, PUT_CALL, STRIKE, CURRENCY, MARKET);
          case DIVIDENDS -> EnumSet.noneOf(Column.class);
          case ORDERS ->
              EnumSet.of(
                  ACCOUNT,
                  EXPIRY,
                  Column.MONTH,
                  Column.VERSION,
                  PUT_CALL,
                  STRIKE,
                  CURRENCY,
                  MARKET);
        });
    return columns;
  }

  /** What a column headed only "Date" holds. */
  public Column date() {
    return switch (this) {
      case POSITIONS, PRICES -> AS_OF;
      case ACTIVITY -> TRADE_DATE;
      case DIVIDENDS -> EX_DATE;
      case ORDERS -> ENTERED;
    };
  }
}
