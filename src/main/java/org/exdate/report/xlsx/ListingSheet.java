package org.exdate.report.xlsx;

import java.io.IOException;
import java.util.List;
import org.apache.poi.ss.usermodel.DataValidation;
import org.apache.poi.ss.usermodel.DataValidationHelper;
import org.apache.poi.ss.usermodel.IgnoredErrorType;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.ss.util.CellRangeAddressList;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.exdate.report.table.Column;
import org.exdate.report.table.Listing;

/** A sheet that is one table: frozen headings, a filter, set widths. */
final class ListingSheet<T> implements SheetRows {
  private static final int HEADING_HEIGHT = 32;
  private static final int REMARK_HEIGHT = 44;
  private static final int REMARK_COLUMNS = 10;

  /** Room for the indent and the filter's button, in characters. */
  private static final int PADDING = 2;

  private final Listing<T> listing;
  private final List<Column<T>> columns;
  private final int headingRow;

  ListingSheet(Listing<T> listing) {
    this.listing = listing;
    columns = listing.table().columns();
    headingRow = listing.remark().isEmpty() ? 0 : 1;
  }

  void layOut(XSSFSheet sheet) {
    int lastRow = headingRow + listing.rows().size();
    var table = new CellRangeAddress(headingRow, lastRow, 0, columns.size() - 1);
    sheet
        .getCTWorksheet()
        .getDimension()
        .setRef(new CellRangeAddress(0, lastRow, 0, columns.size() - 1).formatAsString());
    for (int i = 0; i < columns.size(); i++) {
      sheet.setColumnWidth(i, (columns.get(i).width() + PADDING) * 256);
      if (!columns.get(i).choices().isEmpty() && lastRow > headingRow) {
        addDropDown(sheet, columns.get(i), new CellRangeAddressList(headingRow + 1, lastRow, i, i));
      }
    }
    if (headingRow > 0) {
      sheet.addMergedRegionUnsafe(
          new CellRangeAddress(0, 0, 0, Math.min(columns.size(), REMARK_COLUMNS) - 1));
    }
    sheet.createFreezePane(1, headingRow + 1);
    sheet.setAutoFilter(table);
    sheet.addIgnoredErrors(table, IgnoredErrorType.NUMBER_STORED_AS_TEXT);
    sheet.setRepeatingRows(new CellRangeAddress(headingRow, headingRow, -1, -1));
    sheet.getPrintSetup().setLandscape(true);
    sheet.getPrintSetup().setFitHeight((short) 0);
  }

  private static void addDropDown(XSSFSheet sheet, Column<?> column, CellRangeAddressList cells) {
    DataValidationHelper helper = sheet.getDataValidationHelper();
    DataValidation choice =
        helper.createValidation(
            helper.createExplicitListConstraint(column.choices().toArray(String[]::new)), cells);
    choice.createErrorBox(
        column.heading(), "Choose one of: " + String.join(", ", column.choices()));
    choice.setShowErrorBox(true);
    sheet.addValidationData(choice);
  }

  @Override
  public void writeTo(RowWriter out) throws IOException {
    if (headingRow > 0) {
      out.startRow(0, REMARK_HEIGHT);
      out.at(0, Style.REMARK).text(listing.remark());
      out.endRow();
    }
    out.startRow(headingRow, HEADING_HEIGHT);
    for (int i = 0; i < columns.size(); i++) {
      out.at(i, Style.ofHeading(columns.get(i).look())).text(columns.get(i).heading());
    }
    out.endRow();
    int index = headingRow;
    for (T row : listing.rows()) {
      out.startRow(++index, 0);
      for (int i = 0; i < columns.size(); i++) {
        Column<T> column = columns.get(i);
        column.write(row, out.at(i, Style.of(column.look())));
      }
      out.endRow();
    }
  }
}
