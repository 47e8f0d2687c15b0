package org.exdate.ingest.feed.row;

import static org.exdate.domain.position.PositionBatch.FUTURE;
import static org.exdate.domain.position.PositionBatch.NO_DATE;
import static org.exdate.domain.position.PositionBatch.NO_NUMBER;
import static org.exdate.domain.position.PositionBatch.SHARE;

import java.util.HashMap;
import java.util.Map;
import org.exdate.domain.contract.PutCall;
import org.exdate.domain.contract.Venue;
import org.exdate.domain.position.PositionBatch;
import org.exdate.domain.position.RootDictionary;
import org.exdate.ingest.content.CellRanges;
import org.exdate.ingest.feed.cell.Column;

/** Fills in a batch's contracts, from a root and its columns or from a whole symbol. */
final class FastContracts {
  private static final long NO_PUT_CALL = 0;

  private final TableHeader header;
  private final RowBuilder builder;
  private final FastSymbols symbols;
  private final FastCells.Remembered putCalls;
  private final FastCells.Numbers strikes;

  /** A month's expiry depends on the market. */
  private final Map<Venue, FastCells.Remembered> expiries = new HashMap<>();

  // What the columns beside the symbol state.
  private final long[] expiry = PositionBatch.column(NO_DATE);
  private final long[] optionKind = PositionBatch.column(NO_PUT_CALL);
  private final long[] strike = PositionBatch.column(NO_NUMBER);

  FastContracts(TableHeader header, RowBuilder builder, RootDictionary roots) {
    this.header = header;
    this.builder = builder;
    symbols = new FastSymbols(header.index(Column.SYMBOL), builder, roots);
    putCalls =
        new FastCells.Remembered(
            header.index(Column.PUT_CALL), NO_PUT_CALL, FastCells.cache(FastContracts::optionKind));
    strikes = new FastCells.Numbers(Column.STRIKE, header, builder.valueFormats());
  }

  private static long optionKind(String text) {
    PutCall putCall = RowBuilder.putCall(text);
    return putCall == null ? FastCells.UNFIT : PositionBatch.kindOf(putCall);
  }

  /** Returns how many leading rows it filled. Their markets must be filled in already. */
  int fill(PositionBatch batch, CellRanges ranges, int offered) {
    int rows = symbols.fill(batch, ranges, offered);
    rows = readExpiries(batch, ranges, rows);
    rows = strikes.read(ranges, rows, strike);
    rows = putCalls.read(ranges, rows, optionKind);
    return combine(batch, rows);
  }

  private int readExpiries(PositionBatch batch, CellRanges ranges, int rows) {
    for (int row = 0; row < rows; ) {
      Venue venue = batch.venue[row];
      FastCells.Remembered days = expiries.get(venue);
      if (days == null) {
        days = expiriesOn(venue);
      }
      int end = row + 1;
      while (end < rows && batch.venue[end] == venue) {
        end++;
      }
      row = days.read(ranges, row, end, expiry);
      if (row < end) {
        return row;
      }
    }
    return rows;
  }

  private FastCells.Remembered expiriesOn(Venue venue) {
    var days =
        new FastCells.Remembered(
            header.index(Column.EXPIRY),
            NO_DATE,
            FastCells.days(text -> builder.expiry(text, venue)));
    expiries.put(venue, days);
    return days;
  }

  private int combine(PositionBatch batch, int rows) {
    int row = 0;
    while (row < rows && (batch.kind[row] == SHARE ? complete(batch, row) : agrees(batch, row))) {
      row++;
    }
    return row;
  }

  /** Gives a bare root its terms. */
  private boolean complete(PositionBatch batch, int row) {
    batch.expiry[row] = expiry[row];
    batch.strike[row] = strike[row];
    if (optionKind[row] == NO_PUT_CALL) {
      batch.kind[row] = expiry[row] == NO_DATE ? SHARE : FUTURE;
      return strike[row] == NO_NUMBER;
    }
    batch.kind[row] = (int) optionKind[row];
    return strike[row] > 0 && expiry[row] != NO_DATE;
  }

  private boolean agrees(PositionBatch batch, int row) {
    return (expiry[row] == NO_DATE || expiry[row] == batch.expiry[row])
        && (optionKind[row] == NO_PUT_CALL || optionKind[row] == batch.kind[row])
        && (strike[row] == NO_NUMBER || strike[row] == batch.strike[row]);
  }
}
