package org.exdate.report.xlsx;

import java.util.regex.Pattern;

/** Text as a cell can hold it. */
final class CellText {
  static final int LINE_POINTS = 13;

  private static final int LIMIT = 32_767;
  private static final int MAX_LINES = 12;

  /** A column's width is counted in digits, which are wider than most letters. */
  private static final double CHARACTERS_PER_WIDTH = 1.15;

  private static final char REPLACEMENT = '\uFFFD';

  // "_x000D_" is how the file format spells a character by its number
  private static final Pattern LOOKS_ESCAPED = Pattern.compile("_(?=x\\p{XDigit}{4}_)");

  private CellText() {}

  /** Whether a text, as UTF-8 and not empty, can go into a cell's XML just as it is. */
  static boolean isPlain(byte[] text) {
    for (int i = 0; i < text.length; i++) {
      byte c = text[i];
      // Bytes beyond ASCII are negative, and half of a surrogate pair has become a question mark.
      if (c < ' '
          || c == '&'
          || c == '<'
          || c == '>'
          || c == '?'
          || (c == '_' && i + 1 < text.length && text[i + 1] == 'x')) {
        return false;
      }
    }
    return text.length <= LIMIT && text[0] != ' ' && text[text.length - 1] != ' ';
  }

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

  /** An estimate of the points that it needs, wrapped in a cell so many characters wide. */
  static int height(String text, double width) {
    int perLine = Math.max(1, (int) (width * CHARACTERS_PER_WIDTH) - 2);
    int lines = 0;
    int start = 0;
    while (start <= text.length() && lines < MAX_LINES) {
      int lineBreak = text.indexOf('\n', start);
      int end = lineBreak < 0 ? text.length() : lineBreak;
      lines += 1 + Math.max(0, end - start - 1) / perLine;
      start = end + 1;
    }
    return LINE_POINTS * Math.min(lines, MAX_LINES);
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
