package org.exdate.report.xlsx;

/** A block of cells. Rows and columns count from 0, and both ends are included. */
record Range(int firstRow, int lastRow, int firstColumn, int lastColumn) {
  private static final int LETTERS = 26;

  /** {@code A} for column 0, {@code AA} for column 26. */
  static String letters(int column) {
    String last = Character.toString('A' + column % LETTERS);
    return column < LETTERS ? last : letters(column / LETTERS - 1) + last;
  }

  /** As a formula on another sheet names it: {@code 'Chart 1'!$A$2:$A$7}. */
  String on(String sheet) {
    return "'" + sheet + "'!" + corners("$");
  }

  String merged() {
    return "<mergeCell ref=\"" + this + "\"/>";
  }

  @Override
  public String toString() {
    return corners("");
  }

  private String corners(String pin) {
    return (pin + letters(firstColumn) + pin + (firstRow + 1))
        + ":"
        + (pin + letters(lastColumn) + pin + (lastRow + 1));
  }
}
