package org.exdate.ingest.content;

import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** One pass over a sheet of an XLSX workbook. */
final class XlsxCursor implements Table.Cursor {
  private final Xlsx workbook;
  private final XlsxPart xml;
  private int line;

  XlsxCursor(Xlsx workbook, XlsxPart xml) {
    this.workbook = workbook;
    this.xml = xml;
  }

  @Override
  public @Nullable TableRow next() throws IOException {
    while (xml.next()) {
      if (xml.is("row")) {
        TableRow row = readRow();
        if (!row.isBlank()) {
          return row;
        }
      }
    }
    return null;
  }

  private TableRow readRow() throws IOException {
    line = xml.integer("r", line + 1);
    var row = new SheetRow();
    while (xml.nextWithin("row")) {
      if (xml.is("c")) {
        readCell(row);
      }
    }
    return row.toRow(line);
  }

  private void readCell(SheetRow row) throws IOException {
    String reference = xml.attribute("r");
    int column = reference.isEmpty() ? row.width() : column(reference);
    String type = xml.attribute("t");
    NumberFormatKind format = workbook.format(xml.integer("s", 0));
    String value = "";
    boolean formula = false;
    while (xml.nextWithin("c")) {
      formula |= xml.is("f");
      value = xml.is("v") ? xml.text() : xml.is("is") ? xml.richText() : value;
    }
    if (value.isEmpty()) {
      row.putText(column, formula && !type.equals("str") ? SheetRow.NO_RESULT : "");
      return;
    }
    switch (type) {
      case "s" -> row.putText(column, workbook.sharedString(value));
      case "b" -> row.putText(column, value.equals("0") ? "FALSE" : "TRUE");
      case "", "n" -> row.putNumber(column, number(value), format);
      default -> row.putText(column, value);
    }
  }

  private static double number(String value) throws UnreadableException {
    try {
      return Double.parseDouble(value);
    } catch (NumberFormatException e) {
      throw XlsxPart.damaged(e);
    }
  }

  /** {@code AB12} is in column 27, counted from 0. */
  private static int column(String reference) {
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
