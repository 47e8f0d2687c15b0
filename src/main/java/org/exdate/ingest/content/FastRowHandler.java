package org.exdate.ingest.content;

/** Deals with rows straight from their bytes, where that gives what the ordinary way would. */
public interface FastRowHandler {
  FastRowHandler NONE = ranges -> 0;

  /**
   * Returns how many of the first rows it took. The next is left, untouched, to the ordinary way.
   */
  int take(CellRanges ranges);

  /** Takes rows while they pass a test. */
  static FastRowHandler rowByRow(RowTest test) {
    return ranges -> {
      int row = 0;
      while (row < ranges.rows() && test.passes(ranges, row)) {
        row++;
      }
      return row;
    };
  }

  /** Looks at one row. */
  interface RowTest {
    boolean passes(CellRanges ranges, int row);
  }
}
