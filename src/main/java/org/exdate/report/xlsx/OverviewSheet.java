package org.exdate.report.xlsx;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import org.apache.poi.ss.usermodel.IgnoredErrorType;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.xssf.usermodel.XSSFClientAnchor;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.exdate.report.table.CellFormat;
import org.exdate.report.table.Cells;
import org.exdate.report.table.Listing;
import org.exdate.report.table.Overview;
import org.exdate.report.table.Overview.Banner;
import org.exdate.report.table.Overview.Chart;
import org.exdate.report.table.Overview.Figure;
import org.exdate.report.table.ReportColumn;
import org.exdate.report.table.ShownText;

/** An overview on one printed page: a grid of narrow columns, merged into cells of any width. */
final class OverviewSheet implements SheetRows {
  private static final int GRID = 60;
  private static final double GRID_CHARACTERS = 2.2;

  // Heights, in points.
  private static final int GAP = 8;

  private static final int PADDING = 4;
  private static final int LARGE = 32;
  private static final int CHART_BAR = 16;
  private static final int CHART_FRAME = 48;
  private static final int UPRIGHT_CHART = 170;

  private record Box(int span, Style style, Consumer<Cells> value) {}

  private record Line(int height, List<Box> boxes) {}

  private final List<Line> lines = new ArrayList<>();
  private final List<Chart> charts;
  private final List<XSSFClientAnchor> chartPlaces = new ArrayList<>();

  OverviewSheet(Overview overview) {
    charts = overview.charts();
    lines.add(new Line(LARGE, List.of(text(GRID, Style.TITLE, overview.title()))));
    addSentence(Style.REMARK, overview.subtitle(), PADDING);
    for (Banner banner : overview.banners()) {
      addGap(PADDING);
      addSentence(style(banner.tone()), banner.text(), 2 * PADDING);
    }
    addGap(GAP);
    addFigures(overview.figures());
    addGap(GAP);
    addCharts();
    overview.listings().forEach(this::addListing);
  }

  void layOut(XSSFSheet sheet) {
    var page = new CellRangeAddress(0, lines.size() - 1, 0, GRID - 1);
    sheet.getCTWorksheet().getDimension().setRef(page.formatAsString());
    var grid = sheet.getCTWorksheet().getColsArray(0).addNewCol();
    grid.setMin(1);
    grid.setMax(GRID);
    grid.setWidth(GRID_CHARACTERS);
    grid.setCustomWidth(true);
    for (int row = 0; row < lines.size(); row++) {
      int column = 0;
      for (Box box : lines.get(row).boxes()) {
        if (box.span() > 1) {
          sheet.addMergedRegionUnsafe(
              new CellRangeAddress(row, row, column, column + box.span() - 1));
        }
        column += box.span();
      }
    }
    for (int i = 0; i < charts.size(); i++) {
      BarChart.draw(sheet, chartPlaces.get(i), charts.get(i), i);
    }
    sheet.addIgnoredErrors(page, IgnoredErrorType.NUMBER_STORED_AS_TEXT);
    sheet.setDisplayRowColHeadings(false);
    sheet.getPrintSetup().setFitHeight((short) 1);
  }

  @Override
  public int count() {
    return lines.size();
  }

  @Override
  public void writeTo(RowWriter out) {
    for (int row = 0; row < lines.size(); row++) {
      out.startFixedRow(row, lines.get(row).height());
      int column = 0;
      for (Box box : lines.get(row).boxes()) {
        box.value().accept(out.at(column++, box.style()));
        for (int i = 1; i < box.span(); i++) {
          out.at(column++, box.style()).text("");
        }
      }
      out.endRow();
    }
  }

  /** Two abreast, but a chart over time has a row to itself. */
  private void addCharts() {
    for (int next = 0; next < charts.size(); ) {
      boolean upright = charts.get(next).overTime();
      int count = upright || next + 1 == charts.size() || charts.get(next + 1).overTime() ? 1 : 2;
      int bars = 0;
      for (int i = 0; i < count; i++) {
        bars = Math.max(bars, charts.get(next++).bars().size());
        chartPlaces.add(
            new XSSFClientAnchor(
                0,
                0,
                0,
                0,
                GRID * i / count,
                lines.size(),
                GRID * (i + 1) / count,
                lines.size() + 1));
      }
      addGap(upright ? UPRIGHT_CHART : CHART_FRAME + CHART_BAR * bars);
    }
  }

  private void addFigures(List<Figure> figures) {
    int span = GRID / figures.size();
    lines.add(new Line(LARGE, figures.stream().map(figure -> figure(span, figure)).toList()));
    lines.add(
        new Line(
            CellText.LINE_POINTS + 2 * PADDING,
            figures.stream()
                .map(figure -> text(span, Style.FIGURE_LABEL, figure.label()))
                .toList()));
  }

  private static Box figure(int span, Figure figure) {
    BigDecimal value = figure.value();
    Style style = figure.share() ? Style.PERCENT_FIGURE : Style.FIGURE;
    return value == null
        ? text(span, style, Figure.NO_VALUE)
        : new Box(span, style, cell -> cell.number(value));
  }

  private <T> void addListing(Listing<T> listing) {
    addGap(GAP);
    addSentence(Style.SECTION, listing.name(), 2 * PADDING);
    if (!listing.remark().isEmpty()) {
      addSentence(Style.REMARK, listing.remark(), PADDING);
    }
    if (!listing.rows().isEmpty()) {
      List<ReportColumn<T>> columns = listing.table().columns();
      addRow(
          columns,
          (column, span) -> text(span, Style.ofHeading(column.cellFormat()), column.heading()),
          ReportColumn::heading);
      for (T row : listing.rows()) {
        addRow(
            columns,
            (column, span) ->
                new Box(span, wrapping(column.cellFormat()), cell -> column.write(row, cell)),
            column -> ShownText.of(column, row));
      }
    }
  }

  /** Shares the grid among the columns by their widths. */
  private <T> void addRow(
      List<ReportColumn<T>> columns,
      BiFunction<ReportColumn<T>, Integer, Box> box,
      Function<ReportColumn<T>, String> shown) {
    int total = columns.stream().mapToInt(ReportColumn::width).sum();
    var boxes = new ArrayList<Box>();
    int height = 0;
    int before = 0;
    for (ReportColumn<T> column : columns) {
      int span = GRID * (before + column.width()) / total - GRID * before / total;
      boxes.add(box.apply(column, span));
      height = Math.max(height, height(shown.apply(column), span));
      before += column.width();
    }
    lines.add(new Line(height + PADDING, boxes));
  }

  private void addSentence(Style style, String sentence, int padding) {
    lines.add(new Line(height(sentence, GRID) + padding, List.of(text(GRID, style, sentence))));
  }

  private void addGap(int height) {
    lines.add(new Line(height, List.of()));
  }

  private static int height(String text, int span) {
    return CellText.height(text, span * GRID_CHARACTERS);
  }

  private static Style wrapping(CellFormat format) {
    return format == CellFormat.TEXT ? Style.PROSE : Style.of(format);
  }

  private static Box text(int span, Style style, String text) {
    return new Box(span, style, cell -> cell.text(text));
  }

  private static Style style(Overview.Tone tone) {
    return switch (tone) {
      case GOOD -> Style.GOOD;
      case NEUTRAL -> Style.NEUTRAL;
      case BAD -> Style.BAD;
    };
  }
}
