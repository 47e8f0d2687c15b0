package org.exdate.ingest.content;

/**
 * Handles rows straight from their bytes, where that gives the same result as parsing them into
 * texts.
 */
public interface FastRowHandler {
  FastRowHandler NONE = ranges -> 0;

  /** Returns how many leading rows it handled. The caller parses the next row as usual. */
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
