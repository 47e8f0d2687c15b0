package org.exdate.ingest.feed.row;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.exdate.domain.position.PositionBatch.NO_CURRENCY;
import static org.exdate.domain.position.PositionBatch.NO_DATE;
import static org.exdate.domain.position.PositionBatch.NO_NUMBER;

import java.util.Arrays;
import org.exdate.domain.contract.Venue;
import org.exdate.domain.position.PositionBatch;
import org.exdate.ingest.content.CellRanges;
import org.exdate.ingest.content.FastRowHandler;
import org.exdate.ingest.feed.cell.Column;
import org.exdate.ingest.feed.cell.MarketNames;
import org.exdate.ingest.feed.cell.RawRow;
import org.exdate.support.bytes.Swar;

/**
 * Reads a table of positions from bytes into a {@link PositionBatch}, a column at a time and with
 * no object for each row. It rejects nothing: the first unusual row ends the batch, and is left to
 * {@link RowBuilder}.
 */
final class FastRows implements FastRowHandler {

  private final PositionBatch batch = new PositionBatch();
  private final PositionCollector collector;
  private final RowBuilder builder;
  private final int accountColumn;
  private final boolean hasVenues;
  private final boolean hasMultiplier;
  private final boolean hasAsOf;

  /** Padded, so that it can be read as whole longs. */
  private final byte[] defaultAccount;

  private final FastQuantities quantities;
  private final FastContracts contracts;
  private final FastCells.Remembered currencies;
  private final FastCells.Remembered markets;

  /** Read only to leave the options on futures to {@link RowBuilder}. */
  private final FastCells.Remembered classes;

  private final long[] unused = PositionBatch.column(0);
  private final long[] marketCodes = PositionBatch.column(Venue.UNKNOWN.code());
  private final FastCells.Numbers multipliers;
  private final FastCells.Numbers prices;
  private final FastCells.Remembered asOfDays;
  private final FastCells.Remembered openedDays;
  private final FastCells.Remembered tradeDays;

  /** Whether the batch's markets are no longer all the source's. */
  private boolean futuresPlaced;

  FastRows(TableHeader header, PositionCollector collector) {
    this.collector = collector;
    builder = collector.builder;
    accountColumn = header.index(Column.ACCOUNT);
    hasVenues = header.has(Column.CURRENCY) || header.has(Column.MARKET);
    hasMultiplier = header.has(Column.MULTIPLIER);
    hasAsOf = header.has(Column.AS_OF);
    batch.file = collector.content.name();
    Arrays.fill(batch.venue, builder.venue(Venue.UNKNOWN, null));
    byte[] account = builder.account(new RawRow(0)).getBytes(UTF_8);
    defaultAccount = Arrays.copyOf(account, account.length + Long.BYTES);
    quantities = new FastQuantities(header, builder.valueFormats());
    contracts = new FastContracts(header, builder, batch.roots);
    currencies =
        new FastCells.Remembered(
            header.index(Column.CURRENCY), NO_CURRENCY, FastCells.cache(FastRows::currency));
    markets =
        new FastCells.Remembered(
            header.index(Column.MARKET), Venue.UNKNOWN.code(), FastCells.cache(FastRows::market));
    classes =
        new FastCells.Remembered(
            header.classIndex(),
            0,
            FastCells.cache(text -> TableHeader.saysOnFuture(text) ? FastCells.UNFIT : 0));
    multipliers = new FastCells.Numbers(Column.MULTIPLIER, header, builder.valueFormats());
    prices = new FastCells.Numbers(Column.PRICE, header, builder.valueFormats());
    asOfDays = days(header, builder, Column.AS_OF);
    openedDays = days(header, builder, Column.OPENED);
    tradeDays = days(header, builder, Column.TRADE_DATE);
  }

  private static long currency(String text) {
    return PositionBatch.currencyCode(RowBuilder.currency(text));
  }

  private static long market(String text) {
    Venue named = RowBuilder.isNothing(text) ? Venue.UNKNOWN : MarketNames.named(text);
    return named == null ? FastCells.UNFIT : named.code();
  }

  private static FastCells.Remembered days(TableHeader header, RowBuilder builder, Column column) {
    return new FastCells.Remembered(
        header.index(column), NO_DATE, FastCells.days(text -> builder.day(column, text)));
  }

