package org.exdate.ingest.notice.memo;

import java.util.regex.Pattern;
import org.exdate.ingest.notice.text.Figures;

/**
 * The ways in which a memo names shares and says how many. In the patterns for an amount, group 1
 * marks it as approximate, group 2 is the figure, and the groups after it name the shares.
 */
public final class Securities {
  // "ABC", "ABC.B", "ABC WS"
  public static final String TICKER =
      "[A-Z][A-Z0-9]{0,6}(?:[./-][A-Z]{1,3}| (?:WS|WI|RT|PR[A-Z]?|U)\\b){0,2}";

  static final Pattern ANY_TICKER =
      Pattern.compile(
          "(?<![\\w.])(?<!Class |Series )(?!AD[RS]s?\\b|NEW\\b)" + TICKER + "(?![a-z])");

  private static final String NUMBER = Figures.NUMBER;

  static final String ABOUT = "((?i:approximately|approx\\.|about|an estimated) )?";

  static final String KIND =
      "\\b(?i:shares?|stock|units?|warrants?|rights?|AD[RS]s?|receipts?|notes?|ET[FN]s?|interests?|CVRs?)\\b";

  private static final String NAME =
      "(?!\\((?:e\\.g|i\\.e))(?:(?! \\d\\) |\\$\\d|=|(?i:in lieu|pricing|delayed settlement)| Shares (?:and |plus )?\\d"
          + "| (?:and|plus) \\d[\\d,.]{0,12} | \\d[\\d,.]{0,12} (?:common |ordinary )?(?:share|unit|warrant|right)).){0,140}?";

  private static final String NAMED =
      "\\((?!(?:NEW|AD[RS]|CVR|TBD)\\))(?:(?:NYSE|NASDAQ|Nasdaq): ?)?(?:\"?("
          + TICKER
          + ")\"?|\"([A-Za-z][\\w .-]{1,30})\"|([A-Z][a-z]{1,12}Co))\\)(?! options?\\b)";

  // "Approximately 93 (New) Xyz Corporation (XYZ) Common Shares"
  static final Pattern SHARES =
      Pattern.compile(
          ABOUT
              + "("
              + NUMBER
              + ") "
              + NAME
              + NAMED
              + ",? ?(?:(?:[A-Za-z][\\w.,-]{0,15}|\\((?i:new)\\)|[\\d.]{1,6}%) ){0,7}?"
              + KIND);

  // "25 Xyz Corporation Warrants (XYZW)"
  static final Pattern SHARES_TICKER_LAST =
      Pattern.compile(ABOUT + "(" + NUMBER + ") " + NAME + NAMED);

  // "100 XYZ Common Shares"
  static final Pattern SHARES_BY_TICKER =
      Pattern.compile(
          ABOUT
              + "("
              + NUMBER
              + ") (?:\\((?i:new)\\) )?("
              + TICKER
              + ") (?:(?i:common|ordinary|class [A-Z]|american|depositary) ){0,4}"
              + KIND
              + "(?![^\\d=$:;]{0,50}\\([A-Z\"])");

  // "100 shares of XYZ"
  static final Pattern SHARES_OF_TICKER =
      Pattern.compile(
          ABOUT
              + "("
              + NUMBER
              + ") (?i:(?:common |ordinary |trust )?(?:shares|units) of) ((?>"
              + TICKER
              + "))(?![a-z]| (?!Note|Pricing|Delayed|Background|Disclaimer|(?:The|All|For|Pursuant|Please) )[A-Z][a-z])");

  // "100 (New) Xyz Corporation Common Shares". A class stays in the name, as it has its own ticker.
  static final Pattern SHARES_BY_NAME =
      Pattern.compile(
          ABOUT
              + "("
              + NUMBER
              + ") (?:\\((?i:new)\\) )?([^()$=]{3,100}?) (?i:(?:common |ordinary |american depositary )?shares)\\b");

  // "100 common shares of Xyz Corp."
  static final Pattern SHARES_OF_NAME =
      Pattern.compile(
          ABOUT
              + "("
              + NUMBER
              + ") (?i:(?:new )?(?:common |ordinary |trust )?(?:shares|units) of) "
              + "([A-Z][\\w&'-]{0,30}(?: [A-Z][\\w&'-]{0,30}){0,6})\\.?(?=$|[,;]| and | plus )");

  // Group 4 is what comes off the cash.
  // "Cash in lieu of approximately 0.25 fractional XYZ shares"
  static final Pattern FRACTION =
      Pattern.compile(
          "(?i:cash[ -]in[ -]lieu(?:,? \\(?if any\\)?,?)? (?:of|for) (?:an? |any |the )?)"
              + ABOUT
              + "(?:(?i:fractional) )?("
              + NUMBER
              + ")?((?:(?!\\d\\) |\\$).){0,100}?"
              + KIND
              + "(?: of (?:[^\\d$()]{1,60}\\("
              + TICKER
              + "\\)|"
              + TICKER
              + "(?![a-z])))?)"
              + "(?:,? \\(?((?i:less|minus|net of) (?:[A-Za-z ]|\\$"
              + NUMBER
              + "){0,60}?(?i:fees?|tax(?:es)?|withholdings?)\\b(?: of (?:up to )?\\$"
              + NUMBER
              + ")?(?: per [A-Za-z]{1,10})?)\\)?)?");

  private Securities() {}

  /** Finds a symbol as a whole word, and not as the letter of a share class. */
  public static Pattern mention(String symbol) {
    return Pattern.compile(
        "(?<![\\w.])(?<!Class |Series )" + Pattern.quote(symbol) + "(?!\\w|[./][A-Z]\\b)");
  }
}
