package org.exdate.feed;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.util.EnumMap;
import java.util.Map;
import org.exdate.contract.PlainRow;
import org.exdate.contract.PutCall;
import org.exdate.contract.Series;
import org.exdate.contract.Venue;
import org.exdate.feed.content.Fields;
import org.exdate.feed.content.Memo;
import org.jspecify.annotations.Nullable;

/** Fills in a plain row's contract, from a root and its columns or from a whole symbol. */
final class PlainContracts {
  /** The date, the letter and the strike that end an OSI symbol: {@code 210319C00011000}. */
  private static final int OSI_TERMS = 15;

  private static final int OSI_STRIKE = 8;
  private static final long THOUSANDTH = 1_000;

  private record Named(String root, int expiry, @Nullable PutCall putCall, long strike) {}

  private final int symbolCell;
  private final int putCallCell;
  private final Memo<Named> symbols;
  private final Memo<Named> osiRoots;
  private final Memo<Named> osiDates;
  private final Memo<PutCall> putCalls = PlainCells.memo(RowBuilder::putCall);
  private final Map<Venue, PlainCells.Days> expiries = new EnumMap<>(Venue.class);
  private final PlainCells.Numbers strikes;

  PlainContracts(Header header, RowBuilder builder) {
    symbolCell = header.index(Column.SYMBOL);
    putCallCell = header.index(Column.PUT_CALL);
    symbols = PlainCells.memo(text -> named(builder, text));
    osiRoots =
        PlainCells.memo(
            root ->
                root.matches("[A-Z0-9]{1,6}") ? named(builder, root + "210319C00001000") : null);
    osiDates = PlainCells.memo(dateAndLetter -> named(builder, "ABC" + dateAndLetter + "00001000"));
    strikes = new PlainCells.Numbers(Column.STRIKE, header, builder.styles());
    for (Venue venue : Venue.values()) {
      expiries.put(
          venue,
          new PlainCells.Days(header.index(Column.EXPIRY), text -> builder.expiry(text, venue)));
    }
  }

  private static @Nullable Named named(RowBuilder builder, String symbol) {
    Series series = builder.symbol(symbol);
    BigDecimal strike = series.strike();
    boolean fits =
        strike == null
            || (strike.scale() <= PlainRow.SCALE && strike.precision() - strike.scale() <= 9);
    if (!fits || Remarks.mayBeLabel(symbol)) {
      return null;
    }
    long millionths =
        strike == null
            ? PlainRow.NO_NUMBER
            : strike.movePointRight(PlainRow.SCALE).longValueExact();
    return new Named(
        series.root(), PlainCells.epochDay(series.expiry()), series.putCall(), millionths);
  }

  /** The row's venue must be filled in already. */
  boolean fill(PlainRow row, Fields fields) {
    if (!fillFromOsi(row, fields) && !fillFromSymbol(row, fields)) {
      return false;
    }
    long expiry = requireNonNull(expiries.get(row.venue)).read(fields);
    long strike = strikes.read(fields);
    PutCall putCall = fields.isEmpty(putCallCell) ? null : putCalls.of(fields, putCallCell);
    if (expiry == PlainCells.UNFIT
        || strike == PlainCells.UNFIT
        || (putCall == null && !fields.isEmpty(putCallCell))) {
      return false;
    }
    if (row.expiry != PlainRow.NO_DATE) {
      return (expiry == PlainRow.NO_DATE || expiry == row.expiry)
          && (putCall == null || putCall == row.putCall)
          && (strike == PlainRow.NO_NUMBER || strike == row.strike);
    }
    row.expiry = (int) expiry;
    row.putCall = putCall;
    row.strike = strike;
    return putCall == null
        ? strike == PlainRow.NO_NUMBER
        : strike > 0 && expiry != PlainRow.NO_DATE;
  }

  private boolean fillFromSymbol(PlainRow row, Fields fields) {
    Named named = symbols.of(fields, symbolCell);
    if (named == null) {
      return false;
    }
    row.root = named.root;
    row.expiry = named.expiry;
    row.putCall = named.putCall;
    row.strike = named.strike;
    return true;
  }

  /** There are too many OSI symbols to remember, but few roots and few dates. */
  private boolean fillFromOsi(PlainRow row, Fields fields) {
    long strike = osiStrike(fields, symbolCell);
    if (strike <= 0) {
      return false;
    }
    int terms = fields.end(symbolCell) - OSI_TERMS;
    Named root = osiRoots.of(fields, fields.start(symbolCell), terms);
    Named date = osiDates.of(fields, terms, fields.end(symbolCell) - OSI_STRIKE);
    if (root == null || date == null || root.putCall == null || date.putCall == null) {
      return false;
    }
    row.root = root.root;
    row.expiry = date.expiry;
    row.putCall = date.putCall;
    row.strike = strike * THOUSANDTH;
    return true;
  }

  static boolean endsLikeOsi(Fields fields, int cell) {
    return osiStrike(fields, cell) >= 0;
  }

  /** In thousandths; -1 unless the cell ends in six digits, C or P, and eight digits. */
  private static long osiStrike(Fields fields, int cell) {
    int end = fields.end(cell);
    if (end - fields.start(cell) <= OSI_TERMS) {
      return -1;
    }
    byte[] bytes = fields.bytes();
    int letter = end - OSI_STRIKE - 1;
    boolean dated =
        (bytes[letter] == 'C' || bytes[letter] == 'P')
            && digits(bytes, end - OSI_TERMS, letter) >= 0;
    return dated ? digits(bytes, letter + 1, end) : -1;
  }

  private static long digits(byte[] bytes, int from, int to) {
    long value = 0;
    for (int at = from; at < to; at++) {
      if (bytes[at] < '0' || bytes[at] > '9') {
        return -1;
      }
      value = value * 10 + bytes[at] - '0';
    }
    return value;
  }
}
