package org.exdate.ingest.notice.text;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;

/**
 * Undoes what PDF extraction, Markdown and mail programs do to a notice. Lines keep their place.
 */
final class TextRepair {
  private record Repair(Pattern damage, String replacement) {
    Repair(String damage, String replacement) {
      this(Pattern.compile(damage), replacement);
    }
  }

  private static final String LABEL_STARTS =
      "Option Symbol|Futures? Symbol|New (?:Symbol|Option|Futures|Multiplier|Deliverable|Strike)"
          + "|Adjusted (?:Option|Futures)|Ex-Date|Effective Date|Issue Date|Date:|Subject:|Contracts? Multiplier"
          + "|Contract Adjustment|Strike (?:Divisor|Price)|Deliverable Per|Per Contract|Old Strike|Number of"
          + "|Multiplier:|Settlement (?:Allocation|Price)|Underlying Security|Delayed Settlement"
          + "|Pricing|Disclaimer|Background|Note:|Acceleration of|Existing Expiration";

  private static final List<Repair> REPAIRS =
      List.of(
          new Repair("\u00E2\u20AC[\u201C\u201D]|[\\p{Pd}\u2212]", "-"),
          new Repair("[\u201C\u201D\u201E]", "\""),
          new Repair("[\u2018\u2019]", "'"),
          new Repair("\u00D7|\\\\times|\\\\cdot", " x "),
          new Repair("\\p{Cf}", ""),
          new Repair("&amp;|\\\\&", "&"),
          new Repair("(?i)</?(?:b|i|u|em|strong|span|sup|a)(?: [^<>]{0,300})?>", ""),
          new Repair(
              "(?i)</?(?:br|p|li|ol|ul|table|tbody|thead|tr|td|th|div)(?: [^<>]{0,300})?/?>|&nbsp;",
              " "),
          new Repair("!?\\[([^\\[\\]]{0,200})]\\([^()]{0,300}\\)", "$1"),
          new Repair("\\\\(?:text|math)[a-z]{0,4} ?\\{([^{}]{0,100})}", "$1"),
          new Repair("\\$\\$|\\\\(?:left|right|quad|[ ,;\\[\\]])", " "),
          new Repair("(?<=\\d) \\* (?=[\\d($])|(?<=[\\d)])\\*(?=[\\d$]|\\([\\d$])", " x "),
          new Repair("[\\\\*`]|__++|(?<!\\w)_|_(?!\\w)", ""),
          new Repair("[|\u2022\u25AA\u25CF\u00B7\\p{Co}\\p{Cc}\\p{Z}]|:?---++:?|===++", " "),
          new Repair("^(?: *+(?:>|#++(?= )|-(?= [^$]))){1,9}", ""),
          new Repair(
              "(?i)\\bPage \\d{1,3}(?: ?(?:of|/) ?\\d{1,3})?\\b|^ *+\\d{1,2} of \\d{1,2} *+$", " "),
          new Repair("^ *+(?:THE FOUNDATION(?: FOR SECURE)?|FOR SECURE|MARKETS\u00AE?) *+$", ""),
          new Repair("Business Sensitive|(?:OCC +)?THE FOUNDATION FOR SECURE MARKETS\u00AE?", " "),
          new Repair(
              "(?<=[\\w.)?%])(?=CUSIP|"
                  + (LABEL_STARTS + "|" + LABEL_STARTS.toUpperCase(Locale.ROOT)).replace(" ", " ?")
                  + ")(?<!UP|Up)",
              " "),
          new Repair("(?<=Shares|Cash)(?=\\d\\))|(?<=\\d)(?=(?:changes|remains|becomes) )", " "),
          new Repair(
              "(?=[A-Z])(?<=[Ss]hares|Rights|Warrants|Cash|Change|months|Pricing|Background|Disclaimer|Settlement|Adjustment"
                  + "|Expirations|PRICING|BACKGROUND|DISCLAIMER|\\d%)",
              " "),
          // "Option Symbol: ABCEffective March 4"
          new Repair("((?i:symbols?): [A-Z0-9/]{1,60})(?=[A-Z][a-z])", "$1 "),
          // "ABC changes to ABC12ABC changes to 2ABC1"
          new Repair(
              "((?:to|remains|becomes) \\d?[A-Z][A-Z0-9]{0,6}?)"
                  + "(?=(\\d?[A-Z]{1,6})(?:\\d[A-Z]?)? (?:changes to|remains|becomes) \\2)",
              "$1 "),
          // "ABC changes to XYZABC1 changes to XYZ1"
          new Repair("( to ([A-Z]{1,6}))(?=\\d?[A-Z]{1,6}\\d? changes to \\d?\\2)", "$1 "),
          // "ABC: 123456789XYZ: 987654321"
          new Repair("(: [0-9A-Z]{8}\\d)(?=[A-Z]{1,6}:)", "$1 "),
          // "ABC remains ABC03/05/19 - ABC changes to XYZ1"
          new Repair("(?<=[A-Z])(?=\\d\\d?/\\d\\d?/\\d{2,4} ?-)", " "),
          new Repair("  ++", " "));

  private static final Pattern MEMO_NUMBER = Pattern.compile("# ?\\d{4,6}\\b");

  private TextRepair() {}

  static List<String> lines(String raw) {
    var lines = new ArrayList<String>();
    Normalizer.normalize(raw, Normalizer.Form.NFKC)
        .lines()
        .forEach(line -> lines.add(repair(line)));
    dropRunningHeaders(lines);
    WrappedLabels.rejoin(lines);
    return lines;
  }

  private static String repair(String line) {
    if (line.isBlank()) {
      return "";
    }
    String repaired = line;
    for (Repair repair : REPAIRS) {
      repaired = repair.damage().matcher(repaired).replaceAll(repair.replacement());
    }
    return repaired.strip();
  }

  /** Later pages repeat the memo's number, at times with a page number or the lines under it. */
  private static void dropRunningHeaders(List<String> lines) {
    String number = null;
    int first = 0;
    int page = 1;
    for (int i = 0; i < lines.size(); i++) {
      String line = lines.get(i);
      if (number != null && line.equals(number)) {
        String pageNumber = Integer.toString(++page);
        for (int near = i - 1; near <= i + 1 && near < lines.size(); near++) {
          if (near == i || lines.get(near).equals(pageNumber)) {
            lines.set(near, "");
          }
        }
        for (int n = 1;
            i + n < lines.size() && first + n < i && lines.get(i + n).equals(lines.get(first + n));
            n++) {
          lines.set(i + n, "");
        }
        continue;
      }
      var own = MEMO_NUMBER.matcher(line);
      int kept = 0;
      if (own.lookingAt() && (number == null || own.end() == line.length())) {
        number = own.group();
        first = i;
        kept = own.end();
      }
      if (number != null) {
        lines.set(
            i, line.substring(0, kept) + line.substring(kept).replace(" " + number + " ", " "));
      }
    }
  }
}
