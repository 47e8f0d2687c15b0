package org.exdate.ingest.feed.cell;

import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Tells a ticker from a company's name, and both from a contract in an unknown spelling. */
public final class Tickers {
  private static final int LONGEST = 40;
  private static final int LONGEST_NAME = 200;
  private static final String MONTH =
      "(?:JAN|FEB|MAR|MRT|APR|MAY|MEI|JUN|JUL|AUG|SEP|OCT|OKT|NOV|DEC)";

  // "BRK.B", "M&M", "0700.HK", "BRK B", "ABC PR A", "VOD LN EQUITY"
  private static final Pattern TICKER =
      Pattern.compile(
          "[./^$]?(?<word>[\\p{L}\\d][\\p{L}\\d./&_:+*'=^$-]*)(?: +(?:[\\p{L}./]{1,3}|PR[A-Z]{2}|PREF|EQUITY|INDEX|\\d(?=$))){0,3}");

  private static final Pattern LEGAL_FORM =
      Pattern.compile(
          " (?:INC|CO|LTD|PLC|LLC|LP|NV|N\\.V|SA|S\\.A|AG|ASA|SPA|OYJ|ETF|ADR|COM)\\.?(?: |$)");

  /** A short code keeps any digits that it has: "2B76", "3V64.DE". So does a FIGI. */
  private static final Pattern SHORT_CODE =
      Pattern.compile("[A-Z\\d]{1,7}(?:[.:][A-Z]{1,4})?|BBG[A-Z\\d]{9}");

  /** "QRS45C" is short too, but has a root, a strike and a right. "IS3C" is a ticker. */
  private static final Pattern STRIKE_AND_RIGHT = Pattern.compile("[A-Z]{2,}\\d{2,}[CP]E?");

  /** A class of asset. */
  private static final Pattern CONTRACT_CLASS =
      Pattern.compile("calls?|puts?|(?:equity|index)?options?|opt|futures?|fut");

  /** A ticker has one number at most; an expiry and a strike are two. */
  private static final Pattern TWO_NUMBERS = Pattern.compile("\\d\\D+\\d");

  /** A number beside a word for call or put, a month beside its year, or a future. */
  private static final Pattern TERMS =
      Pattern.compile(
          "\\d[ ._-]?(?:[CP]E?|CALLS?|PUTS?)(?![A-Z&])|(?<![A-Z&])(?:[CP]|CALLS?|PUTS?)[ ._-]?[$€]?\\d"
              + "|\\d{6}[A-Z]\\d{5}| \\d{6}[A-Z]|(?<![A-Z])(?:FUT|OPT)(?![A-Z])|\\d\\d[A-Z]{3}FUT$|^(?:CALL|PUT) .*\\d|\\d.* (?:CALL|PUT)$");

  private static final Pattern EXPIRY =
      Pattern.compile(
          "\\d[/-]\\d+[/-]\\d|(?<![A-Z])"
              + MONTH
              + "(?:UARY|RUARY|CH|IL|E|Y|UST|T|TEMBER|OBER|EMBER)?[ _-]?'?\\d\\d|[A-Z]"
              + MONTH
              + "\\d\\d");

  private static final Pattern MONTH_ALONE = Pattern.compile("(?<![A-Z])" + MONTH + "(?![A-Z])");

  /** Several words, or one without a digit. */
  private static final Pattern NAME = Pattern.compile("(?=.*\\p{L})(?:\\S+ .*|\\p{L}[^\\d]+)");

  private static final Pattern OPTION_WORDS =
      Pattern.compile(
          "\\b(?:CALL|PUT|FUT|OPT)\\b|\\d ?[CP]$|\\b[CP] ?\\d+[.,]\\d| [CP]-?\\d+$|\\d{6} ?[A-Z]");

  /** A bond's name has a date too. */
  private static final Pattern DEBT =
      Pattern.compile(
          "%|\\d \\d/\\d|\\d/\\d\\d/\\d+ CALL \\d\\d?/\\d\\d/|\\b(?:BILLS?|BONDS?|NOTES?|TREASURY|DUE|CD)\\b");

  /** These have an option's terms, but are held as shares are. */
  private static final Pattern WARRANT =
      Pattern.compile(
          "\\b(?:WARRANTS?|WTS?|RIGHTS|TURBO|SPRINTER|SPEEDER|OPTIONSSCHEIN|CERTIFICATE?|ZERTIFIKAT|ETF|UCITS|PFD|COVERED)\\b");

  private static final Pattern SUFFIX_OF_CONTRACT =
      Pattern.compile(" (?:[CP\\d]|PUT|FUT|OPT)(?: |$)");

  private Tickers() {}

  public static boolean isTicker(String text) {
    String symbol = text.toUpperCase(Locale.ROOT);
    if (symbol.length() > LONGEST) {
      return false;
    }
    Matcher parts = TICKER.matcher(symbol);
    if (!parts.matches()
        || LEGAL_FORM.matcher(symbol).find()
        || STRIKE_AND_RIGHT.matcher(symbol).matches()) {
      return false;
    }
    // "P911 GY" has no put in it.
    boolean plainSuffix = !SUFFIX_OF_CONTRACT.matcher(symbol).find();
    return SHORT_CODE.matcher(parts.group("word")).matches()
        ? plainSuffix || !hasTerms(symbol)
        : !TWO_NUMBERS.matcher(symbol).find() && !hasTerms(symbol);
  }

  /**
   * Whether the text names a company, a fund or a bond: it is no ticker, and hints at no contract.
   */
  public static boolean isName(String text) {
    String name = text.toUpperCase(Locale.ROOT);
    if (name.length() > LONGEST_NAME || !NAME.matcher(name).matches() || isTicker(name)) {
      return false;
    }
    // A letter beside a number is not enough: "C3.AI INC".
    boolean contract =
        hasExpiry(name)
            || OPTION_WORDS.matcher(name).find()
            || (TERMS.matcher(name).find() && MONTH_ALONE.matcher(name).find());
    return !contract || DEBT.matcher(name).find() || WARRANT.matcher(name).find();
  }

  /**
   * Whether a description has both the expiry and the right of a listed option, in any spelling.
   */
  public static boolean describesOption(String text) {
    String name = text.toUpperCase(Locale.ROOT);
    return name.length() <= LONGEST_NAME
        && (TERMS.matcher(name).find() || name.contains(" CALL ") || name.contains(" PUT "))
        && hasExpiry(name)
        && !WARRANT.matcher(name).find();
  }

  /** Whether a word such as "Option" or "FUT" is all that the text says. */
  public static boolean isContractClass(String text) {
    return CONTRACT_CLASS.matcher(NameNormalizer.key(text)).matches();
  }

  private static boolean hasTerms(String text) {
    return TERMS.matcher(text).find() || hasExpiry(text);
  }

  private static boolean hasExpiry(String text) {
    return EXPIRY.matcher(text).find() && !DEBT.matcher(text).find();
  }
}
