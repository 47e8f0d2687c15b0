package org.exdate.report.xlsx;

/** The rows of a sheet that POI has laid out. */
interface SheetRows {
  int count();

  void writeTo(RowWriter out);
}
