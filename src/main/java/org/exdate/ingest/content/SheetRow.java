package org.exdate.ingest.content;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.exdate.support.error.UnreadableException;

/** Gathers the cells of one row of a sheet. */
final class SheetRow {

  /** Shown for a formula that was saved without its result. */
  static final String NO_RESULT = "#FORMULA";

  private final List<String> cells = new ArrayList<>();
  private final BitSet numberCells = new BitSet();

  void putText(int column, String text) throws UnreadableException {
    if (column < cells.size() || column >= TableRow.WIDEST) {
      throw new UnreadableException("the workbook is damaged: a cell is out of place");
    }
    while (cells.size() < column) {
      cells.add("");
    }
    cells.add(TableRow.trim(text));
  }

  void putNumber(int column, double value, NumberFormatKind format) throws UnreadableException {
    putText(column, format.text(value));
    numberCells.set(column);
  }

  TableRow toRow(long line) {
    return new TableRow(line, cells, numberCells, true);
  }
}
