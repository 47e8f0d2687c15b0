package org.exdate.ingest.feed.row;

import java.math.BigDecimal;
import java.util.function.Predicate;
import org.exdate.domain.position.PositionBatch;
import org.exdate.ingest.content.CellRanges;
import org.exdate.ingest.feed.cell.CashLines;
import org.exdate.ingest.feed.cell.Column;
import org.exdate.ingest.feed.cell.Tickers;

/**
 * Leaves to {@link RowBuilder} each share whose name or class says that it is a contract or cash.
 */
final class FastLabels {
  private static final long ONE = PositionBatch.millionths(BigDecimal.ONE);

  private final int nameColumn;
  private final int classColumn;
  private final int priceColumn;
  private final FastCells.Remembered names;
  private final FastCells.Remembered classes;

  FastLabels(TableHeader header) {
    nameColumn = header.nameIndex();
    classColumn = header.classIndex();
    priceColumn = header.index(Column.PRICE);
    names =
        unfitIf(nameColumn, name -> Tickers.describesOption(name) || CashLines.namesASweep(name));
    classes =
        unfitIf(classColumn, name -> Tickers.isContractClass(name) || CashLines.namesASweep(name));
  }

  private static FastCells.Remembered unfitIf(int column, Predicate<String> test) {
    return new FastCells.Remembered(
        column, 0, FastCells.cache(text -> test.test(text) ? FastCells.UNFIT : 0));
  }

  /** Returns how many leading rows need no closer look. Their contracts must be filled in. */
  int check(PositionBatch batch, CellRanges ranges, int rows) {
    for (int row = 0; (nameColumn >= 0 || classColumn >= 0) && row < rows; row++) {
      if (batch.kind[row] == PositionBatch.SHARE
          && (classes.read(ranges, row) == FastCells.UNFIT
              || ((FastNumber.ofCell(ranges, row, priceColumn) == ONE || hasTwoDigits(ranges, row))
                  && names.read(ranges, row) == FastCells.UNFIT))) {
        return row;
      }
    }
    return rows;
  }

  /** A long name is not remembered, so this spares most the test: an option's has a year in it. */
  private boolean hasTwoDigits(CellRanges ranges, int row) {
    if (ranges.isEmpty(row, nameColumn)) {
      return false;
    }
    byte[] bytes = ranges.bytes();
    int digits = 0;
    for (int at = ranges.start(row, nameColumn); at < ranges.end(row, nameColumn); at++) {
      digits += bytes[at] >= '0' && bytes[at] <= '9' ? 1 : 0;
    }
    return digits > 1;
  }
}
