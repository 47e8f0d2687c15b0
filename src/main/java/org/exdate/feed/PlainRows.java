package org.exdate.feed;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.exdate.contract.PlainRow.NO_DATE;
import static org.exdate.contract.PlainRow.NO_NUMBER;
import static org.exdate.feed.PlainCells.UNFIT;

import org.exdate.contract.PlainRow;
import org.exdate.contract.Venue;
import org.exdate.feed.content.Fields;
import org.exdate.feed.content.Memo;
import org.exdate.feed.content.Shortcut;

/**
 * The fast way through a table of positions: from bytes to one {@link PlainRow}, with no object for
 * each row. It rejects nothing. A row that is not plainly valid is left to the ordinary way.
 */
final class PlainRows implements Shortcut {
  private static final int LONGEST_ACCOUNT = 100;

  private final PlainRow row = new PlainRow();
  private final PositionIntake intake;
  private final RowBuilder builder;
  private final int accountCell;
  private final int sideCell;
  private final int currencyCell;
  private final int marketCell;
  private final boolean hasGross;
  private final boolean hasAmounts;
  private final boolean hasDates;
  private final byte[] defaultAccount;
  private final PlainContracts contracts;
  private final Memo<String> currencies = PlainCells.memo(RowBuilder::currency);
  private final Memo<Integer> sides = PlainCells.memo(Quantities::sign);
  private final Memo<Venue> markets;
  private final PlainCells.Numbers quantities;
  private final PlainCells.Numbers longCounts;
  private final PlainCells.Numbers shortCounts;
  private final PlainCells.Numbers multipliers;
  private final PlainCells.Numbers prices;
  private final PlainCells.Days asOfDays;
  private final PlainCells.Days openedDays;
  private final PlainCells.Days tradeDays;

  PlainRows(Header header, PositionIntake intake) {
    this.intake = intake;
    accountCell = header.index(Column.ACCOUNT);
    sideCell = header.index(Column.SIDE);
    currencyCell = header.index(Column.CURRENCY);
    marketCell = header.index(Column.MARKET);
    hasGross = header.has(Column.LONG) || header.has(Column.SHORT);
    hasAmounts = header.has(Column.MULTIPLIER) || header.has(Column.PRICE);
    hasDates =
        header.has(Column.AS_OF) || header.has(Column.OPENED) || header.has(Column.TRADE_DATE);
    builder = intake.builder;
    row.file = intake.content.name();
    defaultAccount = builder.account(new RawRow(0)).getBytes(UTF_8);
    contracts = new PlainContracts(header, builder);
    markets =
        PlainCells.memo(text -> RowBuilder.isNothing(text) ? Venue.UNKNOWN : Venues.named(text));
    quantities = new PlainCells.Numbers(Column.QUANTITY, header, builder.styles());
    longCounts = new PlainCells.Numbers(Column.LONG, header, builder.styles());
    shortCounts = new PlainCells.Numbers(Column.SHORT, header, builder.styles());
    multipliers = new PlainCells.Numbers(Column.MULTIPLIER, header, builder.styles());
    prices = new PlainCells.Numbers(Column.PRICE, header, builder.styles());
    asOfDays = days(header, builder, Column.AS_OF);
    openedDays = days(header, builder, Column.OPENED);
    tradeDays = days(header, builder, Column.TRADE_DATE);
  }

  private static PlainCells.Days days(Header header, RowBuilder builder, Column column) {
    return new PlainCells.Days(header.index(column), text -> builder.day(column, text));
  }

  @Override
  public boolean takes(Fields fields) {
    boolean plain =
        fillQuantity(fields)
            && fillAccount(fields)
            && fillVenue(fields)
            && contracts.fill(row, fields)
            && (!hasAmounts || fillAmounts(fields))
            && (!hasDates || fillDates(fields));
    if (plain) {
      if (!hasDates) {
        row.asOf = intake.fileEpochDay();
      }
      row.line = fields.line();
      intake.take(row);
    }
    return plain;
  }

  private boolean fillQuantity(Fields fields) {
    long net = quantities.read(fields);
    long longs = hasGross ? longCounts.read(fields) : NO_NUMBER;
    long shorts = hasGross ? shortCounts.read(fields) : NO_NUMBER;
    if (net == UNFIT || longs == UNFIT || shorts == UNFIT) {
      return false;
    }

    if (!fields.isEmpty(sideCell)) {
      Integer sign = sides.of(fields, sideCell);
      if (sign == null || net < 0) {
        return false;
      }
      net = sign < 0 ? -net : net;
    }
    if (longs == NO_NUMBER && shorts == NO_NUMBER) {
      row.net = net;
      row.longs = NO_NUMBER;
      return net != NO_NUMBER;
    }
    row.longs = longs == NO_NUMBER ? 0 : longs;
    row.net = row.longs - (shorts == NO_NUMBER ? 0 : shorts);
    return row.longs >= 0 && row.net <= row.longs && (net == NO_NUMBER || net == row.net);
  }

  private boolean fillAccount(Fields fields) {

    boolean named = !fields.isEmpty(accountCell);
    byte[] bytes = named ? fields.bytes() : defaultAccount;
    int start = named ? fields.start(accountCell) : 0;
    int end = named ? fields.end(accountCell) : bytes.length;
    row.bytes = bytes;
    row.accountStart = start;
    row.accountLength = end - start;
    // A plus may be that of 1.2E+11.
    return end - start <= LONGEST_ACCOUNT
        && (!named || fields.isPrintableWithout(accountCell, '+'));
  }

  private boolean fillVenue(Fields fields) {

    row.currency = fields.isEmpty(currencyCell) ? null : currencies.of(fields, currencyCell);
    Venue market = fields.isEmpty(marketCell) ? Venue.UNKNOWN : markets.of(fields, marketCell);
    if (market == null || (row.currency == null && !fields.isEmpty(currencyCell))) {
      return false;
    }
    row.venue = builder.venue(market, row.currency);
    return true;
  }

  private boolean fillAmounts(Fields fields) {
    row.multiplier = multipliers.read(fields);
    row.price = prices.read(fields);
    return row.price != UNFIT
        && row.multiplier != UNFIT
        && (row.multiplier > 0 || row.multiplier == NO_NUMBER);
  }

  private boolean fillDates(Fields fields) {
    long asOf = asOfDays.read(fields);
    long opened = openedDays.read(fields);
    long traded = tradeDays.read(fields);
    row.asOf = asOf == NO_DATE ? intake.fileEpochDay() : (int) asOf;
    row.opened = (int) opened;
    row.tradeDate = (int) traded;
    return asOf != UNFIT && opened != UNFIT && traded != UNFIT;
  }
}
