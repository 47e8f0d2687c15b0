package org.exdate.ingest.feed.row;

import static org.exdate.domain.position.PositionBatch.NO_NUMBER;

import org.exdate.domain.position.PositionBatch;
import org.exdate.ingest.content.CellRanges;
import org.exdate.ingest.feed.cell.Column;
import org.exdate.ingest.feed.cell.SideWords;

/** Fills in a batch's quantities, from a net column, a side, or long and short. */
final class FastQuantities {
  private static final long NO_SIDE = 2;

  private final boolean onlyNet;
  private final FastCells.Numbers nets;
  private final FastCells.Numbers longCounts;
  private final FastCells.Numbers shortCounts;
  private final FastCells.Remembered sides;
  private final long[] net = PositionBatch.column(NO_NUMBER);
  private final long[] longs = PositionBatch.column(NO_NUMBER);
  private final long[] shorts = PositionBatch.column(NO_NUMBER);
  private final long[] sign = PositionBatch.column(NO_SIDE);

  FastQuantities(TableHeader header, ValueFormats formats) {
    onlyNet = !header.has(Column.LONG) && !header.has(Column.SHORT) && !header.has(Column.SIDE);
    nets = new FastCells.Numbers(Column.QUANTITY, header, formats);
    longCounts = new FastCells.Numbers(Column.LONG, header, formats);
    shortCounts = new FastCells.Numbers(Column.SHORT, header, formats);
    sides =
        new FastCells.Remembered(
            header.index(Column.SIDE), NO_SIDE, FastCells.cache(FastQuantities::sign));
  }

  private static long sign(String side) {
    Integer sign = SideWords.sign(side);
    return sign == null ? FastCells.UNFIT : sign;
  }

  /** Returns how many leading rows it filled. */
  int fill(PositionBatch batch, CellRanges ranges) {
    int rows = nets.read(ranges, ranges.rows(), net);
    if (onlyNet) {
      return copyNets(batch, rows);
    }
    rows = longCounts.read(ranges, rows, longs);
    rows = shortCounts.read(ranges, rows, shorts);
    rows = sides.read(ranges, rows, sign);
    int row = 0;
    while (row < rows && combine(batch, row)) {
      row++;
    }
    return row;
  }

  private int copyNets(PositionBatch batch, int rows) {
    int row = 0;
    while (row < rows && net[row] != NO_NUMBER) {
      row++;
    }
    System.arraycopy(net, 0, batch.net, 0, row);
    return row;
  }

  private boolean combine(PositionBatch batch, int row) {
    if (sign[row] != NO_SIDE && net[row] < 0) {
      return false;
    }
    long stated = sign[row] < 0 ? -net[row] : net[row];
    if (longs[row] == NO_NUMBER && shorts[row] == NO_NUMBER) {
      batch.net[row] = stated;
      batch.longs[row] = NO_NUMBER;
      return stated != NO_NUMBER;
    }
    long bought = longs[row] == NO_NUMBER ? 0 : longs[row];
    long sold = shorts[row] == NO_NUMBER ? 0 : shorts[row];
    batch.longs[row] = bought;
    batch.net[row] = bought - sold;
    return bought >= 0 && sold >= 0 && (stated == NO_NUMBER || stated == bought - sold);
  }
}
