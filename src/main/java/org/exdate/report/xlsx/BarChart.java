package org.exdate.report.xlsx;

import java.util.List;
import java.util.function.Function;
import org.exdate.report.table.Column;
import org.exdate.report.table.Listing;
import org.exdate.report.table.Overview.Bar;
import org.exdate.report.table.Overview.Chart;
import org.exdate.report.table.Table;

/** A native chart of labelled bars, whose numbers are on a hidden sheet. */
final class BarChart {
  private static final int BLUE = 0x3B6EA8;
  private static final String DRAWING = Xml.SCHEMAS + "drawingml/2006/";
  private static final String NAMESPACES =
      "xmlns:a=\"" + DRAWING + "main\" xmlns:c=\"" + DRAWING + "chart\"";

  private BarChart() {}

  static Listing<Bar> numbers(Chart chart, int index) {
    return new Listing<>(
        sheetName(index),
        "",
        Table.of(Column.text("label", 30, Bar::label), Column.count("count", Bar::count)),
        chart.bars());
  }

  /** The part that puts each chart over its cells. */
  static String drawing(List<Range> places) {
    return "<xdr:wsDr xmlns:xdr=\"%sspreadsheetDrawing\" %s xmlns:r=\"%s\">%s</xdr:wsDr>"
        .formatted(
            DRAWING,
            NAMESPACES,
            Xml.RELATIONSHIPS,
            Xml.each(places.size(), i -> anchor(places.get(i), i)));
  }

  private static String anchor(Range place, int index) {
    return """
        <xdr:twoCellAnchor><xdr:from>%s</xdr:from><xdr:to>%s</xdr:to>
        <xdr:graphicFrame macro="">
        <xdr:nvGraphicFramePr><xdr:cNvPr id="%s" name="%s"/><xdr:cNvGraphicFramePr/></xdr:nvGraphicFramePr>
        <xdr:xfrm><a:off x="0" y="0"/><a:ext cx="0" cy="0"/></xdr:xfrm>
        <a:graphic><a:graphicData uri="%schart"><c:chart r:id="%s"/></a:graphicData></a:graphic>
        </xdr:graphicFrame><xdr:clientData/></xdr:twoCellAnchor>"""
        .formatted(
            corner(place.firstColumn(), place.firstRow()),
            corner(place.lastColumn() + 1, place.lastRow() + 1),
            index + 2,
            sheetName(index),
            DRAWING,
            Parts.linkId(index));
  }

  private static String corner(int column, int row) {
    return "<xdr:col>%s</xdr:col><xdr:colOff>0</xdr:colOff><xdr:row>%s</xdr:row><xdr:rowOff>0</xdr:rowOff>"
        .formatted(column, row);
  }

  static String xml(Chart chart, int index) {
    return """
        <c:chartSpace %s><c:roundedCorners val="0"/><c:chart>
        <c:title><c:tx><c:rich><a:bodyPr/><a:lstStyle/><a:p><a:r>
        <a:rPr lang="en-US" sz="1200" b="1">%s</a:rPr><a:t>%s</a:t>
        </a:r></a:p></c:rich></c:tx><c:overlay val="0"/></c:title>
        <c:plotArea><c:layout/>
        <c:barChart><c:barDir val="bar"/><c:grouping val="clustered"/><c:varyColors val="0"/>
        %s<c:gapWidth val="45"/><c:axId val="1"/><c:axId val="2"/></c:barChart>
        <c:catAx><c:axId val="1"/><c:scaling><c:orientation val="maxMin"/></c:scaling>
        <c:delete val="0"/><c:axPos val="l"/>
        <c:majorTickMark val="none"/><c:minorTickMark val="none"/><c:tickLblPos val="nextTo"/>
        <c:txPr><a:bodyPr/><a:p><a:pPr><a:defRPr sz="900"/></a:pPr></a:p></c:txPr>
        <c:crossAx val="2"/><c:crosses val="autoZero"/></c:catAx>
        <c:valAx><c:axId val="2"/><c:scaling><c:orientation val="minMax"/><c:min val="0"/></c:scaling>
        <c:delete val="1"/><c:axPos val="b"/>
        <c:crossAx val="1"/><c:crosses val="autoZero"/><c:crossBetween val="between"/></c:valAx>
        </c:plotArea><c:plotVisOnly val="0"/></c:chart>
        <c:spPr><a:ln><a:noFill/></a:ln></c:spPr></c:chartSpace>"""
        .formatted(
            NAMESPACES,
            fill(Style.Face.SECTION.rgb),
            Xml.escape(chart.title()),
            series(chart, index));
  }

  /** Excel shows every part of a bar's label that is not switched off. */
  private static String series(Chart chart, int index) {
    int last = chart.bars().size();
    return """
        <c:ser><c:idx val="0"/><c:order val="0"/><c:tx><c:v>%s</c:v></c:tx><c:spPr>%s</c:spPr>
        <c:dLbls><c:numFmt formatCode="#,##0" sourceLinked="0"/>
        <c:showLegendKey val="0"/><c:showVal val="1"/><c:showCatName val="0"/>
        <c:showSerName val="0"/><c:showPercent val="0"/><c:showBubbleSize val="0"/></c:dLbls>
        <c:cat><c:strRef><c:f>%s</c:f><c:strCache>%s</c:strCache></c:strRef></c:cat>
        <c:val><c:numRef><c:f>%s</c:f><c:numCache>%s</c:numCache></c:numRef></c:val></c:ser>"""
        .formatted(
            Xml.escape(chart.title()),
            fill(BLUE),
            new Range(1, last, 0, 0).on(sheetName(index)),
            points(chart.bars(), bar -> Xml.escape(bar.label())),
            new Range(1, last, 1, 1).on(sheetName(index)),
            points(chart.bars(), bar -> Long.toString(bar.count())));
  }

  private static String points(List<Bar> bars, Function<Bar, String> value) {
    return "<c:ptCount val=\""
        + bars.size()
        + "\"/>"
        + Xml.each(
            bars.size(),
            i -> "<c:pt idx=\"" + i + "\"><c:v>" + value.apply(bars.get(i)) + "</c:v></c:pt>");
  }

  private static String fill(int rgb) {
    return "<a:solidFill><a:srgbClr val=\"" + Xml.color(rgb) + "\"/></a:solidFill>";
  }

  private static String sheetName(int index) {
    return "Chart " + (index + 1);
  }
}
