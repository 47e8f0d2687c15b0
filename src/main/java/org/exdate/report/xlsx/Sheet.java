package org.exdate.report.xlsx;

import java.io.IOException;

/** The content of a worksheet. The file format fixes the order of its elements. */
interface Sheet {
  /** The elements before the rows: extent, view and column widths. */
  String beforeRows();

  void writeRows(RowWriter out) throws IOException;

  /** The elements after the rows. {@code footer} is the one that names a printed page. */
  String afterRows(String footer);
}
