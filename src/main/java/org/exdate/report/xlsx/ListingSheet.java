package org.exdate.report.xlsx;

import java.io.IOException;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.exdate.report.table.Column;
import org.exdate.report.table.Listing;
import org.exdate.report.table.ShownText;

/** A sheet that is one table: frozen headings, a filter, set widths. */
final class ListingSheet<T> implements Sheet {
  private static final int HEADING_HEIGHT = 32;
  private static final int ROW_PADDING = 4;
  private static final int REMARK_COLUMNS = 10;

  /** Room for the indent and the filter's button, in characters. */
  private static final int PADDING = 3;

  /** The characters across a printed page that can still be read. */
  private static final int PAGE_WIDTH = 220;

  private final Listing<T> listing;
  private final List<Column<T>> columns;
  private final int headingRow;

  ListingSheet(Listing<T> listing) {
    this.listing = listing;
    columns = listing.table().columns();
    headingRow = listing.remark().isEmpty() ? 0 : 1;
  }

  /**
   * What the workbook says of this sheet: where its filter is, and what each printed page repeats.
   */
  String definedNames(int sheetIndex) {
    return """
        <definedName name="_xlnm._FilterDatabase" localSheetId="%1$s" hidden="1">%2$s</definedName>
        <definedName name="_xlnm.Print_Titles" localSheetId="%1$s">'%3$s'!$A:$A,'%3$s'!$%4$s:$%4$s</definedName>"""
        .formatted(sheetIndex, table().on(listing.name()), listing.name(), headingRow + 1);
  }

  @Override
  public String beforeRows() {
    return """
        %s<dimension ref="%s"/><sheetViews><sheetView showGridLines="0" workbookViewId="0">
        <pane xSplit="1" ySplit="%s" topLeftCell="B%s" activePane="bottomRight" state="frozen"/>
        <selection pane="bottomRight"/></sheetView></sheetViews>
        <sheetFormatPr defaultRowHeight="15"/><cols>%s</cols>"""
        .formatted(
            Xml.FIT_TO_PAGE,
            new Range(0, table().lastRow(), 0, columns.size() - 1),
            headingRow + 1,
            headingRow + 2,
            Xml.each(columns.size(), this::columnWidth));
  }

  @Override
  public String afterRows(String footer) {
    Stream<Range> remark = Stream.of(new Range(0, 0, 0, remarkColumns() - 1)).limit(headingRow);
    Stream<String> dropDowns =
        IntStream.range(0, listing.rows().isEmpty() ? 0 : columns.size())
            .filter(i -> !columns.get(i).choices().isEmpty())
            .mapToObj(this::dropDown);
    return """
        <autoFilter ref="%s"/>%s%s%s
        <pageSetup fitToWidth="%s" fitToHeight="0" pageOrder="overThenDown" orientation="landscape"/>
        %s%s"""
        .formatted(
            table(),
            Xml.counted("mergeCells", remark.map(Range::merged)),
            Xml.counted("dataValidations", dropDowns),
            Xml.MARGINS,
            1 + width(columns.size()) / PAGE_WIDTH,
            footer,
            Xml.digitsMayBeText(table()));
  }

  private Range table() {
    return new Range(headingRow, headingRow + listing.rows().size(), 0, columns.size() - 1);
  }

  private String columnWidth(int index) {
    return "<col min=\"%1$s\" max=\"%1$s\" width=\"%2$s\" customWidth=\"1\"/>"
        .formatted(index + 1, columns.get(index).width() + PADDING);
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
    for (Column<T> column : columns) {
      if (Style.of(column.look()).wraps) {
        height = Math.max(height, CellText.height(ShownText.of(column, row), column.width()));
      }
    }
    return height + ROW_PADDING;
  }

  private String dropDown(int index) {
    Column<T> column = columns.get(index);
    return """
        <dataValidation type="list" sqref="%s" allowBlank="1" showErrorMessage="1"
         errorTitle="%s" error="Choose one of: %s"><formula1>"%s"</formula1></dataValidation>"""
        .formatted(
            new Range(headingRow + 1, table().lastRow(), index, index),
            Xml.escape(column.heading()),
            Xml.escape(String.join(", ", column.choices())),
            Xml.escape(String.join(",", column.choices())));
  }

  @Override
  public void writeRows(RowWriter out) throws IOException {
    if (headingRow > 0) {
      out.startFixedRow(
          0, CellText.height(listing.remark(), width(remarkColumns())) + 3 * ROW_PADDING);
      out.at(0, Style.REMARK).text(listing.remark());
      out.endRow();
    }
    out.startFixedRow(headingRow, HEADING_HEIGHT);
    for (int i = 0; i < columns.size(); i++) {
      out.at(i, Style.ofHeading(columns.get(i).look())).text(columns.get(i).heading());
    }
    out.endRow();
    int index = headingRow;
    for (T row : listing.rows()) {
      out.startRow(++index, height(row));
      for (int i = 0; i < columns.size(); i++) {
        Column<T> column = columns.get(i);
        column.write(row, out.at(i, Style.of(column.look())));
      }
      out.endRow();
    }
  }
}
