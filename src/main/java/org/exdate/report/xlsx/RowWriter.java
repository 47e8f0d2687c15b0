package org.exdate.report.xlsx;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.apache.poi.ss.util.CellReference;
import org.exdate.domain.contract.Decimals;
import org.exdate.report.table.Cells;

/**
 * Writes a sheet's rows straight into the file. POI's own streaming makes several objects for each
 * cell and a temporary file for each sheet, and takes several times as long.
 */
final class RowWriter implements Cells {
  private static final int BUFFER = 1 << 16;

  /** A spreadsheet keeps no more digits than these. */
  private static final int EXACT_DIGITS = 15;

  private static final long DAY_ZERO = LocalDate.of(1899, 12, 30).toEpochDay();

  /** Spreadsheets disagree about the days before this one. */
  private static final LocalDate FIRST_DAY = LocalDate.of(1900, 3, 1);

  private static final byte[] ROW = bytes("<row r=\"");
  private static final byte[] HEIGHT = bytes("\" ht=\"");
  private static final byte[] GROWING = bytes("\">");
  private static final byte[] FIXED = bytes("\" customHeight=\"1\">");
  private static final byte[] ROW_END = bytes("</row>");
  private static final byte[] REFERENCE = bytes(" r=\"");
  private static final byte[] QUOTE = bytes("\"");
  private static final byte[] EMPTY = bytes("/>");
  private static final byte[] TEXT = bytes(" t=\"inlineStr\"><is><t>");
  private static final byte[] PADDED_TEXT =
      bytes(" t=\"inlineStr\"><is><t xml:space=\"preserve\">");
  private static final byte[] TEXT_END = bytes("</t></is></c>");
  private static final byte[] NUMBER = bytes("><v>");
  private static final byte[] NUMBER_END = bytes("</v></c>");

  /** How a cell starts, by the index of its style. */
  private static final byte[][] CELL =
      IntStream.rangeClosed(0, Style.values().length)
          .mapToObj(index -> bytes("<c s=\"" + index + "\""))
          .toArray(byte[][]::new);

  private final Consumer<byte[]> out;
  private final boolean namesEveryCell;
  private final List<String> letters = new ArrayList<>();
  private byte[] xml = new byte[2 * BUFFER];
  private int length;
  private String row = "";
  private int column;
  private int nextColumn;
  private Style style = Style.TEXT;

  /**
   * @param namesEveryCell the format lets a cell that follows another go without its reference.
   *     Rows then differ far less, and are packed in half the time.
   */
  RowWriter(Consumer<byte[]> out, boolean namesEveryCell) {
    this.out = out;
    this.namesEveryCell = namesEveryCell;
  }

  /** Starts a row, counted from 0, of a height in points that grows when someone types in it. */
  void startRow(int index, int height) {
    openRow(index, height, GROWING);
  }

  /** For a row with merged cells, which a spreadsheet cannot fit to their text. */
  void startFixedRow(int index, int height) {
    openRow(index, height, FIXED);
  }

  private void openRow(int index, int height, byte[] end) {
    row = Integer.toString(index + 1);
    nextColumn = 0;
    put(ROW);
    put(bytes(row));
    put(HEIGHT);
    put(bytes(Integer.toString(height)));
    put(end);
  }

  /** Says where the next value goes, and how it looks. */
  RowWriter at(int newColumn, Style newStyle) {
    column = newColumn;
    style = newStyle;
    return this;
  }

  void endRow() {
    put(ROW_END);
    if (length > BUFFER) {
      flush();
    }
  }

  void flush() {
    out.accept(Arrays.copyOf(xml, length));
    length = 0;
  }

  @Override
  public void text(String value) {
    startCell(style);
    if (value.isEmpty()) {
      put(EMPTY);
      return;
    }
    byte[] utf8 = bytes(value);
    if (CellText.isPlain(utf8)) {
      put(TEXT);
      put(utf8);
    } else {
      String text = CellText.fit(value);
      boolean padded =
          text.charAt(0) <= ' ' || text.charAt(text.length() - 1) <= ' ' || text.indexOf('\n') >= 0;
      put(padded ? PADDED_TEXT : TEXT);
      put(bytes(text.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;")));
    }
    put(TEXT_END);
  }

  @Override
  public void number(BigDecimal value) {
    String digits = Decimals.text(value);
    if (value.precision() - value.scale() > EXACT_DIGITS) {
      text(digits);
    } else {
      numberCell(style == Style.WHOLE && digits.indexOf('.') >= 0 ? Style.DECIMAL : style, digits);
    }
  }

  @Override
  public void date(LocalDate value) {
    if (value.isBefore(FIRST_DAY) || value.getYear() > 9999) {
      text(value.toString());
    } else {
      numberCell(style, Long.toString(value.toEpochDay() - DAY_ZERO));
    }
  }

  private void numberCell(Style shown, String digits) {
    startCell(shown);
    put(NUMBER);
    put(bytes(digits));
    put(NUMBER_END);
  }

  private void startCell(Style shown) {
    put(CELL[shown.index()]);
    if (namesEveryCell || column != nextColumn) {
      while (letters.size() <= column) {
        letters.add(CellReference.convertNumToColString(letters.size()));
      }
      put(REFERENCE);
      put(bytes(letters.get(column) + row));
      put(QUOTE);
    }
    nextColumn = column + 1;
  }

  private void put(byte[] part) {
    if (length + part.length > xml.length) {
      xml = Arrays.copyOf(xml, 2 * (length + part.length));
    }
    System.arraycopy(part, 0, xml, length, part.length);
    length += part.length;
  }

  private static byte[] bytes(String text) {
    return text.getBytes(UTF_8);
  }
}
