package org.exdate.match;

import java.util.Arrays;
import java.time.LocalDate;
import org.exdate.contract.PlainRow;
/**
 * Both sides' sums for each numbered key, in primitives. They can only prove that a key needs no
 * closer look. What they cannot hold, such as an overflow or a second multiplier, puts it in doubt.
 */
final class QuickSums {
  enum Verdict {
    AGREES,
    NOT_HELD,
    IN_DOUBT
  }

  // A key's cells: two of its own, then three for each side.
  private static final int FLAGS = 0;
  private static final int ROWS = 1;
  private static final int BROKER = 2;
  private static final int CLEARING = 5;
  private static final int CELLS = 8;

  // A side's cells.
  private static final int NET = 0;
  private static final int LONGS = 1;
  private static final int MULTIPLIER = 2;

  // A key's flags. The last two are shifted left by the side's first cell.
  private static final long DOUBTED = 1;
  private static final long NET_ONLY = 1;
  private static final long HAS_MULTIPLIER = 2;

  private final long epochDay;
  private long[] cells;

  QuickSums(int expectedKeys, LocalDate day) {
    epochDay = day.toEpochDay();
    cells = new long[expectedKeys * CELLS];
  }

  void add(int key, StoredRow row) {
    int at = key * CELLS;
    if (at == cells.length) {
      cells = Arrays.copyOf(cells, (key + key / 2 + 1) * CELLS);
    }
    boolean first = cells[at + ROWS]++ == 0;
    if (row.isExact() || row.isWatched() || (first && row.expiresBefore(epochDay))) {
      cells[at + FLAGS] |= DOUBTED;
      return;
    }
    row.readAmounts();
    int side = row.side() == Side.BROKER ? BROKER : CLEARING;
    addAmount(at, side + NET, row.net());
    if (row.longs() == PlainRow.NO_NUMBER) {
      cells[at + FLAGS] |= NET_ONLY << side;
    } else {
      addAmount(at, side + LONGS, row.longs());
    }
    if (row.multiplier() != PlainRow.NO_NUMBER) {
      addMultiplier(at, side, row.multiplier());
    }
  }

  long rows(int key) {
    return cells[key * CELLS + ROWS];
  }

  Verdict verdict(int key) {
    int at = key * CELLS;
    if (has(at, DOUBTED) || isZero(at, BROKER) != isZero(at, CLEARING)) {
      return Verdict.IN_DOUBT;
    }
    if (isZero(at, BROKER)) {
      return Verdict.NOT_HELD;
    }
    boolean bothGross = !has(at, NET_ONLY << BROKER) && !has(at, NET_ONLY << CLEARING);
    boolean bothSized = has(at, HAS_MULTIPLIER << BROKER) && has(at, HAS_MULTIPLIER << CLEARING);
    return same(at, NET) && (!bothGross || same(at, LONGS)) && (!bothSized || same(at, MULTIPLIER))
        ? Verdict.AGREES
        : Verdict.IN_DOUBT;
  }

  private void addAmount(int at, int cell, long amount) {
    long before = cells[at + cell];
    long sum = before + amount;
    cells[at + cell] = sum;
    boolean overflowed = ((before ^ sum) & (amount ^ sum)) < 0;
    if (overflowed) {
      cells[at + FLAGS] |= DOUBTED;
    }
  }

  private void addMultiplier(int at, int side, long multiplier) {
    if (has(at, HAS_MULTIPLIER << side) && cells[at + side + MULTIPLIER] != multiplier) {
      cells[at + FLAGS] |= DOUBTED;
    }
    cells[at + FLAGS] |= HAS_MULTIPLIER << side;
    cells[at + side + MULTIPLIER] = multiplier;
  }

  private boolean isZero(int at, int side) {
    return cells[at + side + NET] == 0
        && (has(at, NET_ONLY << side) || cells[at + side + LONGS] == 0);
  }

  private boolean same(int at, int cell) {
    return cells[at + BROKER + cell] == cells[at + CLEARING + cell];
  }

  private boolean has(int at, long flag) {
    return (cells[at + FLAGS] & flag) != 0;
  }
}