  @Override
  public int take(CellRanges ranges) {
    // Quantities come first: a title or another header ends the batch there, before what follows it
    // is misread.
    int rows = quantities.fill(batch, ranges);
    rows =
        ranges.isEmpty(0, accountColumn)
            ? fillDefaultAccounts(ranges, rows)
            : fillAccounts(ranges, rows);
    rows = hasVenues || futuresPlaced ? fillVenues(ranges, rows) : rows;
    rows = fillAsOf(ranges, rows);
    rows = classes.read(ranges, rows, unused);
    rows = contracts.fill(batch, ranges, rows);
    if (builder.isSetToOcc()) {
      placeFutures(rows);
    }
    rows = hasMultiplier ? fillMultipliers(ranges, rows) : rows;
    rows = prices.read(ranges, rows, batch.price);

    rows = openedDays.read(ranges, rows, batch.opened);
    rows = tradeDays.read(ranges, rows, batch.tradeDate);
    if (rows > 0) {
      batch.size = rows;
      batch.firstLine = ranges.firstLine();
      collector.take(batch);
    }
    return rows;
  }

  private int fillAccounts(CellRanges ranges, int rows) {
    byte[] bytes = ranges.bytes();
    batch.bytes = bytes;
    for (int row = 0; row < rows; row++) {
      int start = ranges.start(row, accountColumn);
      int end = ranges.end(row, accountColumn);
      if (start == end
          || end - start > PositionBatch.LONGEST_ACCOUNT
          || !isSimpleText(bytes, start, end)) {
        return row;
      }
      batch.accountStart[row] = start;
      batch.accountEnd[row] = end;
    }
    return rows;
  }

  /** ASCII without control characters, and without a plus, which may be that of 1.2E+11. */
  private static boolean isSimpleText(byte[] bytes, int start, int end) {
    long found = 0;
    int at = start;
    for (; end - at > Long.BYTES; at += Long.BYTES) {
      found |= oddCharacters(Swar.at(bytes, at));
    }
    return (found | Swar.first(oddCharacters(Swar.at(bytes, at)), end - at)) == 0;
  }

  private static long oddCharacters(long word) {
    return (word & Swar.TOP_BITS) | Swar.atMost(word, ' ' - 1) | Swar.matches(word, '+');
  }

  private int fillDefaultAccounts(CellRanges ranges, int rows) {
    int length = defaultAccount.length - Long.BYTES;
    batch.bytes = defaultAccount;
    int row = 0;
    for (;
        row < rows && length <= PositionBatch.LONGEST_ACCOUNT && ranges.isEmpty(row, accountColumn);
        row++) {
      batch.accountStart[row] = 0;
      batch.accountEnd[row] = length;
    }
    return row;
  }

  private int fillVenues(CellRanges ranges, int offered) {
    int rows = markets.read(ranges, currencies.read(ranges, offered, batch.currency), marketCodes);
    long code = NO_CURRENCY;
    Venue unnamed = builder.venue(Venue.UNKNOWN, null);
    for (int row = 0; row < rows; row++) {
      Venue named = Venue.ofCode((int) marketCodes[row]);
      if (!named.isStated() && batch.currency[row] != code) {
        code = batch.currency[row];
        unnamed = builder.venue(Venue.UNKNOWN, PositionBatch.currencyName(code));
      }
      batch.venue[row] = named.isStated() ? named : unnamed;
    }
    return rows;
  }

  /** As {@link RowBuilder#venueOf}. */
  private void placeFutures(int rows) {
    for (int row = 0; row < rows; row++) {
      if (batch.kind[row] == PositionBatch.FUTURE
          && marketCodes[row] == Venue.UNKNOWN.code()
          && builder.months().isBesideOcc(batch.roots.name(batch.root[row]))) {
        batch.venue[row] = Venue.ofCurrency(PositionBatch.currencyName(batch.currency[row]));
        futuresPlaced = true;
      }
    }
  }

  private int fillMultipliers(CellRanges ranges, int offered) {
    int rows = multipliers.read(ranges, offered, batch.multiplier);
    int row = 0;
    while (row < rows && (batch.multiplier[row] > 0 || batch.multiplier[row] == NO_NUMBER)) {
      row++;
    }
    return row;
  }

  private int fillAsOf(CellRanges ranges, int offered) {
    int rows = asOfDays.read(ranges, offered, batch.asOf);
    long fileDay = collector.fileEpochDay();
    for (int row = 0; row < rows; row++) {
      if (!hasAsOf || batch.asOf[row] == NO_DATE) {
        batch.asOf[row] = fileDay;
      }
    }
    return rows;
  }
}
