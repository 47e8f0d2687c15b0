package org.exdate.report.table;

/** How a column's cells appear to a person. CSV ignores it. */
public enum CellFormat {
  TEXT,
  /** Sentences, which wrap. */
  PROSE,
  /** A word that should catch the eye. */
  FLAG,
  /** A cell that people type into. */
  TYPED,
  /** Amounts in words, which line up as numbers do. */
  AMOUNTS,
  DATE,
  NUMBER,
  /** A number with at least two decimals. */
  PRICE;

  public boolean standsRight() {
    return this == AMOUNTS || this == NUMBER || this == PRICE;
  }
}
