package org.exdate.report.day;

import java.io.Writer;
import java.util.List;
import org.exdate.domain.terms.Notice;
import org.exdate.report.table.CsvTable;

/** What {@code exdate notice show --format csv} prints. */
public final class NoticesCsv {
  private NoticesCsv() {}

  /** Flushes, and leaves the writer open. A failed write is an {@link UncheckedIOException}. */
  public static void write(List<Notice> notices, Writer out) {
    CsvTable.write(NoticeRow.COLUMNS, notices.stream().flatMap(NoticeRow::of), out);
  }
}
