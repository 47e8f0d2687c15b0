package org.exdate.report.xlsx;

import java.math.BigDecimal;
import org.apache.poi.xddf.usermodel.XDDFColor;
import org.apache.poi.xddf.usermodel.XDDFSolidFillProperties;
import org.apache.poi.xddf.usermodel.chart.AxisCrossBetween;
import org.apache.poi.xddf.usermodel.chart.AxisOrientation;
import org.apache.poi.xddf.usermodel.chart.AxisPosition;
import org.apache.poi.xddf.usermodel.chart.AxisTickMark;
import org.apache.poi.xddf.usermodel.chart.BarDirection;
import org.apache.poi.xddf.usermodel.chart.ChartTypes;
import org.apache.poi.xddf.usermodel.chart.XDDFBarChartData;
import org.apache.poi.xddf.usermodel.chart.XDDFCategoryAxis;
import org.apache.poi.xddf.usermodel.chart.XDDFChartData;
import org.apache.poi.xddf.usermodel.chart.XDDFDataSourcesFactory;
import org.apache.poi.xddf.usermodel.chart.XDDFValueAxis;
import org.apache.poi.xssf.usermodel.XSSFChart;
import org.apache.poi.xssf.usermodel.XSSFClientAnchor;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.exdate.report.table.Listing;
import org.exdate.report.table.Overview.Bar;
import org.exdate.report.table.Overview.Chart;
import org.exdate.report.table.ReportColumn;
import org.exdate.report.table.ReportTable;
import org.openxmlformats.schemas.drawingml.x2006.chart.CTDLbls;

/** A native chart of labelled bars, whose numbers are on a hidden sheet. */
final class BarChart {
  private static final int BLUE = 0x3B6EA8;
  private static final int GAP_PERCENT = 45;
  private static final double TITLE_POINTS = 12;
  private static final double LABEL_POINTS = 9;

  private BarChart() {}

  static Listing<Bar> numbers(Chart chart, int index) {
    return new Listing<>(
        sheetName(index),
        "",
        ReportTable.of(
            ReportColumn.text("label", 30, Bar::label), ReportColumn.number("count", Bar::value)),
        chart.bars());
  }

  static void draw(XSSFSheet sheet, XSSFClientAnchor place, Chart chart, int index) {
    XSSFChart drawn = sheet.createDrawingPatriarch().createChart(place);
    drawn.getCTChartSpace().addNewRoundedCorners().setVal(false);
    drawn.setTitleText(chart.title());
    drawn.setTitleOverlay(false);
    drawn
        .getTitle()
        .getBody()
        .getParagraph(0)
        .getTextRuns()
        .forEach(
            run -> {
              run.setFontSize(TITLE_POINTS);
              run.setBold(true);
              run.setFontColor(XDDFColor.from(Styles.bytes(Style.Face.SECTION.rgb)));
            });
    var bars =
        (XDDFBarChartData)
            drawn.createData(
                ChartTypes.BAR,
                labelAxis(drawn, chart.overTime()),
                countAxis(drawn, chart.overTime()));
    bars.setBarDirection(chart.overTime() ? BarDirection.COL : BarDirection.BAR);
    bars.setVaryColors(false);
    bars.setGapWidth(GAP_PERCENT);
    XDDFChartData.Series series =
        bars.addSeries(
            XDDFDataSourcesFactory.fromArray(
                chart.bars().stream().map(Bar::label).toArray(String[]::new),
                range(chart, index, 'A')),
            XDDFDataSourcesFactory.fromArray(
                chart.bars().stream().map(Bar::value).toArray(BigDecimal[]::new),
                range(chart, index, 'B')));
    series.setFillProperties(new XDDFSolidFillProperties(XDDFColor.from(Styles.bytes(BLUE))));
    series.setTitle(chart.title());
    series.plot();
    showCounts(
        drawn.getCTChart().getPlotArea().getBarChartArray(0).getSerArray(0).addNewDLbls(), chart);
  }

  private static XDDFCategoryAxis labelAxis(XSSFChart chart, boolean upright) {
    XDDFCategoryAxis axis =
        chart.createCategoryAxis(upright ? AxisPosition.BOTTOM : AxisPosition.LEFT);
    axis.setOrientation(upright ? AxisOrientation.MIN_MAX : AxisOrientation.MAX_MIN);
    axis.setMajorTickMark(AxisTickMark.NONE);
    axis.getOrAddTextProperties().setFontSize(LABEL_POINTS);
    return axis;
  }

  private static XDDFValueAxis countAxis(XSSFChart chart, boolean upright) {
    XDDFValueAxis axis = chart.createValueAxis(upright ? AxisPosition.LEFT : AxisPosition.BOTTOM);
    axis.setCrossBetween(AxisCrossBetween.BETWEEN);
    axis.setMinimum(0);
    axis.setVisible(false);
    return axis;
  }

  /** Excel shows every part of a label that is not switched off. */
  private static void showCounts(CTDLbls labels, Chart chart) {
    boolean whole = chart.bars().stream().allMatch(bar -> bar.value().scale() <= 0);
    labels.addNewNumFmt().setFormatCode(whole ? "#,##0" : "#,##0.0");
    labels.getNumFmt().setSourceLinked(false);
    labels.addNewShowLegendKey().setVal(false);
    labels.addNewShowVal().setVal(true);
    labels.addNewShowCatName().setVal(false);
    labels.addNewShowSerName().setVal(false);
    labels.addNewShowPercent().setVal(false);
    labels.addNewShowBubbleSize().setVal(false);
  }

  private static String sheetName(int index) {
    return "Chart " + (index + 1);
  }

  private static String range(Chart chart, int index, char column) {
    return "'"
        + sheetName(index)
        + "'!$"
        + column
        + "$2:$"
        + column
        + "$"
        + (chart.bars().size() + 1);
  }
}
