package org.exdate.report;

import java.io.Writer;
import java.util.List;
import org.exdate.carry.Listed;
import org.exdate.report.table.CsvTable;

/** Exceptions in the columns of exceptions.csv. */
public final class ExceptionsCsv {
  private ExceptionsCsv() {}

  /** Flushes, and leaves the writer open. A failed write is an {@link UncheckedIOException}. */
  public static void write(List<Listed> breaks, Writer out) {
    CsvTable.write(ExceptionColumns.CSV, breaks.stream(), out);
  }
}
