package org.exdate.ingest.notice.memo;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.exdate.domain.contract.Deliverable.Component;
import org.exdate.domain.contract.Deliverable.Form;
import org.exdate.ingest.notice.draft.NoticeBuilder;
import org.exdate.ingest.notice.text.Figures;
import org.exdate.ingest.notice.text.TextMatch;
import org.exdate.ingest.notice.text.TextSpan;

/** Reads the items of a deliverable: shares, cash in lieu of a fraction, and cash. */
final class DeliverableParser {

  private static final int MAX_ITEM = 400;

  // "The merger consideration of shareholders who make no election"
  private static final Pattern UNDECIDED =
      Pattern.compile(
          "(?i)(?:1\\) )?(?:100 x )?[a-z][^$:]{0,200}?(?:non-?elect|no election|not (?:make an )?elect)|TBD|to be (?:determined|announced)");
  // "2) ", but not the end of "($0.18 x 50)"
  private static final Pattern MARKER =
      Pattern.compile("(?<![^ ])(?<! [x+] |\\d X )\\(?(\\d{1,2})\\) ?");
  private static final List<String> ROMAN = List.of("i", "ii", "iii", "iv", "v", "vi");
  private static final Pattern ROMAN_MARKER = Pattern.compile("(?<![^ ])\\(?(i{1,3}|iv|vi?)[).] ?");
  private static final Pattern DOTTED_MARKER = Pattern.compile("(?<![^ ])(\\d)\\. ");
  private static final Pattern JOINER =
      Pattern.compile("(?: ?\\([^()]{1,150}\\))?[ ,;]{0,2}(?:(?:and|plus|\\+|-) )?");
  private static final Pattern ADDITION =
      Pattern.compile(
          "(?: ?\\([^()]{1,150}\\))?[ ,;]{0,2}(?:(?:and|plus|or|less|\\+) |(?!\\d{9}$)\\$?\\d[\\d,.]{0,12}$|(?i:cash(?: in)?)$"
              + "|(?:"
              + Figures.DOLLAR
              + "\\d|"
              + Figures.NUMBER
              + " (?:[xX] |(?:[A-Za-z][\\w.,-]{0,20} ){0,8}"
              + Securities.KIND
              + ")))");
  static final Pattern END_OF_ITEMS =
      Pattern.compile(
          "\\b(?:Note|NOTE|Pricing|PRICING|Delayed Settlement|DELAYED SETTLEMENT|Background|BACKGROUND|Disclaimer|DISCLAIMER|Acceleration|ACCELERATION)\\b");
  private static final Pattern QUALIFIER =
      Pattern.compile("[ ,]{0,2}(?:\\([^()]{1,150}\\)|subject to [a-z ]{1,80})");
  private static final Pattern PROVISIONAL =
      Pattern.compile(
          "(?i)to be (?:determined|announced)|TBD|subject to (?:proration|adjustment|change)|approximate");
  private static final Pattern DELAYED = Pattern.compile("(?i)delayed");

  private static final Pattern OPENS_WITH_ASIDE = Pattern.compile("^\\d{1,5} ?\\((?:e\\.g|i\\.e)");

  /** How a deliverable can start. */
  static final Pattern OPENING =
      Pattern.compile(
          "(?:"
              + DeliverableSplitter.BEFORE
              + ")?(?:\\(?[\\di][).] ?(?!\\d{0,14}$)|"
              + Securities.ABOUT
              + "(?:"
              + Figures.DOLLAR
              + "\\d|"
              + Figures.NUMBER
              + " [A-Za-z(\\d])|(?i:cash ))|"
              + UNDECIDED);

  /** A start that cannot be taken for anything else. */
  static final Pattern FIRST_ITEM =
      Pattern.compile(
          "(?<![^ ])(?:1\\) |\\$"
              + Figures.NUMBER
              + " (?i:cash)|(?!20\\d\\d )(?=\\d{1,4} [A-Z(])"
              + Securities.SHARES
              + ")");

  /**
   * @param listed false where the memo only has a name for shares that have no ticker yet
   */
  record Item(Component component, boolean listed, TextSpan words) {}

  private final Function<String, Optional<String>> tickers;
  private final String currency;
  private final NoticeBuilder builder;
  private final List<Item> items = new ArrayList<>();

  private DeliverableParser(
      Function<String, Optional<String>> tickers, String currency, NoticeBuilder builder) {
    this.currency = currency;
    this.tickers = tickers;
    this.builder = builder;
  }

  /**
   * @param tickers gives the ticker for an issuer's name, where an item prints none
   */
  static List<Item> read(
      TextSpan value,
      Function<String, Optional<String>> tickers,
      String currency,
      NoticeBuilder builder) {
    return new DeliverableParser(tickers, currency, builder).items(value);
  }

  static boolean isUndecided(TextSpan value) {
    return value.opening(UNDECIDED).isPresent();
  }

  private List<Item> items(TextSpan value) {
    Stream.of(DOTTED_MARKER, MARKER, ROMAN_MARKER)
        .filter(marker -> value.opening(marker).isPresent())
        .findFirst()
        .ifPresentOrElse(marker -> readNumbered(value, marker), () -> readJoined(value));
    return items;
  }

