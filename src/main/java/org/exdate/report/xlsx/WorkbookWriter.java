package org.exdate.report.xlsx;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedOutputStream;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import java.util.zip.ZipOutputStream;
import org.apache.poi.ss.usermodel.PageMargin;
import org.apache.poi.ss.usermodel.SheetVisibility;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.exdate.report.table.Listing;
import org.exdate.report.table.Overview;
import org.exdate.report.table.ReportColumn;
import org.exdate.report.table.ReportTable;
import org.exdate.support.io.IoTask;
import org.exdate.support.io.Pipe;
import org.jspecify.annotations.Nullable;

/**
 * A workbook being written. POI builds all of it but the rows, in memory; the rows then stream into
 * that frame. So its size costs no memory, and there is no temporary file for a kill to leave.
 */
public final class WorkbookWriter implements Closeable {
  /** The rows of a sheet, less a remark and the headings. */
  public static final int ROW_LIMIT = 1_048_576 - 2;

  /** A sheet of so few rows is made ready in memory while POI writes the frame. */
  private static final int SHORT_SHEET = 5_000;

  private static final String NO_ROWS = "<sheetData/>";
  private static final double MARGIN_INCHES = 0.4;

  private static boolean warm;

  private final XSSFWorkbook frame = new XSSFWorkbook();
  private final Map<String, SheetRows> rowsByPart = new HashMap<>();
  private final String title;
  private final int rowLimit;
  private final List<Overview.Chart> charts = new ArrayList<>();

  /**
   * Starts a workbook that opens on the overview.
   *
   * @param rowLimit a listing of more rows continues on another sheet
   */
  public WorkbookWriter(String title, Overview overview, int rowLimit) {
    this(title, rowLimit);
    charts.addAll(overview.charts());
    var page = new OverviewSheet(overview);
    page.layOut(printable(newSheet("Summary", page)));
  }

  /** Starts a workbook of listings alone. */
  public WorkbookWriter(String title, int rowLimit) {
    this.title = title;
    this.rowLimit = rowLimit;
    frame.getProperties().getCoreProperties().setTitle(title);
    frame.getProperties().getCoreProperties().setCreator("Exdate");
    Styles.addTo(frame);
  }

  /** Loads the classes that a workbook needs by writing a small one, once. */
  public static synchronized void warmUp() {
    if (warm) {
      return;
    }
    var chart = new Overview.Chart("Chart", List.of(new Overview.Bar("", 1)));
    var overview =
        new Overview(
            "", "", List.of(), List.of(Overview.Figure.count("", 1)), List.of(chart), List.of());
    ReportColumn<String> typed =
        ReportColumn.<String>text("text", 1, text -> text).offering(List.of("text"));
    try (var workbook = new WorkbookWriter("", overview, ROW_LIMIT)) {
      workbook.add(new Listing<>("Listing", "", ReportTable.of(typed), List.of("")));
      workbook.writeTo(OutputStream.nullOutputStream());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    warm = true;
  }

  public <T> void add(Listing<T> listing) {
    for (Listing<T> part : listing.split(rowLimit)) {
      var rows = new ListingSheet<>(part);
      rows.layOut(printable(newSheet(part.name(), rows)));
    }
  }

  /** Adds a listing that a spreadsheet does not offer to show. */
  public <T> void addHidden(Listing<T> listing) {
    for (Listing<T> part : listing.split(ROW_LIMIT)) {
      newSheet(part.name(), new ListingSheet<>(part));
      frame.setSheetVisibility(frame.getNumberOfSheets() - 1, SheetVisibility.VERY_HIDDEN);
    }
  }

  /** Finishes the workbook, and closes the stream. */
  public void writeTo(OutputStream out) throws IOException {
    for (int i = 0; i < charts.size(); i++) {
      addHidden(BarChart.numbers(charts.get(i), i));
    }
    var empty = new ByteArrayOutputStream();
    var ready = new HashMap<SheetRows, ByteArrayOutputStream>();
    IoTask.sideBySide(() -> frame.write(empty), () -> writeShortSheets(ready));
    try (var parts = new ZipInputStream(new ByteArrayInputStream(empty.toByteArray()));
        var zip = new ZipOutputStream(new BufferedOutputStream(out, 1 << 16))) {
      zip.setLevel(Deflater.BEST_SPEED);
      for (ZipEntry part = parts.getNextEntry(); part != null; part = parts.getNextEntry()) {
        zip.putNextEntry(new ZipEntry(part.getName()));
        SheetRows rows = rowsByPart.get("/" + part.getName());
        if (rows == null) {
          parts.transferTo(zip);
        } else {
          fill(new String(parts.readAllBytes(), UTF_8), rows, ready.get(rows), zip);
        }
      }
    }
  }

  @Override
  public void close() throws IOException {
    frame.close();
  }

  private XSSFSheet newSheet(String name, SheetRows rows) {
    XSSFSheet sheet = frame.createSheet(name);
    rowsByPart.put(sheet.getPackagePart().getPartName().getName(), rows);
    return sheet;
  }

  private XSSFSheet printable(XSSFSheet sheet) {
    sheet.setDisplayGridlines(false);
    sheet.setFitToPage(true);
    sheet.setMargin(PageMargin.LEFT, MARGIN_INCHES);
    sheet.setMargin(PageMargin.RIGHT, MARGIN_INCHES);
    sheet.setMargin(PageMargin.TOP, MARGIN_INCHES);
    sheet.getFooter().setLeft(title.replace("&", "&&"));
    sheet.getFooter().setRight("&A, page &P of &N");
    return sheet;
  }

  private void writeShortSheets(Map<SheetRows, ByteArrayOutputStream> into) {
    for (SheetRows rows : rowsByPart.values()) {
      if (rows.count() <= SHORT_SHEET) {
        var xml = new ByteArrayOutputStream();
        write(rows, new RowWriter(xml::writeBytes, true));
        into.put(rows, xml);
      }
    }
  }

  private static void write(SheetRows rows, RowWriter writer) {
    rows.writeTo(writer);
    writer.flush();
  }

  /** Packing the rows costs about as much as making them, so it has a thread of its own. */
  private static void writeLongSheet(SheetRows rows, OutputStream zip) throws IOException {
    Pipe.<byte[]>connect(
        1,
        next -> write(rows, new RowWriter(next, false)),
        chunks -> {
          while (chunks.hasNext()) {
            zip.write(chunks.next());
          }
        });
  }

  private static void fill(
      String sheet, SheetRows rows, @Nullable ByteArrayOutputStream ready, OutputStream out)
      throws IOException {
    int gap = sheet.indexOf(NO_ROWS);
    out.write((sheet.substring(0, gap) + "<sheetData>").getBytes(UTF_8));
    if (ready == null) {
      writeLongSheet(rows, out);
    } else {
      ready.writeTo(out);
    }
    out.write(("</sheetData>" + sheet.substring(gap + NO_ROWS.length())).getBytes(UTF_8));
  }
}
