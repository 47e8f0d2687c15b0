package org.exdate.feed;

import static org.exdate.contract.PlainBatch.FUTURE;
import static org.exdate.contract.PlainBatch.NO_DATE;
import static org.exdate.contract.PlainBatch.NO_NUMBER;
import static org.exdate.contract.PlainBatch.SHARE;

import java.util.EnumMap;
import java.util.Map;
import org.exdate.contract.PlainBatch;
import org.exdate.contract.PutCall;
import org.exdate.contract.Roots;
import org.exdate.contract.Venue;
import org.exdate.feed.content.Fields;

/** Fills in a batch's contracts, from a root and its columns or from a whole symbol. */
final class PlainContracts {
  private static final long NO_PUT_CALL = 0;

  private final Header header;
  private final RowBuilder builder;
  private final PlainSymbols symbols;
  private final PlainCells.Remembered putCalls;
  private final PlainCells.Numbers strikes;

  /** A month's expiry depends on the market. */
  private final Map<Venue, PlainCells.Remembered> expiries = new EnumMap<>(Venue.class);

  // What the columns beside the symbol state.
  private final long[] expiry = PlainBatch.column(NO_DATE);
  private final long[] optionKind = PlainBatch.column(NO_PUT_CALL);
  private final long[] strike = PlainBatch.column(NO_NUMBER);

  PlainContracts(Header header, RowBuilder builder, Roots roots) {
    this.header = header;
    this.builder = builder;
    symbols = new PlainSymbols(header.index(Column.SYMBOL), builder, roots);
    putCalls =
        new PlainCells.Remembered(
            header.index(Column.PUT_CALL),
            NO_PUT_CALL,
            PlainCells.memo(PlainContracts::optionKind));
    strikes = new PlainCells.Numbers(Column.STRIKE, header, builder.styles());
  }

  private static long optionKind(String text) {
    PutCall putCall = RowBuilder.putCall(text);
    return putCall == null ? PlainCells.UNFIT : PlainBatch.kindOf(putCall);
  }

  /** Returns for how many of the first rows it could. Their venues must be filled in already. */
  int fill(PlainBatch batch, Fields fields, int offered) {
    int rows = symbols.fill(batch, fields, offered);
    rows = readExpiries(batch, fields, rows);
    rows = strikes.read(fields, rows, strike);
    rows = putCalls.read(fields, rows, optionKind);
    return combine(batch, rows);
  }

  private int readExpiries(PlainBatch batch, Fields fields, int rows) {
    for (int row = 0; row < rows; ) {
      Venue venue = batch.venue[row];
      PlainCells.Remembered days = expiries.get(venue);
      if (days == null) {
        days = expiriesOn(venue);
      }
      int end = row + 1;
      while (end < rows && batch.venue[end] == venue) {
        end++;
      }
      row = days.read(fields, row, end, expiry);
      if (row < end) {
        return row;
      }
    }
    return rows;
  }

  private PlainCells.Remembered expiriesOn(Venue venue) {
    var days =
        new PlainCells.Remembered(
            header.index(Column.EXPIRY),
            NO_DATE,
            PlainCells.days(text -> builder.expiry(text, venue)));
    expiries.put(venue, days);
    return days;
  }

  private int combine(PlainBatch batch, int rows) {
    int row = 0;
    while (row < rows && (batch.kind[row] == SHARE ? complete(batch, row) : agrees(batch, row))) {
      row++;
    }
    return row;
  }

  /** Gives a bare root its terms. */
  private boolean complete(PlainBatch batch, int row) {
    batch.expiry[row] = expiry[row];
    batch.strike[row] = strike[row];
    if (optionKind[row] == NO_PUT_CALL) {
      batch.kind[row] = expiry[row] == NO_DATE ? SHARE : FUTURE;
      return strike[row] == NO_NUMBER;
    }
    batch.kind[row] = (int) optionKind[row];
    return strike[row] > 0 && expiry[row] != NO_DATE;
  }

  private boolean agrees(PlainBatch batch, int row) {
    return (expiry[row] == NO_DATE || expiry[row] == batch.expiry[row])
        && (optionKind[row] == NO_PUT_CALL || optionKind[row] == batch.kind[row])
        && (strike[row] == NO_NUMBER || strike[row] == batch.strike[row]);
  }
}
