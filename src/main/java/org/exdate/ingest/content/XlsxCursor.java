package org.exdate.ingest.content;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.apache.poi.ss.usermodel.BuiltinFormats;
import org.exdate.support.bytes.Bytes;
import org.exdate.support.xlsx.XlsxRows;
import org.exdate.support.xlsx.XlsxWorkbook;
import org.jspecify.annotations.Nullable;

/** One pass over a sheet of an XLSX workbook, as the rows of a table. */
final class XlsxCursor implements Table.Cursor {
  private static final int MOST_MILLION_CHARACTERS = 64;

  private final XlsxRows rows;
  private final List<NumberFormatKind> formats;

  private XlsxCursor(XlsxRows rows, List<NumberFormatKind> formats) {
    this.rows = rows;
    this.formats = formats;
  }

  static List<Sheet> sheets(Map<String, Bytes> entries) throws IOException {
    var workbook = new XlsxWorkbook(entries, MOST_MILLION_CHARACTERS);
    var formats = new ArrayList<NumberFormatKind>();
    for (XlsxWorkbook.FormatEntry format : workbook.formats()) {
      String code =
          format.code() == null ? BuiltinFormats.getBuiltinFormat(format.id()) : format.code();
      formats.add(NumberFormatKind.of(format.id(), code, workbook.from1904()));
    }
    var sheets = new ArrayList<Sheet>();
    for (XlsxWorkbook.SheetEntry sheet : workbook.sheets()) {
      List<XlsxWorkbook.MergedRows> merged =
          sheet.hidden() ? List.of() : workbook.mergedRows(sheet);
      sheets.add(
          new Sheet(
              "XLSX",
              sheet.name(),
              sheet.hidden(),
              () -> MergedCellCursor.over(new XlsxCursor(workbook.rows(sheet), formats), merged)));
    }
    return sheets;
  }

  @Override
  public @Nullable TableRow next() throws IOException {
    while (rows.next()) {
      var cells = new SheetRow();
      for (int column = 0; column < rows.width(); column++) {
        XlsxRows.StoredCell cell = rows.cell(column);
        if (cell.isNumber()) {
          cells.putNumber(column, cell.number(), format(cell.style()));
        } else {
          cells.putText(column, cell.lacksResult() ? SheetRow.NO_RESULT : rows.text(cell));
        }
      }
      TableRow row = cells.toRow(rows.number());
      if (!row.isBlank()) {
        return row;
      }
    }
    return null;
  }

  private NumberFormatKind format(int style) {
    return style < formats.size() ? formats.get(style) : NumberFormatKind.GENERAL;
  }

  @Override
  public void close() throws IOException {
    rows.close();
  }
}
