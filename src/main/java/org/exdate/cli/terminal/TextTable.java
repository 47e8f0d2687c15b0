package org.exdate.cli.terminal;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Columns lined up for a terminal. */
public final class TextTable {
  private static final Pattern CONTROL = Pattern.compile("\\p{Cc}");

  private final List<List<String>> rows = new ArrayList<>();

  public TextTable(String... headings) {
    add(headings);
  }

  /** Line ends and escape codes in users' text become spaces. */
  public static String plain(String text) {
    return CONTROL.matcher(text).replaceAll(" ");
  }

  public void add(String... cells) {
    rows.add(Stream.of(cells).map(TextTable::plain).toList());
  }

  public void print(PrintWriter out) {
    int[] widths =
        IntStream.range(0, rows.get(0).size())
            .map(column -> rows.stream().mapToInt(row -> row.get(column).length()).max().orElse(0))
            .toArray();
    for (List<String> row : rows) {
      var line = new StringBuilder();
      for (int column = 0; column < widths.length; column++) {
        line.append(row.get(column))
            .append(" ".repeat(widths[column] - row.get(column).length() + 2));
      }
      out.println(line.toString().stripTrailing());
    }
  }
}
