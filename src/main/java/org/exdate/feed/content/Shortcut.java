package org.exdate.feed.content;

/** Deals with rows straight from their bytes, where that gives what the ordinary way would. */
public interface Shortcut {
  Shortcut NONE = fields -> 0;

  /**
   * Returns how many of the first rows it took. The next is left, untouched, to the ordinary way.
   */
  int take(Fields fields);

  /** Takes rows while they pass a test. */
  static Shortcut rowByRow(RowTest test) {
    return fields -> {
      int row = 0;
      while (row < fields.rows() && test.passes(fields, row)) {
        row++;
      }
      return row;
    };
  }

  /** Looks at one row. */
  interface RowTest {
    boolean passes(Fields fields, int row);
  }
}
