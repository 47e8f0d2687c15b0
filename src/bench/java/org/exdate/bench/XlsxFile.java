package org.exdate.bench;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Iterator;
import org.apache.poi.ss.usermodel.CellStyle;
import org.apache.poi.xssf.streaming.SXSSFRow;
import org.apache.poi.xssf.streaming.SXSSFSheet;
import org.apache.poi.xssf.streaming.SXSSFWorkbook;

/** The plain layout as a spreadsheet saves it: shared strings, numbers, and dates with a style. */
final class XlsxFile implements PositionFile {
  @Override
  public String name() {
    return "positions.xlsx";
  }

  @Override
  public void write(Iterator<Row> rows, LocalDate day, Path file) throws IOException {
    try (var book = new SXSSFWorkbook(null, 100, false, true);
        OutputStream out = Files.newOutputStream(file)) {
      CellStyle date = book.createCellStyle();
      date.setDataFormat(book.createDataFormat().getFormat("yyyy-mm-dd"));
      SXSSFSheet sheet = book.createSheet("Positions");
      SXSSFRow header = sheet.createRow(0);
      for (String heading : Row.HEADER.split(",", -1)) {
        header.createCell(header.getPhysicalNumberOfCells()).setCellValue(heading);
      }
      for (int line = 1; rows.hasNext(); line++) {
        Row row = rows.next();
        SXSSFRow cells = sheet.createRow(line);
        cells.createCell(0).setCellValue(row.account());
        cells.createCell(1).setCellValue(row.root());
        cells.createCell(2).setCellValue(LocalDate.parse(row.expiry()));
        cells.getCell(2).setCellStyle(date);
        cells.createCell(3).setCellValue(String.valueOf(row.putCall()));
        cells.createCell(4).setCellValue(row.cents() / 100.0);
        cells.createCell(5).setCellValue(row.quantity());
      }
      book.write(out);
    }
  }
}
