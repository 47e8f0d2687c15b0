package org.exdate.ingest.content;

import java.util.BitSet;
import java.util.List;

/**
 * A row that is not blank.
 *
 * @param cells trimmed; a sheet's dates are in ISO form
 * @param numberCells the cells that a sheet holds as numbers, whose point is always a decimal point
 * @param ended false for a text's last line if it has no line end
 * @param mergedCells the cells that are merged with one above, and show its value
 */
public record TableRow(
    long line, List<String> cells, BitSet numberCells, boolean ended, BitSet mergedCells) {
  static final int WIDEST = 16_384;
  private static final BitSet NONE = new BitSet();

  TableRow(long line, List<String> cells, BitSet numberCells, boolean ended) {
    this(line, cells, numberCells, ended, NONE);
  }

  /** Empty where the row has no such cell. */
  public String cell(int index) {
    return index >= 0 && index < cells.size() ? cells.get(index) : "";
  }

  /** The cells that hold anything, joined by spaces. */
  public String text() {
    return String.join(" ", cells.stream().filter(cell -> !cell.isEmpty()).toList());
  }

  boolean isBlank() {
    for (String cell : cells) {
      if (!cell.isEmpty()) {
        return false;
      }
    }
    return true;
  }

  /**
   * Without padding of any kind, or the {@code ="007"} that keeps zeros in a spreadsheet. A
   * no-break space within becomes a plain one.
   */
  public static String trim(String cell) {
    int start = 0;
    int end = cell.length();
    while (start < end && isPadding(cell.charAt(start))) {
      start++;
    }
    while (start < end && isPadding(cell.charAt(end - 1))) {
      end--;
    }
    boolean wrapped =
        end - start >= 3 && cell.startsWith("=\"", start) && cell.charAt(end - 1) == '"';
    String text = wrapped ? cell.substring(start + 2, end - 1).strip() : cell.substring(start, end);
    return text.replace('\u00a0', ' ').replace('\u202f', ' ');
  }

  private static boolean isPadding(char c) {
    return c <= ' '
        || (c > '~' && (Character.isSpaceChar(c) || Character.getType(c) == Character.FORMAT));
  }
}
