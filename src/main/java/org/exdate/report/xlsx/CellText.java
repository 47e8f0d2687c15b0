package org.exdate.report.xlsx;

import java.util.regex.Pattern;

/** Text as a cell can hold it. */
final class CellText {
  static final int LIMIT = 32_767;

  private static final char REPLACEMENT = '\uFFFD';

  // "_x000D_" is how the file format spells a character by its number
  private static final Pattern LOOKS_ESCAPED = Pattern.compile("_(?=x\\p{XDigit}{4}_)");

  private CellText() {}

  /** Cuts it to a cell's limit, and replaces the characters that XML forbids. */
  static String fit(String text) {
    String cut = text.length() > LIMIT ? text.substring(0, LIMIT - 1) + "…" : text;
    for (int i = 0; i < cut.length(); i++) {
      char c = cut.charAt(i);
      if (c < ' ' || c >= Character.MIN_SURROGATE) {
        cut = withoutForbidden(cut);
        break;
      }
    }
    return cut.contains("_x") ? LOOKS_ESCAPED.matcher(cut).replaceAll("_x005F_") : cut;
  }

  private static String withoutForbidden(String text) {
    var clean = new StringBuilder(text.length());
    text.replace("\r\n", "\n")
        .replace('\r', '\n')
        .codePoints()
        .forEach(c -> clean.appendCodePoint(allowed(c) ? c : REPLACEMENT));
    return clean.toString();
  }

  private static boolean allowed(int c) {
    return c == '\n'
        || c == '\t'
        || (c >= ' ' && c < Character.MIN_SURROGATE)
        || (c > Character.MAX_SURROGATE && c != 0xFFFE && c != 0xFFFF);
  }
}
