package org.exdate.report.xlsx;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import org.apache.poi.ss.util.CellReference;
import org.exdate.domain.contract.Decimals;
import org.exdate.report.table.Cells;

/**
 * Writes a sheet's rows straight into the file. POI's own streaming makes several objects for each
 * cell and a temporary file for each sheet, and takes several times as long.
 */
final class RowWriter implements Cells {
  private static final int BUFFER = 1 << 15;

  /** A spreadsheet keeps no more digits than these. */
  private static final int EXACT_DIGITS = 15;

  private static final LocalDate DAY_ZERO = LocalDate.of(1899, 12, 30);

  /** Spreadsheets disagree about the days before this one. */
  private static final LocalDate FIRST_DAY = LocalDate.of(1900, 3, 1);

  private final OutputStream out;
  private final StringBuilder xml = new StringBuilder(2 * BUFFER);
  private final List<String> letters = new ArrayList<>();
  private String row = "";
  private int column;
  private Style style = Style.TEXT;

  RowWriter(OutputStream out) {
    this.out = out;
  }

  /** Starts a row, counted from 0, of a height in points that grows when someone types in it. */
  void startRow(int index, int height) {
    openRow(index, height, "");
  }

  /** For a row with merged cells, which a spreadsheet cannot fit to their text. */
  void startFixedRow(int index, int height) {
    openRow(index, height, " customHeight=\"1\"");
  }

  private void openRow(int index, int height, String attributes) {
    row = Integer.toString(index + 1);
    xml.append("<row r=\"")
        .append(row)
        .append("\" ht=\"")
        .append(height)
        .append('"')
        .append(attributes)
        .append('>');
  }

  /** Says where the next value goes, and how it looks. */
  RowWriter at(int newColumn, Style newStyle) {
    while (letters.size() <= newColumn) {
      letters.add(CellReference.convertNumToColString(letters.size()));
    }
    column = newColumn;
    style = newStyle;
    return this;
  }

  void endRow() throws IOException {
    xml.append("</row>");
    if (xml.length() > BUFFER) {
      flush();
    }
  }

  void flush() throws IOException {
    out.write(xml.toString().getBytes(UTF_8));
    xml.setLength(0);
  }

  @Override
  public void text(String value) {
    startCell(style);
    if (value.isEmpty()) {
      xml.append("\"/>");
      return;
    }
    String text = CellText.fit(value);
    boolean padded =
        text.charAt(0) <= ' ' || text.charAt(text.length() - 1) <= ' ' || text.indexOf('\n') >= 0;
    xml.append(
            padded
                ? "\" t=\"inlineStr\"><is><t xml:space=\"preserve\">"
                : "\" t=\"inlineStr\"><is><t>")
        .append(text.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;"))
        .append("</t></is></c>");
  }

  @Override
  public void number(BigDecimal value) {
    String digits = Decimals.text(value);
    if (value.precision() - value.scale() > EXACT_DIGITS) {
      text(digits);
    } else {
      startCell(style == Style.WHOLE && digits.indexOf('.') >= 0 ? Style.DECIMAL : style);
      xml.append("\"><v>").append(digits).append("</v></c>");
    }
  }

  @Override
  public void date(LocalDate value) {
    if (value.isBefore(FIRST_DAY) || value.getYear() > 9999) {
      text(value.toString());
    } else {
      startCell(style);
      xml.append("\"><v>").append(value.toEpochDay() - DAY_ZERO.toEpochDay()).append("</v></c>");
    }
  }

  private void startCell(Style shown) {
    xml.append("<c r=\"")
        .append(letters.get(column))
        .append(row)
        .append("\" s=\"")
        .append(shown.index());
  }
}
