package org.exdate.report.table;

/** How a column's cells appear to a person. CSV ignores it. */
public enum Look {
  TEXT,
  /** Sentences, which wrap. */
  PROSE,
  /** A word that should catch the eye. */
  FLAG,
  /** A cell that people type into. */
  TYPED,
  DATE,
  NUMBER,
  /** A number with at least two decimals. */
  PRICE;

  public boolean isNumeric() {
    return this == NUMBER || this == PRICE;
  }
}
