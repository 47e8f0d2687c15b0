package org.exdate.ingest.feed.cell;

import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * The lines among holdings that state money: a balance, a sweep fund, a core account, a deposit.
 */
public final class CashLines {
  private static final int LONGEST = 200;
  private static final List<String> CURRENCIES =
      List.of("usd", "eur", "gbp", "chf", "cad", "aud", "jpy", "hkd", "sek", "nok", "dkk", "inr");
  private static final String CURRENCY = "(?:" + String.join("|", CURRENCIES) + ")";

  /** Tickers that brokers use for cash, though a listed share or fund may have them too. */
  private static final List<String> CASH_WORDS =
      List.of("cash", "sweep", "core", "fdic", "mmda", "deposit", "dollar", "euro", "**");

  /** A whole label. "Cash America Inc" and "US Cash Cows ETF" are none. */
  private static final Pattern LABEL =
      Pattern.compile(
          "(?:(?:total|net|free|settled|available|margin|brokerage|futures|fx|ftx|and|in|us|u s|%s) )*"
                  .formatted(CURRENCY)
              + "(?:cash|dollars?|euros?|currency|balance|money market|pending activity|liquidites|especes|barmittel)"
              + "(?: (?:and|cash|balances?|equivalents?|investments?|alternatives?|funds?|money|market|account|ftx|%s))*"
                  .formatted(CURRENCY));

  private static final Pattern SWEEP =
      Pattern.compile(
          "\\b(?:sweep|held in (?:money market|fcash)|core (?:account|position)|settlement fund|cash balance"
              + "|(?:bank|insured) deposits?|deposit (?:account|program)|bank ?account)\\b");

  private static final Pattern PAR = Pattern.compile("\\$?1(?:[.,]0+)?");

  private static final Pattern MONEY_WORD =
      Pattern.compile(
          "\\b(?:f?cash|money|balance|currency|deposits?|sweep|dollars?|euros?|pounds?|sterling|francs?|yen|kron[ae]r?|rupees?|"
              + CURRENCY
              + ")\\b");

  private CashLines() {}

  /** A quick filter: false for a ticker that is never cash while it has a quantity. */
  public static boolean mayBeCash(String ticker) {
    String word = ticker.toLowerCase(Locale.ROOT);
    for (String part : CASH_WORDS) {
      if (word.contains(part)) {
        return true;
      }
    }
    // A money fund's ticker ends in XX, and a bank's sweep is often QxxxQ.
    return CURRENCIES.contains(word)
        || (word.length() == 5
            && (word.endsWith("xx") || (word.startsWith("q") && word.endsWith("q"))));
  }

  /**
   * Whether the row states money.
   *
   * @param labels the line's name and its class of asset, as far as it has them
   */
  public static boolean isCash(RawRow row, String... labels) {
    String symbol = row.text(Column.SYMBOL);
    boolean counted =
        !(row.lacks(Column.QUANTITY) && row.lacks(Column.LONG) && row.lacks(Column.SHORT));
    boolean unnamed = row.lacks(Column.SYMBOL);
    if (row.hasTerms()) {
      return false;
    }
    boolean pricedAtOne = PAR.matcher(row.text(Column.PRICE)).matches();
    // Each bank has a code of its own for its deposits.
    if (pricedAtOne && Stream.of(labels).anyMatch(CashLines::namesASweep)) {
      return true;
    }
    if (counted && !unnamed && symbol.indexOf(' ') < 0 && !mayBeCash(symbol)) {
      return false;
    }
    boolean labelled = Stream.of(labels).anyMatch(CashLines::saysCash);
    if (!counted || unnamed) {
      return labelled
          || isStarred(symbol)
          || saysCash(symbol)
          || symbol.matches("(?i)" + CURRENCY + "(?:99999\\d)?");
    }
    if (!mayBeCash(symbol) && Tickers.isTicker(symbol)) {
      return false;
    }
    boolean bare = symbol.chars().allMatch(Character::isLetter);
    // Fidelity's statements leave out the name of cash, so that its sum stands in the name's place.
    boolean atPar =
        (pricedAtOne && (labels.length == 0 || !namesACompany(labels[0])))
            || Stream.of(labels).anyMatch(label -> label.matches("[\\d,]+\\.\\d\\d?"));
    return isStarred(symbol)
        || (labelled && mayBeCash(symbol))
        || (bare ? atPar && symbol.matches("(?i)f?cash|sweep|" + CURRENCY) : saysCash(symbol));
  }

  /** Whether a name is that of a sweep fund, a core account or a bank deposit. */
  public static boolean namesASweep(String name) {
    return SWEEP.matcher(words(name)).find();
  }

  /** Stars on both sides only stress a ticker. */
  private static boolean isStarred(String symbol) {
    return symbol.endsWith("**") && !symbol.startsWith("*");
  }

  /** A share's price can be 1 too. */
  private static boolean namesACompany(String name) {
    return name.chars().anyMatch(Character::isLetter)
        && !RawRow.isNothing(name)
        && !MONEY_WORD.matcher(words(name)).find();
  }

  private static boolean saysCash(String text) {
    return !text.isEmpty() && (LABEL.matcher(words(text)).matches() || namesASweep(text));
  }

  private static String words(String text) {
    return text.length() > LONGEST
        ? ""
        : NameNormalizer.unaccented(text).replaceAll("[^a-z0-9]+", " ").strip();
  }
}
