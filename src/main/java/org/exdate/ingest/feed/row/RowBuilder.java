package org.exdate.ingest.feed.row;

import static java.util.Objects.requireNonNullElse;

import java.math.BigDecimal;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.exdate.domain.contract.FuturesCode;
import org.exdate.domain.contract.Market;
import org.exdate.domain.contract.PutCall;
import org.exdate.domain.contract.Series;
import org.exdate.domain.contract.SymbolParser;
import org.exdate.domain.contract.Venue;
import org.exdate.ingest.feed.cell.BadValueException;
import org.exdate.ingest.feed.cell.Column;
import org.exdate.ingest.feed.cell.DateText;
import org.exdate.ingest.feed.cell.MarketNames;
import org.exdate.ingest.feed.cell.NameNormalizer;
import org.exdate.ingest.feed.cell.RawRow;
import org.exdate.ingest.feed.cell.SecurityIds;
import org.exdate.ingest.feed.cell.Tickers;
import org.exdate.ingest.feed.source.SourceSettings;
import org.jspecify.annotations.Nullable;

/** Turns a row's texts into values. Whatever is wrong is a {@link BadValueException}. */
public final class RowBuilder {
  private static final int LONGEST_ACCOUNT = 200;
  private static final Set<String> NO_OPTION =
      Set.of(
          "f", "fut", "future", "futures", "s", "stk", "stock", "share", "shares", "eq", "equity",
          "etf");
  private static final Pattern VERSION = Pattern.compile("[vV]?0*(\\d{1,3})(?:[.,]0+)?");
  private static final Pattern ROUNDED_ACCOUNT = Pattern.compile("\\d(?:[.,]\\d+)?E\\+\\d+");

  private final ContractMonths months;
  private final Map<String, String> aliases;
  private final UnaryOperator<String> shareNames;
  private final SourceSettings source;
  private final ValueFormats formats;
  private final Map<String, String> roots = new HashMap<>();
  private final SeriesAssembler terms = new SeriesAssembler(this);
  private final Set<String> unknownMarkets = new TreeSet<>();

  /**
   * Makes the builder for one text or sheet.
   *
   * @param shareNames what a share that is known only by a CUSIP or an ISIN is compared as
   */
  public RowBuilder(
      ContractMonths months,
      Map<String, String> aliases,
      UnaryOperator<String> shareNames,
      SourceSettings source,
      ValueFormats formats) {
    this.months = months;
    this.aliases = aliases;
    this.shareNames = shareNames;
    this.source = source;
    this.formats = formats;
  }

  ValueFormats valueFormats() {
    return formats;
  }

  ContractMonths months() {
    return months;
  }

  Set<String> unknownMarkets() {
    return unknownMarkets;
  }

  /** Whether a cell that should hold a number, a date or a code says that it holds none. */
  public static boolean isNothing(String text) {
    return RawRow.isNothing(text);
  }

  String account(RawRow row) {
    String account = row.text(Column.ACCOUNT);
    if (account.indexOf('+') > 0 && ROUNDED_ACCOUNT.matcher(account).matches()) {
      throw new BadValueException(
          Column.ACCOUNT, account, "has lost digits in a spreadsheet; export it as text");
    }
    if (account.length() > LONGEST_ACCOUNT) {
      throw new BadValueException(
          Column.ACCOUNT, account, "is longer than " + LONGEST_ACCOUNT + " characters");
    }
    if (account.indexOf('\ufffd') >= 0) {
      throw new BadValueException(Column.ACCOUNT, account, "has a damaged character");
    }
    return account.isEmpty() ? source.account() : NameNormalizer.composed(account);
  }

  Series series(RawRow row, Venue venue, @Nullable LocalDate asOf) {
    return terms.series(row, venue, asOf);
  }

  /** A whole contract, or a root as a share. */
  Series symbol(String text) {
    if (text.isEmpty()) {
      throw new BadValueException("the symbol is missing");
    }
    if (isShortTicker(text)) {
      return Series.share(root(text));
    }
    String symbol = text.toUpperCase(Locale.ROOT);
    if (SecurityIds.read(symbol) != null) {
      return share(symbol);
    }
    Series named = aliases.containsKey(symbol) ? null : spelled(symbol);
    if (named != null) {
      LocalDate expiry = named.expiry() == null ? null : lastTradingDay(named.expiry());
      return new Series(root(named.root()), expiry, named.putCall(), named.strike());
    }
    if (!aliases.containsKey(symbol) && !Tickers.isTicker(symbol) && !isFuturesCode(symbol)) {
      throw new BadValueException(
          Column.SYMBOL,
          text,
          Tickers.isName(symbol)
              ? "is a name, not a ticker; add an isin or cusip column, or map it under \"symbols\""
              : "is neither a root nor a contract in a known spelling");
    }
    return Series.share(root(symbol));
  }

  /**
   * Such as "/6EZ26" or "CLZ6 COMDTY", which unlike a ticker can have two numbers or a long word.
   */
  private boolean isFuturesCode(String symbol) {
    return symbol.startsWith("/")
        ? FuturesCode.parse(symbol.substring(1)) != null
        : months.isProductCode(symbol);
  }

