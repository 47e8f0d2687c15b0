package org.exdate.feed;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.exdate.contract.PlainBatch.NO_CURRENCY;
import static org.exdate.contract.PlainBatch.NO_DATE;
import static org.exdate.contract.PlainBatch.NO_NUMBER;

import java.util.Arrays;
import java.util.List;
import org.exdate.bytes.Words;
import org.exdate.contract.PlainBatch;
import org.exdate.contract.Venue;
import org.exdate.feed.content.Fields;
import org.exdate.feed.content.Shortcut;

/**
 * The fast way through a table of positions: from bytes to one {@link PlainBatch}, a column at a
 * time and with no object for each row. It rejects nothing. The first row that is not plainly valid
 * ends the batch, and is left to the ordinary way.
 */
final class PlainRows implements Shortcut {
  private static final List<Venue> VENUES = List.of(Venue.values());

  private final PlainBatch batch = new PlainBatch();
  private final PositionIntake intake;
  private final RowBuilder builder;
  private final int accountColumn;
  private final boolean hasVenues;
  private final boolean hasMultiplier;
  private final boolean hasAsOf;

  /** With a word to spare. */
  private final byte[] defaultAccount;

  private final PlainQuantities quantities;
  private final PlainContracts contracts;
  private final PlainCells.Remembered currencies;
  private final PlainCells.Remembered markets;
  private final PlainCells.Numbers multipliers;
  private final PlainCells.Numbers prices;
  private final PlainCells.Remembered asOfDays;
  private final PlainCells.Remembered openedDays;
  private final PlainCells.Remembered tradeDays;

  PlainRows(Header header, PositionIntake intake) {
    this.intake = intake;
    builder = intake.builder;
    accountColumn = header.index(Column.ACCOUNT);
    hasVenues = header.has(Column.CURRENCY) || header.has(Column.MARKET);
    hasMultiplier = header.has(Column.MULTIPLIER);
    hasAsOf = header.has(Column.AS_OF);
    batch.file = intake.content.name();
    Arrays.fill(batch.venue, builder.venue(Venue.UNKNOWN, null));
    byte[] account = builder.account(new RawRow(0)).getBytes(UTF_8);
    defaultAccount = Arrays.copyOf(account, account.length + Long.BYTES);
    quantities = new PlainQuantities(header, builder.styles());
    contracts = new PlainContracts(header, builder, batch.roots);
    currencies =
        new PlainCells.Remembered(
            header.index(Column.CURRENCY), NO_CURRENCY, PlainCells.memo(PlainRows::currency));
    markets =
        new PlainCells.Remembered(
            header.index(Column.MARKET),
            VENUES.indexOf(Venue.UNKNOWN),
            PlainCells.memo(PlainRows::market));
    multipliers = new PlainCells.Numbers(Column.MULTIPLIER, header, builder.styles());
    prices = new PlainCells.Numbers(Column.PRICE, header, builder.styles());
    asOfDays = days(header, builder, Column.AS_OF);
    openedDays = days(header, builder, Column.OPENED);
    tradeDays = days(header, builder, Column.TRADE_DATE);
  }

  private static long currency(String text) {
    return PlainBatch.currencyCode(RowBuilder.currency(text));
  }

  private static long market(String text) {
    Venue named = RowBuilder.isNothing(text) ? Venue.UNKNOWN : Venues.named(text);
    return named == null ? PlainCells.UNFIT : VENUES.indexOf(named);
  }

  private static PlainCells.Remembered days(Header header, RowBuilder builder, Column column) {
    return new PlainCells.Remembered(
        header.index(column), NO_DATE, PlainCells.days(text -> builder.day(column, text)));
  }

  @Override
  public int take(Fields fields) {
    // Quantities come first: a title or another header ends the batch there, before what follows it
    // is misread.
    int rows = quantities.fill(batch, fields);
    rows =
        fields.isEmpty(0, accountColumn)
            ? fillDefaultAccounts(fields, rows)
            : fillAccounts(fields, rows);
    rows = hasVenues ? fillVenues(fields, rows) : rows;
    rows = contracts.fill(batch, fields, rows);
    rows = hasMultiplier ? fillMultipliers(fields, rows) : rows;
    rows = prices.read(fields, rows, batch.price);
    rows = fillAsOf(fields, rows);
    rows = openedDays.read(fields, rows, batch.opened);
    rows = tradeDays.read(fields, rows, batch.tradeDate);
    if (rows > 0) {
      batch.size = rows;
      batch.firstLine = fields.firstLine();
      intake.take(batch);
    }
    return rows;
  }

  private int fillAccounts(Fields fields, int rows) {
    byte[] bytes = fields.bytes();
    batch.bytes = bytes;
    for (int row = 0; row < rows; row++) {
      int start = fields.start(row, accountColumn);
      int end = fields.end(row, accountColumn);
      if (start == end
          || end - start > PlainBatch.LONGEST_ACCOUNT
          || !isPlainText(bytes, start, end)) {
        return row;
      }
      batch.accountStart[row] = start;
      batch.accountEnd[row] = end;
    }
    return rows;
  }

  /** ASCII without control characters, and without a plus, which may be that of 1.2E+11. */
  private static boolean isPlainText(byte[] bytes, int start, int end) {
    long found = 0;
    int at = start;
    for (; end - at > Long.BYTES; at += Long.BYTES) {
      found |= oddCharacters(Words.at(bytes, at));
    }
    return (found | Words.first(oddCharacters(Words.at(bytes, at)), end - at)) == 0;
  }

  private static long oddCharacters(long word) {
    return (word & Words.TOP_BITS) | Words.atMost(word, ' ' - 1) | Words.matches(word, '+');
  }

  private int fillDefaultAccounts(Fields fields, int rows) {
    int length = defaultAccount.length - Long.BYTES;
    batch.bytes = defaultAccount;
    int row = 0;
    for (;
        row < rows && length <= PlainBatch.LONGEST_ACCOUNT && fields.isEmpty(row, accountColumn);
        row++) {
      batch.accountStart[row] = 0;
      batch.accountEnd[row] = length;
    }
    return row;
  }

  private int fillVenues(Fields fields, int offered) {
    int rows = currencies.read(fields, offered, batch.currency);
    long code = NO_CURRENCY;
    String currency = null;
    for (int row = 0; row < rows; row++) {
      long market = markets.read(fields, row);
      if (market == PlainCells.UNFIT) {
        return row;
      }
      if (batch.currency[row] != code) {
        code = batch.currency[row];
        currency = PlainBatch.currencyName(code);
      }
      batch.venue[row] = builder.venue(VENUES.get((int) market), currency);
    }
    return rows;
  }

  private int fillMultipliers(Fields fields, int offered) {
    int rows = multipliers.read(fields, offered, batch.multiplier);
    int row = 0;
    while (row < rows && (batch.multiplier[row] > 0 || batch.multiplier[row] == NO_NUMBER)) {
      row++;
    }
    return row;
  }

  private int fillAsOf(Fields fields, int offered) {
    int rows = asOfDays.read(fields, offered, batch.asOf);
    long fileDay = intake.fileEpochDay();
    for (int row = 0; row < rows; row++) {
      if (!hasAsOf || batch.asOf[row] == NO_DATE) {
        batch.asOf[row] = fileDay;
      }
    }
    return rows;
  }
}
