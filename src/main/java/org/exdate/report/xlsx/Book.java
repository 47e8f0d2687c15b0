package org.exdate.report.xlsx;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import org.exdate.report.table.Listing;
import org.exdate.report.table.Overview;
import org.exdate.report.xlsx.Parts.Kind;

/**
 * A workbook to write. Its rows stream into the file, so its size costs no memory and a kill leaves
 * no temporary file. POI reads workbooks back but does not write them: loading its 3,000 classes
 * takes longer than reconciling a usual day. A test holds every part to the format's schema.
 */
public final class Book {
  /** The rows of a sheet, less a remark and the headings. */
  public static final int ROW_LIMIT = 1_048_576 - 2;

  private static final String WORKBOOK = "xl/workbook.xml";
  private static final String DRAWING = "xl/drawings/drawing1.xml";

  private record Tab(String name, Sheet sheet, boolean hidden) {}

  private final List<Tab> tabs = new ArrayList<>();
  private final StringBuilder definedNames = new StringBuilder();
  private final String title;
  private final int rowLimit;
  private final OverviewSheet summary;
  private final List<Overview.Chart> charts;

  /**
   * Starts a workbook that opens on the overview.
   *
   * @param rowLimit a listing of more rows continues on another sheet
   */
  public Book(String title, Overview overview, int rowLimit) {
    this.title = title;
    this.rowLimit = rowLimit;
    charts = overview.charts();
    summary = new OverviewSheet(overview);
    tabs.add(new Tab("Summary", summary, false));
  }

  public <T> void add(Listing<T> listing) {
    for (Listing<T> part : listing.split(rowLimit)) {
      var sheet = new ListingSheet<>(part);
      definedNames.append(sheet.definedNames(tabs.size()));
      tabs.add(new Tab(part.name(), sheet, false));
    }
  }

  /** Adds a listing that a spreadsheet does not offer to show. */
  public <T> void addHidden(Listing<T> listing) {
    for (Listing<T> part : listing.split(ROW_LIMIT)) {
      tabs.add(new Tab(part.name(), new ListingSheet<>(part), true));
    }
  }

  /** Finishes the workbook, and closes the stream. */
  public void writeTo(OutputStream out) throws IOException {
    for (int i = 0; i < charts.size(); i++) {
      addHidden(BarChart.numbers(charts.get(i), i));
    }
    var parts = new Parts();
    parts.add(Parts.ROOT, WORKBOOK, Kind.WORKBOOK, workbook());
    parts.add(Parts.ROOT, "docProps/core.xml", Kind.PROPERTIES, properties());
    for (int i = 0; i < tabs.size(); i++) {
      Sheet sheet = tabs.get(i).sheet();
      parts.add(WORKBOOK, sheetPart(i), Kind.SHEET, part -> write(sheet, part));
    }
    parts.add(WORKBOOK, "xl/styles.xml", Kind.STYLES, Styles.xml());
    parts.add(WORKBOOK, "xl/sharedStrings.xml", Kind.TEXTS, "<sst " + Xml.SPREADSHEET + "/>");
    if (!charts.isEmpty()) {
      parts.add(sheetPart(0), DRAWING, Kind.DRAWING, BarChart.drawing(summary.chartPlaces()));
    }
    for (int i = 0; i < charts.size(); i++) {
      String name = "xl/charts/chart" + (i + 1) + ".xml";
      parts.add(DRAWING, name, Kind.CHART, BarChart.xml(charts.get(i), i));
    }
    parts.writeTo(out);
  }

  private static String sheetPart(int index) {
    return "xl/worksheets/sheet" + (index + 1) + ".xml";
  }

  private void write(Sheet sheet, OutputStream part) throws IOException {
    // In a footer, &L and &R align, and &A, &P and &N are the sheet, the page and the pages.
    String footer = "&L" + title.replace("&", "&&") + "&R&A, page &P of &N";
    var out = new RowWriter(part);
    out.markup("<worksheet " + Xml.SPREADSHEET + ">" + sheet.beforeRows() + "<sheetData>");
    sheet.writeRows(out);
    out.markup("</sheetData>");
    out.markup(
        sheet.afterRows(
            "<headerFooter><oddFooter>" + Xml.escape(footer) + "</oddFooter></headerFooter>"));
    out.markup("</worksheet>");
    out.flush();
  }

  private String workbook() {
    return """
        <workbook %s><workbookPr/><bookViews><workbookView activeTab="0"/></bookViews>
        <sheets>%s</sheets>%s</workbook>"""
        .formatted(
            Xml.SPREADSHEET,
            Xml.each(tabs.size(), this::tab),
            definedNames.isEmpty() ? "" : "<definedNames>" + definedNames + "</definedNames>");
  }

  private String tab(int index) {
    Tab tab = tabs.get(index);
    return "<sheet name=\"%s\" sheetId=\"%s\" state=\"%s\" r:id=\"%s\"/>"
        .formatted(
            Xml.escape(tab.name()),
            index + 1,
            tab.hidden() ? "veryHidden" : "visible",
            Parts.linkId(index));
  }

  private String properties() {
    return """
        <cp:coreProperties xmlns:cp="%spackage/2006/metadata/core-properties"
         xmlns:dc="http://purl.org/dc/elements/1.1/">
        <dc:title>%s</dc:title><dc:creator>Exdate</dc:creator></cp:coreProperties>"""
        .formatted(Xml.SCHEMAS, Xml.escape(title));
  }
}
