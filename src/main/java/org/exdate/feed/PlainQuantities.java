package org.exdate.feed;

import static org.exdate.contract.PlainBatch.NO_NUMBER;

import org.exdate.contract.PlainBatch;
import org.exdate.feed.content.Fields;

/** Fills in a batch's quantities, from a net column, a side, or long and short. */
final class PlainQuantities {
  private static final long NO_SIDE = 2;

  private final boolean onlyNet;
  private final PlainCells.Numbers nets;
  private final PlainCells.Numbers longCounts;
  private final PlainCells.Numbers shortCounts;
  private final PlainCells.Remembered sides;
  private final long[] net = PlainBatch.column(NO_NUMBER);
  private final long[] longs = PlainBatch.column(NO_NUMBER);
  private final long[] shorts = PlainBatch.column(NO_NUMBER);
  private final long[] sign = PlainBatch.column(NO_SIDE);

  PlainQuantities(Header header, Styles styles) {
    onlyNet = !header.has(Column.LONG) && !header.has(Column.SHORT) && !header.has(Column.SIDE);
    nets = new PlainCells.Numbers(Column.QUANTITY, header, styles);
    longCounts = new PlainCells.Numbers(Column.LONG, header, styles);
    shortCounts = new PlainCells.Numbers(Column.SHORT, header, styles);
    sides =
        new PlainCells.Remembered(
            header.index(Column.SIDE), NO_SIDE, PlainCells.memo(PlainQuantities::sign));
  }

  private static long sign(String side) {
    Integer sign = Quantities.sign(side);
    return sign == null ? PlainCells.UNFIT : sign;
  }

  /** Returns for how many of the first rows it could. */
  int fill(PlainBatch batch, Fields fields) {
    int rows = nets.read(fields, fields.rows(), net);
    if (onlyNet) {
      return copyNets(batch, rows);
    }
    rows = longCounts.read(fields, rows, longs);
    rows = shortCounts.read(fields, rows, shorts);
    rows = sides.read(fields, rows, sign);
    int row = 0;
    while (row < rows && combine(batch, row)) {
      row++;
    }
    return row;
  }

  private int copyNets(PlainBatch batch, int rows) {
    int row = 0;
    while (row < rows && net[row] != NO_NUMBER) {
      row++;
    }
    System.arraycopy(net, 0, batch.net, 0, row);
    return row;
  }

  private boolean combine(PlainBatch batch, int row) {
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
