package org.exdate.support.xlsx;

import java.io.Closeable;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.exdate.support.error.UnreadableException;
import org.jspecify.annotations.Nullable;

/** One pass over the rows of a sheet, holding one row at a time. */
public final class XlsxRows implements Closeable {
  private static final int MOST_COLUMNS = 16_384;
  private static final int MOST_IN_A_ROW = 1 << 20;

  /**
   * A cell as the file stores it.
   *
   * @param style an index into {@link XlsxWorkbook#formats}
   * @param formula null if there is none; empty if the cell shares another cell's formula
   */
  public record StoredCell(String type, int style, String value, @Nullable String formula) {
    private static final StoredCell EMPTY = new StoredCell("", 0, "", null);

    public boolean isNumber() {
      return !value.isEmpty() && (type.isEmpty() || type.equals("n"));
    }

    public boolean isError() {
      return type.equals("e");
    }

    /** Whether it is a formula that was saved without being calculated. */
    public boolean lacksResult() {
      return formula != null && value.isEmpty() && !type.equals("str");
    }

    public double number() throws UnreadableException {
      try {
        return Double.parseDouble(value);
      } catch (NumberFormatException e) {
        throw XlsxPart.damaged(e);
      }
    }
  }

  private final XlsxPart xml;
  private final SharedStrings strings;
  private final List<StoredCell> cells = new ArrayList<>();
  private int number;
  private long characters;

  XlsxRows(XlsxPart xml, SharedStrings strings) {
    this.xml = xml;
    this.strings = strings;
  }

  /** Moves to the next row; false at the end. */
  public boolean next() throws IOException {
    cells.clear();
    characters = 0;
    while (xml.next()) {
      if (xml.is("row")) {
        number = xml.integer("r", number + 1);
        while (xml.nextWithin("row")) {
          if (xml.is("c")) {
            readCell();
          }
        }
        return true;
      }
    }
    return false;
  }

  /** The row's number, from 1. */
  public int number() {
    return number;
  }

  /** The number of columns up to the row's last cell. */
  public int width() {
    return cells.size();
  }

  /** The cell in a column, counted from 0; an empty one where the row has none. */
  public StoredCell cell(int column) {
    return column < cells.size() ? cells.get(column) : StoredCell.EMPTY;
  }

  /** The text of a cell that is not a number. */
  public String text(StoredCell cell) throws IOException {
    if (cell.value.isEmpty()) {
      return "";
    }
    return switch (cell.type) {
      case "s" -> counted(strings.get(cell.value));
      case "b" -> cell.value.equals("0") ? "FALSE" : "TRUE";
      default -> cell.value;
    };
  }

  private void readCell() throws IOException {
    String reference = xml.attribute("r");
    int column = reference.isEmpty() ? cells.size() : column(reference);
    if (column < cells.size() || column >= MOST_COLUMNS) {
      throw new UnreadableException("the workbook is damaged: a cell is out of place");
    }
    String type = xml.attribute("t");
    int style = xml.integer("s", 0);
    String value = "";
    String formula = null;
    while (xml.nextWithin("c")) {
      if (xml.is("v")) {
        value = type.equals("str") ? XlsxPart.unescape(xml.text()) : xml.text();
      } else if (xml.is("is")) {
        value = xml.richText();
      } else if (xml.is("f")) {
        formula = xml.text();
      }
    }
    while (cells.size() < column) {
      cells.add(StoredCell.EMPTY);
    }
    cells.add(
        new StoredCell(type, style, counted(value), formula == null ? null : counted(formula)));
  }

  private String counted(String text) throws UnreadableException {
    characters += text.length();
    if (characters > MOST_IN_A_ROW) {
      throw new UnreadableException("row " + number + " is past the limit of 1 million characters");
    }
    return text;
  }

  /** {@code AB12} is in column 27, counted from 0. */
  static int column(String reference) {
    int column = 0;
    for (int at = 0; at < Math.min(4, reference.length()) && reference.charAt(at) >= 'A'; at++) {
      column = column * 26 + reference.charAt(at) - 'A' + 1;
    }
    return column - 1;
  }

  @Override
  public void close() throws IOException {
    xml.close();
  }
}
