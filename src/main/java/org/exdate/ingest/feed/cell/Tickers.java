package org.exdate.ingest.feed.cell;

import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Tells a ticker from a company's name, and both from a contract in an unknown spelling. */
public final class Tickers {
  private static final int LONGEST = 40;
  private static final String MONTH =
      "(?:JAN|FEB|MAR|MRT|APR|MAY|MEI|JUN|JUL|AUG|SEP|OCT|OKT|NOV|DEC)";

  // "BRK.B", "M&M", "0700.HK", "BRK B", "ABC PR A", "VOD LN EQUITY"
  private static final Pattern TICKER =
      Pattern.compile(
          "[./^$]?(?<word>[\\p{L}\\d][\\p{L}\\d./&_:+*'=^$-]*)(?: +(?:[\\p{L}./]{1,3}|PR[A-Z]{2}|PREF|EQUITY|INDEX|\\d(?=$))){0,3}");

  private static final Pattern LEGAL_FORM =
      Pattern.compile(
          " (?:INC|CO|LTD|PLC|LLC|LP|NV|N\\.V|SA|S\\.A|AG|ASA|SPA|OYJ|ETF|ADR|COM)\\.?(?: |$)");

  /** A short code keeps any digits that it has: "2B76", "3V64.DE". */
  private static final Pattern SHORT_CODE = Pattern.compile("[A-Z\\d]{1,7}(?:[.:][A-Z]{1,4})?");

  /** A ticker has one number at most; an expiry and a strike are two. */
  private static final Pattern TWO_NUMBERS = Pattern.compile("\\d\\D+\\d");

  /** A number beside a word for call or put, a month beside its year, or a future. */
  private static final Pattern TERMS =
      Pattern.compile(
          "\\d[ ._-]?(?:[CP]E?|CALLS?|PUTS?)(?![A-Z&])|(?<![A-Z&])(?:[CP]|CALLS?|PUTS?)[ ._-]?[$€]?\\d"
              + "|\\d{6}[A-Z]\\d{5}| \\d{6}[A-Z]|(?<![A-Z])(?:FUT|OPT)(?![A-Z])|^(?:CALL|PUT) .*\\d|\\d.* (?:CALL|PUT)$");

  private static final Pattern EXPIRY =
      Pattern.compile(
          "\\d[/-]\\d+[/-]\\d|(?<![A-Z])"
              + MONTH
              + "[A-Z]{0,6}[ _-]?'?\\d\\d|[A-Z]"
              + MONTH
              + "\\d\\d");

  /** A bond's name has a date too. */
  private static final Pattern DEBT =
      Pattern.compile("%|\\d \\d/\\d|\\b(?:BILLS?|BONDS?|NOTES?|TREASURY|DUE|CD)\\b");

  private Tickers() {}

  public static boolean isTicker(String text) {
    String symbol = text.toUpperCase(Locale.ROOT);
    if (symbol.length() > LONGEST) {
      return false;
    }
    Matcher parts = TICKER.matcher(symbol);
    return SHORT_CODE.matcher(symbol).matches()
        || (parts.matches()
            && !LEGAL_FORM.matcher(symbol).find()
            && (SHORT_CODE.matcher(parts.group("word")).matches()
                || !TWO_NUMBERS.matcher(symbol).find())
            && !hasTerms(symbol));
  }

  /**
   * Whether the text names a company, a fund or a bond: it is no ticker, and hints at no contract.
   */
  public static boolean isName(String text) {
    String name = text.toUpperCase(Locale.ROOT);
    return name.indexOf(' ') > 0 && !isTicker(name) && !hasTerms(name);
  }

  private static boolean hasTerms(String text) {
    return TERMS.matcher(text).find()
        || (EXPIRY.matcher(text).find() && !DEBT.matcher(text).find());
  }
}
