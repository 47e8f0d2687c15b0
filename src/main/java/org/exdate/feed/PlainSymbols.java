package org.exdate.feed;

import static org.exdate.feed.PlainCells.UNFIT;

import org.exdate.contract.PlainBatch;
import org.exdate.contract.Roots;
import org.exdate.contract.Series;
import org.exdate.feed.content.Fields;
import org.exdate.feed.content.Memo;

/** Fills in what a batch's symbols say. A bare root reads as a share. */
final class PlainSymbols {
  /** The date, the letter and the strike that end an OSI symbol: {@code 210319C00011000}. */
  private static final int OSI_TERMS = 15;

  private static final int OSI_STRIKE = 8;
  private static final long THOUSANDTH = 1_000;

  private final int column;
  private final RowBuilder builder;
  private final Roots roots;

  // The first three remember what "named" gives.
  private final Memo symbols;
  private final Memo osiRoots;
  private final Memo osiDates;
  private final Memo strikes;
  private final long[] recalled = PlainBatch.column(Memo.UNKNOWN);

  /** An option's symbol is asked for twice in a row: the second time for its strike. */
  private String lastSymbol = "";

  private long lastStrike;

  PlainSymbols(int column, RowBuilder builder, Roots roots) {
    this.column = column;
    this.builder = builder;
    this.roots = roots;
    symbols = PlainCells.memo(this::named);
    osiRoots =
        PlainCells.memo(
            root -> root.matches("[A-Z0-9]{1,6}") ? named(root + "210319C00001000") : UNFIT);
    osiDates = PlainCells.memo(dateAndLetter -> named("ABC" + dateAndLetter + "00001000"));
    strikes =
        PlainCells.memo(
            symbol ->
                symbol.equals(lastSymbol)
                    ? lastStrike
                    : PlainBatch.millionths(builder.symbol(symbol).strike()));
  }

  /**
   * The root's number in the upper half, and in the lower the expiry and then two bits for the
   * kind.
   */
  private long named(String symbol) {
    Series series = builder.symbol(symbol);
    long expiry = PlainCells.epochDay(series.expiry());
    lastSymbol = symbol;
    lastStrike = PlainBatch.millionths(series.strike());
    if (expiry == UNFIT
        || (series.strike() != null && lastStrike == PlainBatch.NO_NUMBER)
        || Remarks.mayBeLabel(symbol)) {
      return UNFIT;
    }
    long root = roots.numberOf(series.root());
    return root == Roots.UNFIT
        ? UNFIT
        : (root << Integer.SIZE)
            | Integer.toUnsignedLong(((int) expiry << 2) | PlainBatch.kindOf(series));
  }

  private static int kindOf(long named) {
    return (int) named & 3;
  }

  /** Returns for how many of the first rows it could. */
  int fill(PlainBatch batch, Fields fields, int rows) {
    boolean recalls = rows > 0 && fields.end(0, column) - fields.start(0, column) <= OSI_TERMS;
    if (recalls) {
      symbols.recall(fields, column, 0, rows, recalled);
    }
    for (int row = 0; row < rows; row++) {
      int start = fields.start(row, column);
      int end = fields.end(row, column);
      if (end - start > OSI_TERMS && fillFromOsi(batch, row, fields, start, end)) {
        continue;
      }
      long named =
          recalls && recalled[row] != Memo.UNKNOWN ? recalled[row] : symbols.of(fields, start, end);
      if (named == UNFIT) {
        return row;
      }
      set(
          batch,
          row,
          named,
          named,
          kindOf(named) < PlainBatch.CALL ? PlainBatch.NO_NUMBER : strikes.of(fields, start, end));
    }
    return rows;
  }

  private static void set(PlainBatch batch, int row, long root, long terms, long strike) {
    batch.root[row] = (int) (root >>> Integer.SIZE);
    batch.kind[row] = kindOf(terms);
    batch.expiry[row] = (int) terms >> 2;
    batch.strike[row] = strike;
  }

  /** There are too many OSI symbols to remember, but few roots and few dates. */
  private boolean fillFromOsi(PlainBatch batch, int row, Fields fields, int start, int end) {
    long strike = osiStrike(fields.bytes(), start, end);
    if (strike <= 0) {
      return false;
    }
    long root = osiRoots.of(fields, start, end - OSI_TERMS);
    long date = osiDates.of(fields, end - OSI_TERMS, end - OSI_STRIKE);
    if (!isOption(root) || !isOption(date)) {
      return false;
    }
    set(batch, row, root, date, strike * THOUSANDTH);
    return true;
  }

  private static boolean isOption(long named) {
    return named != UNFIT && kindOf(named) >= PlainBatch.CALL;
  }

  static boolean endsLikeOsi(Fields fields, int row, int column) {
    return osiStrike(fields.bytes(), fields.start(row, column), fields.end(row, column)) >= 0;
  }

  /** In thousandths; -1 unless the range ends in six digits, C or P, and eight digits. */
  private static long osiStrike(byte[] bytes, int start, int end) {
    if (end - start <= OSI_TERMS) {
      return -1;
    }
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
