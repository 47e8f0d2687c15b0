package org.exdate.report.xlsx;

import org.apache.poi.ss.usermodel.HorizontalAlignment;
import org.exdate.report.table.CellFormat;

/** Every way that a cell can appear. */
enum Style {
  TEXT(Face.BODY, Fill.NONE, "@", HorizontalAlignment.LEFT, false),
  PROSE(Face.BODY, Fill.NONE, "General", HorizontalAlignment.LEFT, true),
  FLAG(Face.STRONG, Fill.NONE, "@", HorizontalAlignment.LEFT, false),
  TYPED(Face.BODY, Fill.YELLOW, "@", HorizontalAlignment.LEFT, true),
  AMOUNTS(Face.BODY, Fill.NONE, "General", HorizontalAlignment.RIGHT, true),
  DATE(Face.BODY, Fill.NONE, "yyyy\\-mm\\-dd", HorizontalAlignment.LEFT, false),
  // "_W" leaves the width of a W. LibreOffice loses a right indent between like cells.
  WHOLE(Face.BODY, Fill.NONE, "#,##0_W_)", HorizontalAlignment.RIGHT, false),
  DECIMAL(Face.BODY, Fill.NONE, "#,##0.00######_W_)", HorizontalAlignment.RIGHT, false),
  HEADING(Face.HEADING, Fill.NAVY, "General", HorizontalAlignment.LEFT, true),
  NUMBER_HEADING(Face.HEADING, Fill.NAVY, "General", HorizontalAlignment.RIGHT, true),
  TYPED_HEADING(Face.STRONG, Fill.GOLD, "General", HorizontalAlignment.LEFT, true),
  REMARK(Face.QUIET, Fill.NONE, "General", HorizontalAlignment.LEFT, true),
  TITLE(Face.TITLE, Fill.NONE, "General", HorizontalAlignment.LEFT, false),
  SECTION(Face.SECTION, Fill.NONE, "General", HorizontalAlignment.LEFT, false),
  GOOD(Face.STRONG, Fill.GREEN, "General", HorizontalAlignment.LEFT, true),
  NEUTRAL(Face.BODY, Fill.GREY, "General", HorizontalAlignment.LEFT, true),
  BAD(Face.HEADING, Fill.RED, "General", HorizontalAlignment.LEFT, true),
  FIGURE(Face.TITLE, Fill.GREY, "#,##0", HorizontalAlignment.CENTER, false),
  PERCENT_FIGURE(Face.TITLE, Fill.GREY, "0.00%", HorizontalAlignment.CENTER, false),
  FIGURE_LABEL(Face.QUIET, Fill.GREY, "General", HorizontalAlignment.CENTER, false);

  enum Face {
    BODY(10, false, 0x1B2430),
    STRONG(10, true, 0x1F3A5F),
    QUIET(10, false, 0x566170),
    HEADING(10, true, 0xFFFFFF),
    SECTION(12, true, 0x1F3A5F),
    TITLE(20, true, 0x1F3A5F);

    final int points;
    final boolean bold;
    final int rgb;

    Face(int points, boolean bold, int rgb) {
      this.points = points;
      this.bold = bold;
      this.rgb = rgb;
    }
  }

  enum Fill {
    NONE(0xFFFFFF),
    NAVY(0x1F3A5F),
    GOLD(0xF5CF5B),
    YELLOW(0xFFF9E0),
    GREEN(0xDCF0E0),
    RED(0xB3261E),
    GREY(0xF0F3F7);

    final int rgb;

    Fill(int rgb) {
      this.rgb = rgb;
    }
  }

  final Face face;
  final Fill fill;
  final String format;
  final HorizontalAlignment alignment;
  final boolean wraps;

  Style(Face face, Fill fill, String format, HorizontalAlignment alignment, boolean wraps) {
    this.face = face;
    this.fill = fill;
    this.format = format;
    this.alignment = alignment;
    this.wraps = wraps;
  }

  static Style of(CellFormat cellFormat) {
    return switch (cellFormat) {
      case TEXT -> TEXT;
      case PROSE -> PROSE;
      case FLAG -> FLAG;
      case TYPED -> TYPED;
      case AMOUNTS -> AMOUNTS;
      case DATE -> DATE;
      case NUMBER -> WHOLE;
      case PRICE -> DECIMAL;
    };
  }

  static Style ofHeading(CellFormat cellFormat) {
    if (cellFormat == CellFormat.TYPED) {
      return TYPED_HEADING;
    }
    return cellFormat.standsRight() ? NUMBER_HEADING : HEADING;
  }

  /** Whether it is a table's cell, which has a line below it. */
  boolean ruled() {
    return compareTo(DECIMAL) <= 0;
  }

  /** The number by which a cell names it. The workbook's default style comes before them all. */
  @SuppressWarnings("EnumOrdinal")
  int index() {
    return ordinal() + 1;
  }
}
