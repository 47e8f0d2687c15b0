package org.exdate.ingest.content;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import org.apache.poi.EncryptedDocumentException;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.poifs.filesystem.POIFSFileSystem;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellStyle;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.Row;
import org.exdate.support.error.UnreadableException;
import org.exdate.support.xlsx.XlsxWorkbook;
import org.jspecify.annotations.Nullable;

/** The binary workbook of Excel 97 to 2003, which is small enough to hold in memory. */
final class Xls {
  private static final long LARGEST = 64 << 20;

  private final boolean from1904;
  private final Map<Short, NumberFormatKind> formats = new HashMap<>();

  private Xls(boolean from1904) {
    this.from1904 = from1904;
  }

  static List<Sheet> sheets(FileChannel file) throws IOException {
    if (file.size() > LARGEST) {
      throw new UnreadableException("the XLS workbook is past the limit of 64 MB; save it as XLSX");
    }
    try (var storage = new POIFSFileSystem(file, true);
        var workbook = new HSSFWorkbook(storage, false)) {
      var xls = new Xls(workbook.getInternalWorkbook().isUsing1904DateWindowing());
      var sheets = new ArrayList<Sheet>();
      for (int index = 0; index < workbook.getNumberOfSheets(); index++) {
        var rows = new ArrayList<TableRow>();
        for (Row row : workbook.getSheetAt(index)) {
          rows.add(xls.read(row));
        }
        rows.removeIf(TableRow::isBlank);
        boolean hidden = workbook.isSheetHidden(index) || workbook.isSheetVeryHidden(index);
        List<XlsxWorkbook.MergedRows> merged =
            workbook.getSheetAt(index).getMergedRegions().stream()
                .map(
                    range ->
                        new XlsxWorkbook.MergedRows(
                            range.getFirstColumn(),
                            range.getFirstRow() + 1,
                            range.getLastRow() + 1))
                .toList();
        sheets.add(
            new Sheet(
                "XLS",
                workbook.getSheetName(index),
                hidden,
                () -> MergedCellCursor.over(cursor(rows), merged)));
      }
      return sheets;
    } catch (EncryptedDocumentException e) {
      throw new UnreadableException("the workbook has a password; save it without one");
    } catch (RuntimeException e) {
      // The library reports damage through many unchecked types.
      throw new UnreadableException("the file is damaged, or is no workbook of Excel 97 or later");
    }
  }

  private TableRow read(Row row) throws UnreadableException {
    var cells = new SheetRow();
    for (Cell cell : row) {
      int column = cell.getColumnIndex();
      CellType type = cell.getCellType();
      switch (type == CellType.FORMULA ? cell.getCachedFormulaResultType() : type) {
        case NUMERIC ->
            cells.putNumber(column, cell.getNumericCellValue(), format(cell.getCellStyle()));
        case STRING -> cells.putText(column, cell.getStringCellValue());
        case BOOLEAN -> cells.putText(column, cell.getBooleanCellValue() ? "TRUE" : "FALSE");
        case BLANK -> cells.putText(column, "");
        default -> cells.putText(column, "#ERROR");
      }
    }
    return cells.toRow(row.getRowNum() + 1L);
  }

  private NumberFormatKind format(CellStyle style) {
    return formats.computeIfAbsent(
        style.getDataFormat(),
        id -> NumberFormatKind.of(id, style.getDataFormatString(), from1904));
  }

  private static Table.Cursor cursor(List<TableRow> rows) {
    Iterator<TableRow> rest = rows.iterator();
    return new Table.Cursor() {
      @Override
      public @Nullable TableRow next() {
        return rest.hasNext() ? rest.next() : null;
      }

      @Override
      public void close() {}
    };
  }
}
