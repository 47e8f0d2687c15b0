package org.exdate.ingest.notice.text;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Where a label wraps in its cell, text that is taken line by line has the value between the
 * label's two halves: "Contract 1" over "Multiplier:". This moves the second half up.
 */
final class WrappedLabels {
  private record Halves(Pattern first, Pattern second) {
    Halves(String first, String second) {
      this(
          Pattern.compile("(?=[A-Z])(?i:" + first + ")(?= |$)"),
          Pattern.compile("(?=[A-Zp])(?i:" + second + ")"));
    }
  }

  private static final int MAX_LINES_BETWEEN = 4;
  private static final List<Halves> LABELS =
      List.of(
          new Halves("(?:new )?deliverables?", "per contract(?::|\\b)"),
          new Halves("(?:new )?deliverables? per", "contract:"),
          new Halves("contracts?|new", "multiplier:"),
          new Halves("number of", "contracts:"),
          new Halves("settlement", "(?:allocation|prices?):"),
          new Halves("strike", "(?:divisor|prices?):"),
          new Halves("underlying", "security:"),
          new Halves("options?|futures?", "symbols?:"),
          new Halves("effective", "date:"));
  private static final Pattern VALUE =
      Pattern.compile(
          " ?(?:"
              + Dates.DATE
              + "$|[$\\d]|No Change|Unchanged|Approximately |Strike prices |[A-Z][A-Z0-9.]{0,7}(?:: \\d| changes| remains))");

  private WrappedLabels() {}

  static void rejoin(List<String> lines) {
    for (int i = 0; i < lines.size(); i++) {
      for (Halves label : LABELS) {
        Matcher first = label.first().matcher(lines.get(i));
        if (first.lookingAt()) {
          rejoin(lines, i, first.end(), label.second());
        }
      }
    }
  }

  private static void rejoin(List<String> lines, int at, int split, Pattern secondHalf) {
    String line = lines.get(at);
    String value = line.substring(split);
    for (int i = at + 1; i < Math.min(lines.size(), at + MAX_LINES_BETWEEN + 2); i++) {
      Matcher second = secondHalf.matcher(lines.get(i));
      if (second.lookingAt()) {
        if (VALUE.matcher(value).lookingAt()) {
          lines.set(at, line.substring(0, split) + " " + second.group() + line.substring(split));
          lines.set(i, lines.get(i).substring(second.end()).strip());
        }
        return;
      }
      if (lines.get(i).contains(":")) {
        return;
      }
      value = value.isEmpty() ? lines.get(i) : value;
    }
  }
}
