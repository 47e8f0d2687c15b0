package org.exdate.report.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/**
 * A table with its rows, as a sheet or a page shows it.
 *
 * @param remark stands above the headings; empty for none
 * @param rows read once, by index, while the file is written
 */
public record Listing<T>(String name, String remark, ReportTable<T> table, List<T> rows) {

  /** Splits it into sheets of at most so many rows, which say where they continue. */
  public List<Listing<T>> split(int rowLimit) {
    if (rows.size() <= rowLimit) {
      return List.of(this);
    }
    var parts = new ArrayList<Listing<T>>();
    for (int from = 0; from < rows.size(); from += rowLimit) {
      int to = Math.min(rows.size(), from + rowLimit);
      int number = parts.size() + 1;
      String extent =
          String.format(Locale.ROOT, "Rows %,d to %,d of %,d.", from + 1, to, rows.size());
      String next =
          to < rows.size() ? " The list continues on the sheet " + partName(number + 1) + "." : "";
      parts.add(
          new Listing<>(
              partName(number),
              (remark + " " + extent + next).strip(),
              table,
              rows.subList(from, to)));
    }
    return parts;
  }

  private String partName(int number) {
    return number == 1 ? name : name + " " + number;
  }
}
