package org.exdate.ingest.feed.row;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.exdate.ingest.feed.cell.DateOrder;
import org.exdate.ingest.feed.cell.DateText;
import org.exdate.ingest.feed.cell.NameNormalizer;
import org.jspecify.annotations.Nullable;

/** The lines that people and programs put around a table's rows: titles, totals and footers. */
public final class NonDataLines {
  private static final int LONGEST = 1000;
  private static final String DATE =
      "(?<![\\w/.])(?:\\d{4}[-/.]\\d\\d?[-/.]\\d\\d?|\\d\\d?[-/.]\\d\\d?[-/.](?:\\d{4}|\\d\\d)|(?:19|20)\\d{6}"
          + "|\\d\\d?(?:st|nd|rd|th|\\.)?[- ]?[a-z]{3,9}\\.?,?[- ]?(?:\\d{4}|\\d\\d)"
          + "|[a-z]{3,9}\\.? \\d\\d?(?:st|nd|rd|th)?,? \\d{4})(?![\\d:])";
  private static final Pattern DATES = Pattern.compile("(?=(" + DATE + "))");

  // "Open positions as of 06:04 PM ET, "
  private static final Pattern STATES_DATE =
      Pattern.compile(
          "\\b(?:as[ _-]?(?:of|at)|cob|close of business|(?:business|position|statement|valuation)[ _]date)\\b");

  // "Printed on ", "Run date: "
  private static final Pattern OTHER_DATE =
      Pattern.compile(
          "\\b(?:generated|printed|exported|created|downloaded|produced|prepared|extracted|saved|updated|run|print|export"
              + "|expir\\w*|matur\\w*|since|from|next|previous|prior)\\b|\\b(?:account|acct|ref|id)\\W*(?:no|number)?\\W*$");

  private static final String ROWS = "(?:rows?|records?|positions?|lines?|items?|entries)";

  // "Record count: 3", "TRAILER 000003", "(3 rows affected)"
  private static final Pattern COUNT =
      Pattern.compile(
          "[\\W_]*(?:(?:trailer|trlr?|t|footer|eof|end(?: of (?:file|report))?)\\W+(?:(?:19|20)\\d\\d-?\\d\\d-?\\d\\d\\W+)?)?"
              + "(?:(?:total )?(?:(?:number|no\\.?|count) of )?(?:"
              + ROWS
              + "[ _]?(?:count)?|count)\\W+)?"
              + "(?<=[a-z]\\W{1,5})(\\d{1,12}|\\d{1,3}(?:,\\d{3}){1,3})\\W*"
              + "|\\W*(?:total\\W+)?(\\d{1,12}|\\d{1,3}(?:,\\d{3}){1,3}) "
              + ROWS
              + "(?: affected| selected| exported)?\\W*");

  private static final Pattern BARE_TOTAL =
      Pattern.compile(
          "\\W*(?:(?:grand|sub)[ -]?)?(?:totals?|totaal|totale|totaux|sum|summe|gesamt)\\W*");
  private static final Pattern ANY_TOTAL = Pattern.compile("\\b(?:sub-?)?totals?\\b");

  private static final Pattern FOOTER =
      Pattern.compile(
          "[-=_*+~| ]+|#.*|\\W*(?:end|eof|trailer|page \\d+(?: ?(?:of|/) ?\\d+)?|confidential|no (?:open )?"
              + ROWS
              + "(?: found)?)\\W*"
              + "|\\W*(?:end of|generated|printed|exported|created|(?:date )?downloaded|produced|prepared|report|run (?:date|on|at|by)"
              + "|(?:source|notes?|disclaimer):|copyright)(?: .*|: .*)",
          Pattern.DOTALL);

  // "03/02/2026", "2-Mar-26", "Lot 2"
  private static final Pattern LOT =
      Pattern.compile(
          "(?i)\\d{1,4}([-/.])(?:\\d\\d?|[a-z]{3})\\1\\d{1,4}|[a-z]{3} \\d\\d?, \\d{4}|(?:tax )?lot #?\\d+|various");

  private static final Pattern FILLER = Pattern.compile("-+|(?i)\\d+ " + ROWS);

  private static final Pattern PROSE = Pattern.compile("(?:[^\\d\\s]+\\s+){3,}\\D+");

  private NonDataLines() {}

  /** A date in a title, and whether the words before it say that it is the file's own. */
  public record Stated(String date, boolean surely) {}

  /** Leaves out dates of printing, of expiry and the like. */
  public static List<Stated> dates(String title) {
    String text = plain(title);
    var found = new ArrayList<Stated>();
    int from = 0;
    for (Matcher date = DATES.matcher(text); date.find(); ) {
      if (date.start() < from) {
        continue;
      }
      String before = text.substring(from, date.start());
      boolean valid =
          DateText.day(date.group(1), DateOrder.MDY) != null
              || DateText.day(date.group(1), DateOrder.DMY) != null;
      boolean surely = STATES_DATE.matcher(before).find();
      if (valid || (surely && date.group(1).matches("[\\d/.-]+"))) {
        if (surely || !OTHER_DATE.matcher(before).find()) {
          found.add(new Stated(date.group(1), surely));
        }
        from = date.end(1);
      }
    }
    return found;
  }

  public static @Nullable Long count(String line) {
    Matcher count = COUNT.matcher(plain(line));
    if (!count.matches()) {
      return null;
    }
    return Long.valueOf(requireNonNullElse(count.group(1), count.group(2)).replace(",", ""));
  }

  /** "Total" or "Grand total", which must sum the rows above, unlike "Total calls". */
  public static boolean isBareTotal(String cell) {
    return BARE_TOTAL.matcher(plain(cell)).matches();
  }

  public static boolean mentionsTotal(String cell) {
    return ANY_TOTAL.matcher(plain(cell)).find() || isBareTotal(cell);
  }

  /** A quick filter: false for a symbol that cannot be the label of a total, a count or a lot. */
  public static boolean mayBeLabel(String symbol) {
    String word = symbol.length() > 4 ? symbol.toLowerCase(Locale.ROOT) : "";
    return isNoSymbol(symbol)
        || isLotLabel(symbol)
        || word.contains("tota")
        || word.startsWith("trailer")
        || word.startsWith("record")
        || word.startsWith("row count");
  }

  /** What stands for the symbol in a lot: the day it was bought, or its number. */
  public static boolean isLotLabel(String cell) {
    return cell.length() > 4 && LOT.matcher(cell).matches();
  }

  /** Whether a symbol's cell is empty, or holds only what a total row puts there. */
  public static boolean isNoSymbol(String cell) {
    return cell.isEmpty()
        || (!Character.isLetter(cell.charAt(0)) && FILLER.matcher(cell).matches());
  }

  public static boolean isFooter(String line) {
    return FOOTER.matcher(plain(line)).matches();
  }

  /** A sentence without a number cannot be a position. */
  public static boolean isProse(String cell) {
    return PROSE.matcher(plain(cell)).matches();
  }

  private static String plain(String text) {
    return NameNormalizer.unaccented(text.substring(0, Math.min(text.length(), LONGEST)))
        .replace('_', ' ');
  }
}
