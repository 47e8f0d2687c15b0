package org.exdate.ingest.feed.row;

import static org.exdate.domain.position.PositionBatch.NO_DATE;

import java.math.BigDecimal;
import java.time.YearMonth;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.exdate.domain.contract.PutCall;
import org.exdate.domain.contract.Series;
import org.exdate.domain.contract.Venue;
import org.exdate.domain.position.PositionBatch;
import org.exdate.domain.position.RootDictionary;
import org.exdate.ingest.feed.cell.BadValueException;
import org.jspecify.annotations.Nullable;

/**
 * Remembers what {@link ContractMonths} makes of the rows whose day is not simply their expiry
 * column's.
 */
final class FastMonths {
  /** A cell that gives a month is held as this plus the month's number, which is above any day. */
  private static final long FIRST_MONTH = 1L << 40;

  private static final int ANY_ORDINARY_ROOT = -1;

  private final ContractMonths months;
  private final RootDictionary roots;
  private final Map<Cells, Dated> known = new HashMap<>();
  private boolean[] ordinary = new boolean[0];
  private int rootsSeen;

  private record Cells(int root, Venue venue, long expiry, long month, long asOf, boolean option) {}

  private record Dated(int root, int expiry, int marks) {
    static final Dated UNFIT = new Dated(RootDictionary.UNFIT, NO_DATE, PositionBatch.NO_MARKS);
  }

  FastMonths(ContractMonths months, RootDictionary roots) {
    this.months = months;
    this.roots = roots;
  }

  static long cell(YearMonth month) {
    return FIRST_MONTH + 12L * month.getYear() + month.getMonthValue() - 1;
  }

  static boolean isMonth(long cell) {
    return cell >= FIRST_MONTH;
  }

  private static @Nullable YearMonth month(long cell) {
    return isMonth(cell) ? YearMonth.of(0, 1).plusMonths(cell - FIRST_MONTH) : null;
  }

  boolean isOrdinary(int root) {
    if (root >= rootsSeen) {
      learnRoots();
    }
    return ordinary[root];
  }

  private void learnRoots() {
    if (ordinary.length < roots.size()) {
      ordinary = Arrays.copyOf(ordinary, 2 * roots.size());
    }
    for (; rootsSeen < roots.size(); rootsSeen++) {
      ordinary[rootsSeen] = months.isOrdinary(roots.name(rootsSeen));
    }
  }

  /** Sets the row's root, expiry and marks. False if the row must be left to {@link RowBuilder}. */
  boolean date(PositionBatch batch, int row, long expiry, long month, boolean option) {
    int root = batch.root[row];
    boolean alike = isOrdinary(root);
    var cells =
        new Cells(
            alike ? ANY_ORDINARY_ROOT : root,
            batch.venue[row],
            expiry,
            month,
            batch.asOf[row],
            option);
    Dated dated = known.get(cells);
    if (dated == null) {
      dated = date(roots.name(root), cells);
      known.put(cells, dated);
    }
    batch.root[row] = alike ? root : dated.root;
    batch.expiry[row] = dated.expiry;
    batch.marks[row] = dated.marks;
    return dated.root != RootDictionary.UNFIT;
  }

  private Dated date(String root, Cells cells) {
    var stated =
        new StatedExpiry(
            isMonth(cells.expiry) ? null : PositionBatch.date(cells.expiry),
            month(cells.expiry),
            month(cells.month),
            PositionBatch.date(cells.asOf));
    try {
      Series series =
          cells.option
              ? months.option(root, stated, cells.venue, PutCall.CALL, BigDecimal.ONE)
              : months.futureOrShare(root, stated, cells.venue, false);
      return new Dated(
          roots.numberOf(series.root()),
          PositionBatch.epochDay(series.expiry()),
          PositionBatch.marksOf(series));
    } catch (BadValueException e) {
      return Dated.UNFIT;
    }
  }
}
