package org.exdate.report.xlsx;

import java.util.EnumMap;
import org.apache.poi.ss.usermodel.BorderStyle;
import org.apache.poi.ss.usermodel.FillPatternType;
import org.apache.poi.ss.usermodel.HorizontalAlignment;
import org.apache.poi.ss.usermodel.VerticalAlignment;
import org.apache.poi.xssf.usermodel.XSSFCellStyle;
import org.apache.poi.xssf.usermodel.XSSFColor;
import org.apache.poi.xssf.usermodel.XSSFFont;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;

/** Puts every {@link Style} into a new workbook, each at its index. */
final class Styles {
  private static final int RULE = 0xDDE2E9;

  private Styles() {}

  static void addTo(XSSFWorkbook workbook) {
    var fonts = new EnumMap<Style.Face, XSSFFont>(Style.Face.class);
    for (Style style : Style.values()) {
      XSSFCellStyle made = workbook.createCellStyle();
      made.setFont(fonts.computeIfAbsent(style.face, face -> font(workbook, face)));
      made.setDataFormat(workbook.createDataFormat().getFormat(style.format));
      made.setAlignment(style.alignment);
      made.setVerticalAlignment(VerticalAlignment.CENTER);
      made.setWrapText(style.wraps);
      if (style.alignment != HorizontalAlignment.CENTER && !style.format.contains("_")) {
        // On the right, a filter's button needs the room.
        made.setIndention((short) (style.alignment == HorizontalAlignment.RIGHT ? 2 : 1));
      }
      if (style.fill != Style.Fill.NONE) {
        made.setFillForegroundColor(color(style.fill.rgb));
        made.setFillPattern(FillPatternType.SOLID_FOREGROUND);
      }
      if (style.ruled()) {
        made.setBorderBottom(BorderStyle.THIN);
        made.setBottomBorderColor(color(RULE));
      }
    }
  }

  static byte[] bytes(int rgb) {
    return new byte[] {(byte) (rgb >> 16), (byte) (rgb >> 8), (byte) rgb};
  }

  private static XSSFFont font(XSSFWorkbook workbook, Style.Face face) {
    XSSFFont font = workbook.createFont();
    font.setFontHeightInPoints((short) face.points);
    font.setBold(face.bold);
    font.setColor(color(face.rgb));
    return font;
  }

  private static XSSFColor color(int rgb) {
    return new XSSFColor(bytes(rgb));
  }
}
