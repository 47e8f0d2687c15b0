package org.exdate.report.xlsx;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.exdate.report.xlsx.Style.Face;
import org.exdate.report.xlsx.Style.Fill;

/** The part that holds every {@link Style}, each at its index. */
final class Styles {
  private static final int RULE = 0xDDE2E9;
  private static final List<Style> STYLES = List.of(Style.values());
  private static final List<Face> FACES = List.of(Face.values());
  private static final List<Fill> FILLS = List.of(Fill.values());

  /** The formats that every spreadsheet knows by number, and that a workbook does not define. */
  private static final Map<String, Integer> BUILT_IN =
      Map.of("General", 0, "#,##0", 3, "0.00%", 10, "@", 49);

  private static final int FIRST_OWN_FORMAT = 164;
  private static final List<String> OWN_FORMATS =
      STYLES.stream()
          .map(style -> style.format)
          .filter(format -> !BUILT_IN.containsKey(format))
          .distinct()
          .toList();

  private Styles() {}

  /** The first font, the first two fills and the first style are a spreadsheet's defaults. */
  static String xml() {
    String font = "<font><sz val=\"11\"/><name val=\"Calibri\"/></font>";
    String pattern = "<fill><patternFill patternType=\"%s\"/></fill>";
    String border = "<border><left/><right/><top/>%s<diagonal/></border>";
    String rule = "<bottom style=\"thin\"><color rgb=\"FF" + Xml.color(RULE) + "\"/></bottom>";
    String plain = "<xf numFmtId=\"0\" fontId=\"0\" fillId=\"0\" borderId=\"0\"/>";
    return ("<styleSheet " + Xml.SPREADSHEET + ">")
        + Xml.counted("numFmts", OWN_FORMATS.stream().map(Styles::format))
        + Xml.counted("fonts", Stream.concat(Stream.of(font), FACES.stream().map(Styles::font)))
        + Xml.counted(
            "fills",
            Stream.concat(
                Stream.of("none", "gray125").map(pattern::formatted),
                FILLS.stream().map(Styles::fill)))
        + Xml.counted("borders", Stream.of("<bottom/>", rule).map(border::formatted))
        + Xml.counted("cellStyleXfs", Stream.of(plain))
        + Xml.counted(
            "cellXfs", Stream.concat(Stream.of(plain), STYLES.stream().map(Styles::style)))
        + "</styleSheet>";
  }

  private static String format(String code) {
    return "<numFmt numFmtId=\"" + formatId(code) + "\" formatCode=\"" + code + "\"/>";
  }

  private static int formatId(String code) {
    return BUILT_IN.getOrDefault(code, FIRST_OWN_FORMAT + OWN_FORMATS.indexOf(code));
  }

  private static String font(Face face) {
    return "<font>%s<sz val=\"%s\"/><color rgb=\"FF%s\"/><name val=\"Calibri\"/></font>"
        .formatted(face.bold ? "<b/>" : "", face.points, Xml.color(face.rgb));
  }

  private static String fill(Fill fill) {
    return "<fill><patternFill patternType=\"solid\"><fgColor rgb=\"FF%s\"/></patternFill></fill>"
        .formatted(Xml.color(fill.rgb));
  }

  private static String style(Style style) {
    return """
        <xf numFmtId="%s" fontId="%s" fillId="%s" borderId="%s" xfId="0" applyNumberFormat="1"
         applyFont="1" applyFill="1" applyBorder="1" applyAlignment="1">
        <alignment horizontal="%s" vertical="center" wrapText="%s" indent="%s"/></xf>"""
        .formatted(
            formatId(style.format),
            1 + FACES.indexOf(style.face),
            style.fill == Fill.NONE ? 0 : 2 + FILLS.indexOf(style.fill),
            style.ruled() ? 1 : 0,
            style.alignment.name().toLowerCase(Locale.ROOT),
            style.wraps ? 1 : 0,
            style.alignment.indent);
  }
}
