package org.exdate.report.xlsx;

import java.util.List;
import org.apache.poi.ss.usermodel.DataValidation;
import org.apache.poi.ss.usermodel.DataValidationHelper;
import org.apache.poi.ss.usermodel.IgnoredErrorType;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.ss.util.CellRangeAddressList;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.exdate.report.table.Listing;
import org.exdate.report.table.ReportColumn;
import org.exdate.report.table.ShownText;

/** A sheet that is one table: frozen headings, a filter, set widths. */
final class ListingSheet<T> implements SheetRows {
  private static final int HEADING_HEIGHT = 32;
  private static final int ROW_PADDING = 4;
  private static final int REMARK_COLUMNS = 10;

  /** Room for the indent and the filter's button, in characters. */
  private static final int PADDING = 3;

  /** The characters across a printed page that can still be read. */
  private static final int PAGE_WIDTH = 255;

  private final Listing<T> listing;
  private final List<ReportColumn<T>> columns;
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
      sheet.addMergedRegionUnsafe(new CellRangeAddress(0, 0, 0, remarkColumns() - 1));
    }
    sheet.createFreezePane(1, headingRow + 1);
    sheet.setAutoFilter(table);
    sheet.addIgnoredErrors(table, IgnoredErrorType.NUMBER_STORED_AS_TEXT);
    sheet.setRepeatingRows(new CellRangeAddress(headingRow, headingRow, -1, -1));
    sheet.setRepeatingColumns(new CellRangeAddress(-1, -1, 0, 0));
    sheet.getPrintSetup().setLandscape(true);
    sheet.getPrintSetup().setLeftToRight(true);
    sheet.getPrintSetup().setFitWidth((short) (1 + width(columns.size()) / PAGE_WIDTH));
    sheet.getPrintSetup().setFitHeight((short) 0);
  }

  private int remarkColumns() {
    return Math.min(columns.size(), REMARK_COLUMNS);
  }

  private int width(int firstColumns) {
    return columns.stream().limit(firstColumns).mapToInt(column -> column.width() + PADDING).sum();
  }

  /** Not every spreadsheet fits rows to their text when it opens a file. */
  private int height(T row) {
    int height = CellText.LINE_POINTS;
    for (ReportColumn<T> column : columns) {
      if (Style.of(column.cellFormat()).wraps) {
        height = Math.max(height, CellText.height(ShownText.of(column, row), column.width()));
      }
    }
    return height + ROW_PADDING;
  }

  private static void addDropDown(
      XSSFSheet sheet, ReportColumn<?> column, CellRangeAddressList cells) {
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
  public int count() {
    return headingRow + 1 + listing.rows().size();
  }

  @Override
  public void writeTo(RowWriter out) {
    if (headingRow > 0) {
      out.startFixedRow(
          0, CellText.height(listing.remark(), width(remarkColumns())) + 3 * ROW_PADDING);
      out.at(0, Style.REMARK).text(listing.remark());
      out.endRow();
    }
    out.startFixedRow(headingRow, HEADING_HEIGHT);
    for (int i = 0; i < columns.size(); i++) {
      out.at(i, Style.ofHeading(columns.get(i).cellFormat())).text(columns.get(i).heading());
    }
    out.endRow();
    int index = headingRow;
    for (T row : listing.rows()) {
      out.startRow(++index, height(row));
      for (int i = 0; i < columns.size(); i++) {
        ReportColumn<T> column = columns.get(i);
        column.write(row, out.at(i, Style.of(column.cellFormat())));
      }
      out.endRow();
    }
  }
}
