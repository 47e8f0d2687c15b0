package org.exdate.report.day;

import java.io.Writer;
import java.util.stream.Stream;
import org.exdate.domain.breaks.BreakView;
import org.exdate.report.table.CsvTable;

/** Exceptions in the columns of exceptions.csv. */
public final class ExceptionsCsv {
  private ExceptionsCsv() {}

  /** Flushes, and leaves the writer open. A failed write is an {@link UncheckedIOException}. */
  public static void write(Stream<BreakView> breaks, Writer out) {
    CsvTable.write(ExceptionColumns.CSV, breaks, out);
  }
}
