package org.exdate.report.table;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.exdate.contract.Decimals;

/** Writes a table as CSV, header first. A failed write is an {@link UncheckedIOException}. */
public final class CsvTable<T> {
  private static final String FORMULA_STARTS = "=+-@\t\r";

  // "-12.5", or the strike change "- 0.18"
  private static final Pattern NEGATIVE_NUMBER = Pattern.compile("- ?\\d+(\\.\\d+)?");

  private final Table<T> table;
  private final CsvWriter csv;
  private final Fields fields;

  public CsvTable(Table<T> table, Writer out) {
    this.table = table;
    csv = CsvWriter.builder().lineDelimiter(LineDelimiter.LF).build(out);
    csv.writeRecord(table.columns().stream().map(Column::name).toList());
    fields = new Fields(table.columns().size());
  }

  /** Writes and flushes every row. */
  public static <T> void write(Table<T> table, Stream<T> rows, Writer out) {
    var csv = new CsvTable<>(table, out);
    rows.forEachOrdered(csv::write);
    csv.flush();
  }

  public void write(T row) {
    fields.next = 0;
    for (Column<T> column : table.columns()) {
      column.write(row, fields);
    }
    csv.writeRecord(fields.values);
  }

  public void flush() {
    try {
      csv.flush();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static boolean runsAsFormula(String text) {
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (FORMULA_STARTS.indexOf(c) >= 0) {
        return !NEGATIVE_NUMBER.matcher(text).matches();
      }
      if (c > ' ') {
        return false;
      }
    }
    return false;
  }

  private static final class Fields implements Cells {
    private final Map<LocalDate, String> dates = new HashMap<>();
    private final String[] values;
    private int next;

    Fields(int count) {
      values = new String[count];
    }

    @Override
    public void text(String value) {
      values[next++] = runsAsFormula(value) ? "'" + value : value;
    }

    @Override
    public void number(BigDecimal value) {
      values[next++] = Decimals.text(value);
    }

    @Override
    public void date(LocalDate value) {
      values[next++] = dates.computeIfAbsent(value, LocalDate::toString);
    }
  }
}
