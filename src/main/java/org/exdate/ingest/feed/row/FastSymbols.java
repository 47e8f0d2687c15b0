package org.exdate.ingest.feed.row;

import static org.exdate.ingest.feed.row.FastCells.UNFIT;

import java.util.BitSet;
import org.exdate.domain.contract.Series;
import org.exdate.domain.position.PositionBatch;
import org.exdate.domain.position.RootDictionary;
import org.exdate.ingest.content.CellRanges;
import org.exdate.ingest.content.ParsedValueCache;
import org.exdate.ingest.feed.cell.CashLines;

/** Fills in what a batch's symbols say. A bare root reads as a share. */
public final class FastSymbols {
  /** The date, the letter and the strike that end an OSI symbol: {@code 210319C00011000}. */
  private static final int OSI_TERMS = 15;

  private static final int OSI_STRIKE = 8;
  private static final long THOUSANDTH = 1_000;

  private final int column;
  private final RowBuilder builder;
  private final RootDictionary roots;

  // The first three caches hold results of {@link #named}.
  private final ParsedValueCache symbols;
  private final ParsedValueCache osiRoots;
  private final ParsedValueCache osiDates;
  private final ParsedValueCache strikes;
  private final long[] recalled = PositionBatch.column(ParsedValueCache.UNKNOWN);

  /** An option's symbol is asked for twice in a row: the second time for its strike. */
  private String lastSymbol = "";

  private long lastStrike;

  private final BitSet futuresRoots = new BitSet();

  FastSymbols(int column, RowBuilder builder, RootDictionary roots) {
    this.column = column;
    this.builder = builder;
    this.roots = roots;
    symbols = FastCells.cache(this::named);
    osiRoots =
        FastCells.cache(
            root -> root.matches("[A-Z0-9]{1,6}") ? named(root + "210319C00001000") : UNFIT);
    osiDates = FastCells.cache(dateAndLetter -> named("ABC" + dateAndLetter + "00001000"));
    strikes =
        FastCells.cache(
            symbol ->
                symbol.equals(lastSymbol)
                    ? lastStrike
                    : PositionBatch.millionths(builder.symbol(symbol).strike()));
  }

  /**
   * The root's number in the upper half, and in the lower the expiry and then two bits for the
   * kind.
   */
  private long named(String symbol) {
    Series series = builder.symbol(symbol);
    long expiry = FastCells.epochDay(series.expiry());
    lastSymbol = symbol;
    lastStrike = PositionBatch.millionths(series.strike());
    if (expiry == UNFIT
        || (series.strike() != null && (lastStrike == PositionBatch.NO_NUMBER || lastStrike < 0))
        || symbol.startsWith("./")
        || (series.expiry() == null && CashLines.mayBeCash(symbol))
        || NonDataLines.mayBeLabel(symbol)) {
      return UNFIT;
    }
    long root = roots.numberOf(series.root());
    if (root != RootDictionary.UNFIT && symbol.startsWith("/") && series.expiry() == null) {
      futuresRoots.set((int) root);
    }
    return root == RootDictionary.UNFIT
        ? UNFIT
        : (root << Integer.SIZE)
            | Integer.toUnsignedLong(((int) expiry << 2) | PositionBatch.kindOf(series));
  }

  /** Whether the root was written as a future's, with a slash before it. */
  boolean isAFutures(int root) {
    return futuresRoots.get(root);
  }

  private static int kindOf(long named) {
    return (int) named & 3;
  }

  /** Returns how many leading rows it filled. */
  int fill(PositionBatch batch, CellRanges ranges, int rows) {
    boolean recalls = rows > 0 && ranges.end(0, column) - ranges.start(0, column) <= OSI_TERMS;
    if (recalls) {
      symbols.recall(ranges, column, 0, rows, recalled);
    }
    for (int row = 0; row < rows; row++) {
      int start = ranges.start(row, column);
      int end = ranges.end(row, column);
      if (end - start > OSI_TERMS && fillFromOsi(batch, row, ranges, start, end)) {
        continue;
      }
      long named =
          recalls && recalled[row] != ParsedValueCache.UNKNOWN
              ? recalled[row]
              : symbols.of(ranges, start, end);
      if (named == UNFIT) {
        return row;
      }
      set(
          batch,
          row,
          named,
          named,
          kindOf(named) < PositionBatch.CALL
              ? PositionBatch.NO_NUMBER
              : strikes.of(ranges, start, end));
    }
    return rows;
  }

  private static void set(PositionBatch batch, int row, long root, long terms, long strike) {
    batch.root[row] = (int) (root >>> Integer.SIZE);
    batch.kind[row] = kindOf(terms);
    batch.expiry[row] = (int) terms >> 2;
    batch.strike[row] = strike;
  }

  /** There are too many OSI symbols to remember, but few roots and few dates. */
  private boolean fillFromOsi(PositionBatch batch, int row, CellRanges ranges, int start, int end) {
    long strike = osiStrike(ranges.bytes(), start, end);
    if (strike <= 0) {
      return false;
    }
    long root = osiRoots.of(ranges, start, end - OSI_TERMS);
    long date = osiDates.of(ranges, end - OSI_TERMS, end - OSI_STRIKE);
    if (!isOption(root) || !isOption(date)) {
      return false;
    }
    set(batch, row, root, date, strike * THOUSANDTH);
    return true;
  }

  private static boolean isOption(long named) {
    return named != UNFIT && kindOf(named) >= PositionBatch.CALL;
  }

  public static boolean endsLikeOsi(CellRanges ranges, int row, int column) {
    return osiStrike(ranges.bytes(), ranges.start(row, column), ranges.end(row, column)) >= 0;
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
