package org.exdate.ingest.notice.memo;

import java.util.regex.Pattern;
import org.exdate.ingest.notice.text.Dates;
import org.exdate.ingest.notice.text.Figures;

/** What the values beside a memo's labels look like. */
final class ValuePatterns {
  static final String NUMBER = Figures.NUMBER;
  static final String ASIDE = "(?:\\.? ?\\((?!New\\)|NEW\\))[^()]{1,250}\\))?\\.?";
  private static final String UNCHANGED =
      "(?i:no changes?|unchanged|none|not adjusted|no adjustment)";

  // "March 4, 2019", "Effective at the opening on March 4, 2019"
  static final Pattern FIRM_DATE =
      Pattern.compile(
          "(?i:effective )?(?i:(?:at |before |prior to |from |with |as of )?(?:the )?(?:market )?open(?:ing|s)?(?: of (?:business|trading|the markets?))?,? )?(?i:on )?"
              + Dates.WEEKDAY
              + Dates.DATE
              + "(?! ?\\(?(?:\\?|(?i:anticipated|expected|tentative)))\\.?");

  // "???", "Effective the business day after the merger closes"
  static final Pattern OPEN_DATE =
      Pattern.compile(
          "(?:"
              + Dates.DATE
              + " ?)?\\(?(?:\\?{1,5}|TB[AD]|(?i:to be (?:determined|announced)|unknown|pending|anticipated|expected|tentative"
              + "|(?:[a-z]{1,12},? ){0,12}?(?:after|following|upon|once|when) ))");

  static final Pattern DOUBTED = Pattern.compile("(?i)\\?|anticipated|expected|tentative");
  static final Pattern DATE = Pattern.compile(FIRM_DATE + "|" + OPEN_DATE);

  // "100 (e.g., a premium of 1.50 yields $150)"
  static final Pattern MULTIPLIER =
      Pattern.compile(
          "(?:(?i:remains) |"
              + Symbols.ROOTS
              + " ?[:-] ?)?\\$?(?!\\d{6}|\\d{3,5}[A-Z]+\\d)("
              + NUMBER
              + ")(?![)%]|[A-Z]\\d)"
              + ASIDE
              + "|"
              + UNCHANGED
              + ASIDE);
  static final Pattern EXPLAINED_MULTIPLIER =
      Pattern.compile("(" + NUMBER + ")(?= ?\\((?:e\\.g|i\\.e))" + ASIDE);

  static final Pattern NO_CHANGE = Pattern.compile(UNCHANGED);

  static final Pattern LIMIT = Pattern.compile(UNCHANGED + "|" + NUMBER + " (?i:contracts)");

  /**
   * Group 1 is a bare factor; groups 2 and 3 are the verb and the figure of a sentence; group 4 is
   * a factor in words.
   */
  // "3.00", "No Change", "Doubled", "Strike prices will be reduced by 0.18."
  static final Pattern CHANGE =
      Pattern.compile(
          "(?:("
              + NUMBER
              + ")(?![)%]|[A-Z]\\d| ?-?for \\d)|"
              + UNCHANGED
              + "|(?:(?!(?i:not|no|never)\\b)(?:"
              + Dates.DATE
              + "|[A-Za-z][\\w'/-]{0,15}),? \\(?){0,18}?(?:"
              + "(?i:(reduced|decreased|lowered|divided|dividing|multiplied|multiplying|adjusted(?= by a divisor)|increased(?= by a factor))"
              + "(?: [a-z]{1,10}){0,4}? by(?: a (?:factor|divisor) of| the [a-z ]{1,30}? of)?) (?:CAD |USD )?"
              + Figures.DOLLAR
              + "?("
              + Figures.COUNT
              + ")(?! ?%| ?(?i:cents|percent))(?:,? (?:and )?rounded to the nearest (?:penny|cent))?"
              + "|(?i:((?:doubl|tripl|quadrupl|quintupl)ed?|halved|(?:reduced|divided|cut) (?:by|in|to) (?:one[ -])?half|half(?! of)|reduced by 50(?= ?%))\\b)(?: ?%)?"
              + "|(?i:(?:remains?|are|stays?) (?:unchanged|the same)|not (?:change|be adjusted))))"
              + ASIDE);

  // "ABC.A changes to XYZ.A"
  static final Pattern RENAMING =
      Pattern.compile(
          "("
              + Securities.TICKER
              + ") (?i:(?:will )?(?:changes? to|becomes?|remains?)) ("
              + Securities.TICKER
              + ")(?![a-z])");

  private ValuePatterns() {}
}
