package org.exdate.cli;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Consumer;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;

/** Works in a workbook's Exceptions sheet, as a spreadsheet would. */
final class Analyst {
  private static final int HEADING_ROW = 1;

  private Analyst() {}

  /** Types into the row of a symbol, saves, and returns the cell's name. */
  static String type(Path workbook, String symbol, String heading, String text) throws IOException {
    var place = new StringBuilder("Exceptions!");
    edit(
        workbook,
        sheet -> {
          Row row = find(sheet, symbol).getRow();
          Cell cell = row.createCell(column(sheet, heading));
          cell.setCellValue(text);
          place.append(cell.getAddress());
        });
    return place.toString();
  }

  /** Moves the first exception below the last, as a sort would. */
  static void reorder(Path workbook) throws IOException {
    edit(
        workbook,
        sheet -> {
          int last = sheet.getLastRowNum();
          sheet.shiftRows(HEADING_ROW + 1, HEADING_ROW + 1, last - HEADING_ROW);
          sheet.shiftRows(HEADING_ROW + 2, last + 1, -1);
        });
  }

  static String summary(Path workbook) throws IOException {
    var text = new StringBuilder();
    try (InputStream in = Files.newInputStream(workbook);
        var book = new XSSFWorkbook(in)) {
      book.getSheetAt(0).forEach(row -> row.forEach(text::append));
    }
    return text.toString();
  }

  private static void edit(Path workbook, Consumer<Sheet> change) throws IOException {
    try (InputStream in = Files.newInputStream(workbook);
        var book = new XSSFWorkbook(in);
        OutputStream out = Files.newOutputStream(workbook)) {
      change.accept(book.getSheet("Exceptions"));
      book.write(out);
    }
  }

  private static int column(Sheet sheet, String heading) {
    return find(sheet, heading).getColumnIndex();
  }

  private static Cell find(Sheet sheet, String text) {
    for (Row row : sheet) {
      for (Cell cell : row) {
        if (cell.toString().equals(text)) {
          return cell;
        }
      }
    }
    throw new AssertionError("no cell holds " + text);
  }
}