  /** The share that a text in upper case names, whatever it looks like. */
  Series share(String symbol) {
    String identifier = aliases.containsKey(symbol) ? null : SecurityIds.read(symbol);
    return Series.share(identifier == null ? root(symbol) : shareNames.apply(identifier));
  }

  /**
   * Up to six capitals and digits, as most roots are: too few to spell a contract, or a part of
   * one.
   */
  private static boolean isShortTicker(String text) {
    for (int at = 0; at < text.length(); at++) {
      char c = text.charAt(at);
      if (at == 6 || ((c < 'A' || c > 'Z') && (c < '0' || c > '9'))) {
        return false;
      }
    }
    // "QRS45C" has a strike and a right.
    return text.length() < 5 || !Character.isDigit(text.charAt(text.length() - 2));
  }

  private static @Nullable Series spelled(String symbol) {
    try {
      return SymbolParser.parse(symbol).orElse(null);
    } catch (IllegalArgumentException e) {
      throw new BadValueException("symbol " + e.getMessage());
    }
  }

  /** One instance for each root. */
  String root(String symbol) {
    return roots.computeIfAbsent(aliases.getOrDefault(symbol, symbol), root -> root);
  }

  /** A day, a month or nothing. */
  StatedExpiry expiry(String text) {
    if (isNoDate(text)) {
      return new StatedExpiry(null, null, null, null);
    }
    boolean isoDay = text.length() == 10 && text.charAt(7) == '-';
    YearMonth month = isoDay ? null : DateText.month(text);
    return new StatedExpiry(
        month != null ? null : lastTradingDay(formats.day(Column.EXPIRY, text)), month, null, null);
  }

  static @Nullable Integer version(String text) {
    if (isNothing(text)) {
      return null;
    }
    Matcher number = VERSION.matcher(text);
    if (!number.matches()) {
      throw new BadValueException(
          Column.VERSION, text, "is not a whole number from 0 to " + Series.HIGHEST_VERSION);
    }
    return Integer.valueOf(number.group(1));
  }

  static LocalDate lastTradingDay(LocalDate expiry) {
    return expiry.getDayOfWeek() == DayOfWeek.SATURDAY ? expiry.minusDays(1) : expiry;
  }

  static @Nullable PutCall putCall(String text) {
    String word = text.toLowerCase(Locale.ROOT);
    return switch (word) {
      case "c", "call", "calls", "call option" -> PutCall.CALL;
      case "p", "put", "puts", "put option" -> PutCall.PUT;
      default -> {
        if (!isNothing(text) && !NO_OPTION.contains(word)) {
          throw new BadValueException(Column.PUT_CALL, text, "is neither put nor call");
        }
        yield null;
      }
    };
  }

  static @Nullable String currency(String text) {
    String code = text.toUpperCase(Locale.ROOT);
    return switch (code) {
      case "$", "US$", "US DOLLAR" -> "USD";
      case "€", "EURO" -> "EUR";
      case "£" -> "GBP";
      default -> {
        if (!isNothing(code)
            && (code.length() != 3 || !code.chars().allMatch(c -> c >= 'A' && c <= 'Z'))) {
          throw new BadValueException(Column.CURRENCY, text, "is not a code such as USD");
        }
        yield isNothing(code) ? null : code;
      }
    };
  }

  Venue venue(RawRow row) {
    Venue venue = venue(market(row.text(Column.MARKET)), currency(row.text(Column.CURRENCY)));
    return row.isOnFuture() && venue.admits(Market.OCC) ? Venue.FUTURES_EXCHANGE : venue;
  }

  boolean isSetToOcc() {
    return source.market() == Market.OCC;
  }

  /** A source that is set to OCC for its options does not make CME's or ICE's futures OCC's. */
  Venue venueOf(Series series, RawRow row, Venue venue) {
    return isSetToOcc()
            && series.kind() == Series.Kind.FUTURE
            && market(row.text(Column.MARKET)) == Venue.UNKNOWN
            && months.isBesideOcc(series.root())
        ? Venue.ofCurrency(currency(row.text(Column.CURRENCY)))
        : venue;
  }

  Venue market(String text) {
    Venue named = isNothing(text) ? Venue.UNKNOWN : MarketNames.named(text);
    if (named == null) {
      unknownMarkets.add(text);
    }
    return requireNonNullElse(named, Venue.UNKNOWN);
  }

  Venue venue(Venue market, @Nullable String currency) {
    if (market != Venue.UNKNOWN) {
      return market;
    }
    if (source.market() != null) {
      return Venue.of(source.market());
    }
    return Venue.ofCurrency(currency);
  }

  @Nullable BigDecimal number(RawRow row, Column column) {
    String text = row.text(column);
    if (isNothing(text)) {
      return null;
    }
    return row.isExact(column)
        ? ValueFormats.exactNumber(column, text)
        : formats.number(column, text);
  }

  @Nullable LocalDate day(Column column, String text) {
    return isNoDate(text) ? null : formats.day(column, text);
  }

  static boolean isNoDate(String text) {
    return isNothing(text)
        || text.equals("0")
        || text.equals("00000000")
        || text.equals("0000-00-00");
  }

  static <T> T required(Column column, @Nullable T value) {
    if (value == null) {
      throw new BadValueException("the " + column + " is missing");
    }
    return value;
  }
}
