package org.exdate.report.day;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.StringJoiner;
import java.util.function.Consumer;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.DataFormatter;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;

/** Opens and edits workbooks as a spreadsheet would, without the code under test. */
final class Sheets {
  private Sheets() {}

  static XSSFWorkbook open(Path file) throws IOException {
    try (InputStream in = Files.newInputStream(file)) {
      return new XSSFWorkbook(in);
    }
  }

  static void edit(Path file, Consumer<XSSFWorkbook> change) throws IOException {
    try (XSSFWorkbook workbook = open(file);
        OutputStream out = Files.newOutputStream(file)) {
      change.accept(workbook);
      workbook.write(out);
    }
  }

  /** Each row's cells that are not empty, joined by "|". */
  static List<String> lines(Sheet sheet) {
    var lines = new ArrayList<String>();
    for (Row row : sheet) {
      var line = new StringJoiner("|");
      for (Cell cell : row) {
        if (!shown(cell).isEmpty()) {
          line.add(shown(cell));
        }
      }
      lines.add(line.toString());
    }
    return lines;
  }

  /** The cell so many rows below a heading. */
  static Cell below(Sheet sheet, String heading, int rows) {
    for (Row row : sheet) {
      for (Cell cell : row) {
        if (shown(cell).equals(heading)) {
          return sheet.getRow(row.getRowNum() + rows).getCell(cell.getColumnIndex());
        }
      }
    }
    throw new AssertionError("no heading " + heading);
  }

  static String shown(Cell cell) {
    return new DataFormatter(Locale.US).formatCellValue(cell).stripTrailing();
  }
}
