package org.exdate.ingest.feed;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.zip.GZIPOutputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellStyle;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.usermodel.Workbook;

/** Makes archives and workbooks. */
final class Saved {
  record Formatted(Object value, String format) {}

  private Saved() {}

  static byte[] gzip(byte[] content) throws IOException {
    var bytes = new ByteArrayOutputStream();
    try (var out = new GZIPOutputStream(bytes)) {
      out.write(content);
    }
    return bytes.toByteArray();
  }

  static byte[] zip(Map<String, byte[]> entries) throws IOException {
    var bytes = new ByteArrayOutputStream();
    try (var out = new ZipOutputStream(bytes)) {
      for (var entry : entries.entrySet()) {
        out.putNextEntry(new ZipEntry(entry.getKey()));
        out.write(entry.getValue());
      }
    }
    return bytes.toByteArray();
  }

  static Sheet addSheet(Workbook workbook, String name, List<? extends List<?>> rows) {
    Sheet sheet = workbook.createSheet(name);
    for (List<?> values : rows) {
      Row row = sheet.createRow(sheet.getLastRowNum() + 1);
      for (int column = 0; column < values.size(); column++) {
        if (!values.get(column).equals("")) {
          put(row.createCell(column), values.get(column));
        }
      }
    }
    return sheet;
  }

  private static void put(Cell cell, Object value) {
    if (value instanceof Formatted formatted) {
      Workbook workbook = cell.getSheet().getWorkbook();
      CellStyle style = workbook.createCellStyle();
      style.setDataFormat(workbook.createDataFormat().getFormat(formatted.format));
      cell.setCellStyle(style);
      put(cell, formatted.value);
    } else if (value instanceof LocalDate day) {
      cell.setCellValue(day);
    } else if (value instanceof Number number) {
      cell.setCellValue(number.doubleValue());
    } else if (value instanceof Boolean truth) {
      cell.setCellValue(truth);
    } else {
      cell.setCellValue(value.toString());
    }
  }

  static byte[] bytes(Workbook workbook) throws IOException {
    var bytes = new ByteArrayOutputStream();
    try (workbook) {
      workbook.write(bytes);
    }
    return bytes.toByteArray();
  }
}
