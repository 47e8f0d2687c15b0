package org.exdate.report.xlsx;

import java.io.IOException;

/** The rows of a sheet that POI has laid out. */
interface SheetRows {
  int count();

  void writeTo(RowWriter out) throws IOException;
}
