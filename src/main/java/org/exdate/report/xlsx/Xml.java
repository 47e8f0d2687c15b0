package org.exdate.report.xlsx;

import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Stream;

/** Small pieces of a workbook's markup. */
final class Xml {
  static final String DECLARATION =
      "<?xml version=\"1.0\" encoding=\"UTF-8\" standalone=\"yes\"?>\n";
  static final String SCHEMAS = "http://schemas.openxmlformats.org/";
  static final String RELATIONSHIPS = SCHEMAS + "officeDocument/2006/relationships";

  /** The namespaces of the workbook, its sheets and its styles. */
  static final String SPREADSHEET =
      "xmlns=\"" + SCHEMAS + "spreadsheetml/2006/main\" xmlns:r=\"" + RELATIONSHIPS + "\"";

  static final String FIT_TO_PAGE = "<sheetPr><pageSetUpPr fitToPage=\"1\"/></sheetPr>";
  static final String MARGINS =
      "<pageMargins left=\"0.4\" right=\"0.4\" top=\"0.4\" bottom=\"0.75\" header=\"0.3\" footer=\"0.3\"/>";

  private Xml() {}

  /** For an element's content or an attribute's value. */
  static String escape(String text) {
    return text.replace("&", "&amp;")
        .replace("<", "&lt;")
        .replace(">", "&gt;")
        .replace("\"", "&quot;");
  }

  /** The markup of so many items, counted from 0. */
  static String each(int count, IntFunction<String> item) {
    var all = new StringBuilder();
    for (int i = 0; i < count; i++) {
      all.append(item.apply(i));
    }
    return all.toString();
  }

  /** An element around a list, which says how long that is. An empty one is not allowed. */
  static String counted(String element, Stream<String> items) {
    List<String> all = items.toList();
    return all.isEmpty()
        ? ""
        : "<%1$s count=\"%2$s\">%3$s</%1$s>".formatted(element, all.size(), String.join("", all));
  }

  static String color(int rgb) {
    return Integer.toHexString(0x1000000 | rgb).substring(1);
  }

  /** Spares an account such as 00456 the warning that it looks like a number. */
  static String digitsMayBeText(Range cells) {
    return "<ignoredErrors><ignoredError sqref=\""
        + cells
        + "\" numberStoredAsText=\"1\"/></ignoredErrors>";
  }
}