  private void readNumbered(TextSpan value, Pattern marker) {
    Optional<TextMatch> current = value.opening(marker);
    int count = 0;
    while (current.isPresent()) {
      if (place(current.get()) != ++count) {
        builder.unread(
            "item " + count + " of the deliverable is missing", value.from(current.get().words()));
        return;
      }
      TextSpan rest = current.get().rest();
      TextSpan reach = rest.first(MAX_ITEM);
      int due = count + 1;
      // A note may stand between two items. After a note, only the next item number continues the
      // list.
      Optional<TextMatch> next =
          reach
              .until(END_OF_ITEMS)
              .find(marker)
              .or(() -> reach.find(marker).filter(match -> place(match) == due));
      readJoined(next.map(match -> rest.before(match.words())).orElse(rest));
      current = next.flatMap(match -> value.from(match.words()).opening(marker));
    }
    if (count == 1) {
      builder.unread("the deliverable's numbered list stops after one item", value);
    }
  }

  private static int place(TextMatch marker) {
    int roman = ROMAN.indexOf(marker.text(1));
    return roman >= 0 ? roman + 1 : marker.number(1).intValue();
  }

  private void readJoined(TextSpan span) {
    Optional<TextSpan> rest = readItem(span.first(MAX_ITEM * 2));
    if (rest.isEmpty()) {
      builder.unread("an item of the deliverable is not understood", span);
    }
    while (rest.isPresent()) {
      TextSpan left = rest.get();
      rest =
          left.opening(JOINER)
              .filter(joiner -> !joiner.rest().has(OPENS_WITH_ASIDE))
              .flatMap(joiner -> readItem(joiner.rest()));
      if (rest.isEmpty() && left.opening(ADDITION).isPresent()) {
        builder.unread("the deliverable goes on in words that are not understood", left);
      }
    }
  }

  /** Reads the item at the start, and returns what follows it. */
  private Optional<TextSpan> readItem(TextSpan span) {
    Optional<Cash> cash = Cash.read(span, currency, builder);
    if (cash.isPresent()) {
      return Optional.of(
          add(
              Form.CASH,
              currency,
              cash.get().amount(),
              cash.get().provisional(),
              true,
              cash.get().words(),
              span));
    }
    Optional<TextMatch> fraction = span.opening(Securities.FRACTION);
    if (fraction.isPresent()) {
      return readFraction(fraction.get(), span);
    }
    return span.opening(Securities.SHARES_BY_TICKER)
        .or(() -> span.opening(Securities.SHARES))
        .or(() -> span.opening(Securities.SHARES_TICKER_LAST))
        .or(() -> span.opening(Securities.SHARES_OF_TICKER))
        .map(
            shares -> {
              int name = shares.has(3) ? 3 : shares.has(4) ? 4 : 5;
              return add(
                  Form.SHARES,
                  shares.text(name),
                  shares.number(2),
                  shares.has(1),
                  name == 3,
                  shares.words(),
                  span);
            })
        .or(
            () ->
                span.opening(Securities.SHARES_OF_NAME)
                    .or(() -> span.opening(Securities.SHARES_BY_NAME))
                    .flatMap(named -> readNamed(named, span)));
  }

  private Optional<TextSpan> readNamed(TextMatch shares, TextSpan span) {
    return tickers
        .apply(shares.text(3))
        .map(
            ticker ->
                add(
                    Form.SHARES,
                    ticker,
                    shares.number(2),
                    shares.has(1),
                    true,
                    shares.words(),
                    span));
  }

  private Optional<TextSpan> readFraction(TextMatch fraction, TextSpan span) {
    if (fraction.has(4)) {
      builder.remark("The cash in lieu is paid " + fraction.text(4) + ".");
    }
    if (!fraction.has(2)) {
      builder.remark("Provisional: cash in lieu of a fraction that the memo does not give yet.");
      return Optional.of(fraction.rest());
    }
    if (fraction.number(2).compareTo(BigDecimal.ONE) >= 0) {
      builder.doubt(
          "cash in lieu of " + fraction.text(2) + " shares is more than a fraction",
          fraction.words());
    }
    TextSpan of = fraction.part(3);
    List<String> delivered =
        items.stream()
            .filter(item -> item.component().form() == Form.SHARES)
            .map(item -> item.component().symbol())
            .toList();
    return delivered.stream()
        .filter(symbol -> of.has(Securities.mention(symbol)))
        .max(Comparator.comparingInt(String::length))
        .or(() -> of.find(Securities.ANY_TICKER).map(ticker -> ticker.text(0)))
        .or(() -> delivered.size() == 1 ? Optional.of(delivered.get(0)) : Optional.empty())
        .map(
            symbol ->
                add(
                    Form.CASH_IN_LIEU,
                    symbol,
                    fraction.number(2),
                    fraction.has(1),
                    true,
                    fraction.words(),
                    span));
  }

  private TextSpan add(
      Form form,
      String symbol,
      BigDecimal amount,
      boolean approximate,
      boolean listed,
      TextSpan words,
      TextSpan within) {
    TextSpan rest = within.after(words);
    Optional<TextSpan> qualifier = rest.opening(QUALIFIER).map(TextMatch::words);
    boolean provisional =
        approximate || qualifier.filter(aside -> aside.has(PROVISIONAL)).isPresent();
    boolean delayed = qualifier.filter(aside -> aside.has(DELAYED)).isPresent();
    var component = new Component(form, symbol, amount, null, null, delayed, provisional);
    if (amount.signum() <= 0) {
      builder.doubt("the deliverable has " + component, words);
    }
    items.add(new Item(component, listed, words));
    builder.cite("deliverable", component, words);
    if (form != Form.CASH) {
      builder.namesSymbol(symbol);
    }
    return rest;
  }
}
