package org.exdate.ingest.content;

import java.io.IOException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import org.exdate.support.xlsx.XlsxWorkbook.MergedRows;
import org.jspecify.annotations.Nullable;

/** A sheet stores a merged cell's value once. This gives it to each row that shows it. */
final class MergedCellCursor implements Table.Cursor {
  private final Table.Cursor rows;
  private final List<MergedRows> merged;
  private final List<Value> current = new ArrayList<>();
  private int next;

  private record Value(MergedRows range, String text, boolean isNumber) {}

  private MergedCellCursor(Table.Cursor rows, List<MergedRows> merged) {
    this.rows = rows;
    this.merged = merged;
  }

  static Table.Cursor over(Table.Cursor rows, List<MergedRows> merged) {
    return merged.isEmpty()
        ? rows
        : new MergedCellCursor(
            rows, merged.stream().sorted(Comparator.comparingInt(MergedRows::firstRow)).toList());
  }

  @Override
  public @Nullable TableRow next() throws IOException {
    TableRow stored = rows.next();
    if (stored == null) {
      return null;
    }
    current.removeIf(value -> value.range.lastRow() < stored.line());
    TableRow shown = current.isEmpty() ? stored : filled(stored);
    for (; next < merged.size() && merged.get(next).firstRow() <= stored.line(); next++) {
      MergedRows range = merged.get(next);
      if (range.firstRow() == stored.line() && !stored.cell(range.column()).isEmpty()) {
        current.add(
            new Value(
                range, stored.cell(range.column()), stored.numberCells().get(range.column())));
      }
    }
    return shown;
  }

  private TableRow filled(TableRow stored) {
    var cells = new ArrayList<>(stored.cells());
    var numbers = (BitSet) stored.numberCells().clone();
    var fromAbove = new BitSet();
    for (Value value : current) {
      int column = value.range.column();
      while (cells.size() <= column) {
        cells.add("");
      }
      if (cells.get(column).isEmpty()) {
        cells.set(column, value.text);
        numbers.set(column, value.isNumber);
        fromAbove.set(column);
      }
    }
    return new TableRow(stored.line(), cells, numbers, true, fromAbove);
  }

  @Override
  public void close() throws IOException {
    rows.close();
  }
}
