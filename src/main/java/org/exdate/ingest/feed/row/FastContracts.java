package org.exdate.ingest.feed.row;

import static org.exdate.domain.position.PositionBatch.FUTURE;
import static org.exdate.domain.position.PositionBatch.NO_DATE;
import static org.exdate.domain.position.PositionBatch.NO_NUMBER;
import static org.exdate.domain.position.PositionBatch.SHARE;

import java.time.LocalDate;
import java.time.YearMonth;
import org.exdate.domain.contract.PutCall;
import org.exdate.domain.position.PositionBatch;
import org.exdate.domain.position.RootDictionary;
import org.exdate.ingest.content.CellRanges;
import org.exdate.ingest.feed.cell.Column;
import org.exdate.ingest.feed.cell.DateText;

/** Fills in a batch's contracts, from a root and its columns or from a whole symbol. */
final class FastContracts {
  private static final long NO_PUT_CALL = 0;

  /** A month cell that holds text, but no month with its year. */
  private static final long NO_MONTH = NO_DATE - 1;

  private final FastSymbols symbols;
  private final FastCells.Remembered putCalls;
  private final FastCells.Numbers strikes;

  private final FastCells.Remembered expiries;
  private final FastCells.Remembered monthCells;
  private final FastCells.Remembered versions;
  private final FastMonths months;
  private final FastLabels labels;
  private final boolean hasVersions;

  // What the columns beside the symbol state.
  private final long[] expiry = PositionBatch.column(NO_DATE);
  private final long[] month = PositionBatch.column(NO_DATE);
  private final long[] versionMarks = PositionBatch.column(PositionBatch.NO_MARKS);
  private final long[] optionKind = PositionBatch.column(NO_PUT_CALL);
  private final long[] strike = PositionBatch.column(NO_NUMBER);

  FastContracts(TableHeader header, RowBuilder builder, RootDictionary roots) {
    months = new FastMonths(builder.months(), roots);
    labels = new FastLabels(header);
    expiries =
        new FastCells.Remembered(
            header.index(Column.EXPIRY),
            NO_DATE,
            FastCells.cache(text -> dayOrMonth(builder.expiry(text))));
    monthCells =
        new FastCells.Remembered(
            header.index(Column.MONTH), NO_DATE, FastCells.cache(FastContracts::month));
    versions =
        new FastCells.Remembered(
            header.index(Column.VERSION),
            PositionBatch.NO_MARKS,
            FastCells.cache(FastContracts::versionMarks));
    hasVersions = header.has(Column.VERSION);
    symbols = new FastSymbols(header.index(Column.SYMBOL), builder, roots);
    putCalls =
        new FastCells.Remembered(
            header.index(Column.PUT_CALL), NO_PUT_CALL, FastCells.cache(FastContracts::optionKind));
    strikes = new FastCells.Numbers(Column.STRIKE, header, builder.valueFormats());
  }

  private static long dayOrMonth(StatedExpiry stated) {
    return stated.expiryMonth() != null
        ? FastMonths.cell(stated.expiryMonth())
        : FastCells.epochDay(stated.day());
  }

  private static long month(String text) {
    YearMonth month = DateText.month(text);
    return month != null ? FastMonths.cell(month) : RowBuilder.isNoDate(text) ? NO_DATE : NO_MONTH;
  }

  private static long versionMarks(String text) {
    return PositionBatch.versionMarks(RowBuilder.version(text));
  }

  private static long optionKind(String text) {
    PutCall putCall = RowBuilder.putCall(text);
    return putCall == null ? FastCells.UNFIT : PositionBatch.kindOf(putCall);
  }

  /** Returns how many leading rows it filled. Their markets and dates must be filled in already. */
  int fill(PositionBatch batch, CellRanges ranges, int offered) {
    int rows = symbols.fill(batch, ranges, offered);
    rows = expiries.read(ranges, rows, expiry);
    rows = monthCells.read(ranges, rows, month);
    rows = versions.read(ranges, rows, versionMarks);
    rows = strikes.read(ranges, rows, strike);
    rows = putCalls.read(ranges, rows, optionKind);
    rows = labels.check(batch, ranges, combine(batch, rows));
    for (int row = 0; hasVersions && row < rows; row++) {
      batch.marks[row] |=
          batch.kind[row] == SHARE ? PositionBatch.NO_MARKS : (int) versionMarks[row];
    }
    return rows;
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
    long day = expiry[row];
    batch.expiry[row] = day;
    batch.strike[row] = strike[row];
    batch.marks[row] = PositionBatch.NO_MARKS;
    if (optionKind[row] == NO_PUT_CALL) {
      boolean dated =
          strike[row] == NO_NUMBER
              && (day != NO_DATE || month[row] != NO_MONTH)
              && dateFuture(batch, row, day);
      batch.kind[row] = batch.expiry[row] == NO_DATE ? SHARE : FUTURE;
      return dated;
    }
    if (symbols.isAFutures(batch.root[row])) {
      return false;
    }
    batch.kind[row] = (int) optionKind[row];
    if (day != NO_DATE && !FastMonths.isMonth(day)) {
      return strike[row] > 0;
    }
    return strike[row] > 0
        && (day != NO_DATE || FastMonths.isMonth(month[row]))
        && months.date(batch, row, day, month[row], true);
  }

  private boolean dateFuture(PositionBatch batch, int row, long day) {
    return (!FastMonths.isMonth(day)
            && !FastMonths.isMonth(month[row])
            && months.isOrdinary(batch.root[row]))
        || months.date(batch, row, day, month[row], false);
  }

  /** Whether the columns fit a symbol that spells its terms. */
  private boolean agrees(PositionBatch batch, int row) {
    long day = batch.expiry[row];
    batch.marks[row] = PositionBatch.NO_MARKS;
    return (expiry[row] == NO_DATE
            || expiry[row] == day
            || expiry[row] == FastMonths.cell(YearMonth.from(LocalDate.ofEpochDay(day))))
        && (optionKind[row] == NO_PUT_CALL || optionKind[row] == batch.kind[row])
        && (strike[row] == NO_NUMBER || strike[row] == batch.strike[row])
        && (batch.kind[row] != FUTURE || dateFuture(batch, row, day));
  }
}
