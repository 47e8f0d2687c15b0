package org.exdate.report.table;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.exdate.domain.contract.Decimals;
import org.jspecify.annotations.Nullable;

/** Writes a table as CSV, header first. A failed write is an {@link UncheckedIOException}. */
public final class CsvTable<T> {

  // "-12.5", or the strike change "- 0.18"
  private static final Pattern NEGATIVE_NUMBER = Pattern.compile("- ?\\d+(\\.\\d+)?");

  private final ReportTable<T> table;
  private final CsvWriter csv;
  private final Fields fields;

  public CsvTable(ReportTable<T> table, Writer out) {
    this.table = table;
    csv = CsvWriter.builder().lineDelimiter(LineDelimiter.LF).build(out);
    csv.writeRecord(table.columns().stream().map(ReportColumn::name).toList());
    fields = new Fields(table.columns().size());
  }

  /** Writes and flushes every row. */
  public static <T> void write(ReportTable<T> table, Stream<T> rows, Writer out) {
    var csv = new CsvTable<>(table, out);
    rows.forEachOrdered(csv::write);
    csv.flush();
  }

  public void write(T row) {
    fields.next = 0;
    table.write(row, fields);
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
      if (c == '=' || c == '+' || c == '-' || c == '@' || c == '\t' || c == '\r') {
        return !NEGATIVE_NUMBER.matcher(text).matches();
      }
      if (c > ' ') {
        return false;
      }
    }
    return false;
  }

  private static final class Fields implements Cells {
    private static final int REMEMBERED_BITS = 11;

    // Numbers and dates that were written lately, with their texts. Most come again and again.
    private final @Nullable Object[] remembered = new Object[1 << REMEMBERED_BITS];
    private final String[] texts = new String[remembered.length];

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
      values[next++] = recall(value, Decimals::text);
    }

    @Override
    public void date(LocalDate value) {
      values[next++] = recall(value, LocalDate::toString);
    }

    private <V> String recall(V value, Function<V, String> spelling) {
      int place = placeOf(value.hashCode());
      if (!value.equals(remembered[place])) {
        remembered[place] = value;
        texts[place] = spelling.apply(value);
      }
      return texts[place];
    }

    private static int placeOf(int hash) {
      return (hash * 0x9E3779B9) >>> (Integer.SIZE - REMEMBERED_BITS);
    }
  }
}
