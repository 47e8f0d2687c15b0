package org.exdate.ingest.feed.row;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.exdate.domain.contract.Decimals;
import org.exdate.domain.contract.Market;
import org.exdate.domain.contract.PutCall;
import org.exdate.domain.contract.Series;
import org.exdate.domain.contract.Venue;
import org.exdate.ingest.feed.cell.BadValueException;
import org.exdate.ingest.feed.cell.Column;
import org.exdate.ingest.feed.cell.DateOrder;
import org.exdate.ingest.feed.cell.DateText;
import org.exdate.ingest.feed.cell.NameNormalizer;
import org.exdate.ingest.feed.cell.NumberStyle;
import org.exdate.ingest.feed.cell.RawRow;
import org.exdate.ingest.feed.cell.Tickers;
import org.jspecify.annotations.Nullable;

/** Puts a row's contract together from its symbol and its columns, which must agree. */
final class SeriesAssembler {
  private static final Pattern NAMED_ROOT = Pattern.compile("[\\p{L}\\d][\\p{L}\\d ./&'-]{0,39}");

  private final RowBuilder cells;

  SeriesAssembler(RowBuilder cells) {
    this.cells = cells;
  }

  Series series(RawRow row, Venue venue, @Nullable LocalDate asOf) {
    String symbol = NameNormalizer.composed(row.shareSymbol());
    Series.Kind stated = row.kind();
    if (stated == Series.Kind.SHARE && !symbol.isEmpty()) {
      // A bond's name can look like a contract.
      return cells.share(symbol.toUpperCase(Locale.ROOT));
    }
    // With its terms in columns, a root may be a name such as "CAC 40".
    boolean namedRoot =
        symbol.indexOf(' ') > 0
            && row.hasTerms()
            && NAMED_ROOT.matcher(symbol).matches()
            && Tickers.isName(symbol);
    Series named = namedRoot ? cells.share(symbol.toUpperCase(Locale.ROOT)) : cells.symbol(symbol);
    Series series = contract(row, named, venue, asOf);
    BigDecimal strike = series.strike();
    if (strike != null && strike.signum() < 0 && !mayBeOnFuture(row, venue)) {
      throw new BadValueException(
          Column.STRIKE,
          Decimals.text(strike),
          "is negative; if the option is on a future, state its market");
    }
    if (stated != null && stated != series.kind()) {
      String kind = stated == Series.Kind.OPTION ? "an option" : "a future";
      throw new BadValueException(
          Column.SYMBOL, symbol, "is called " + kind + ", but lacks the terms of one");
    }
    if (series.kind() != Series.Kind.SHARE) {
      return series.withVersion(RowBuilder.version(row.text(Column.VERSION)));
    }
    Optional<String> label = row.contractLabel();
    if (label.isPresent()) {
      throw new BadValueException(
          Column.SYMBOL,
          symbol,
          "is a share's, but the row calls it " + BadValueException.quote(label.get()));
    }
    return series;
  }

  private static boolean mayBeOnFuture(RawRow row, Venue venue) {
    Market market = venue.market();
    return row.isOnFuture()
        || (venue.isStated() && (market == null || Venue.FUTURES_EXCHANGE.admits(market)));
  }

  private Series contract(RawRow row, Series named, Venue venue, @Nullable LocalDate asOf) {
    PutCall putCall = RowBuilder.putCall(row.text(Column.PUT_CALL));
    BigDecimal strike = strike(row, named.strike());
    if (strike != null && strike.signum() == 0 && (putCall == null || named.strike() != null)) {
      strike = null;
    }
    String monthText = row.text(Column.MONTH);
    YearMonth month = monthText.isEmpty() ? null : DateText.month(monthText);
    if (named.expiry() != null) {
      Series series =
          named.putCall() != null
              ? named
              : cells
                  .months()
                  .futureOrShare(
                      named.root(),
                      new StatedExpiry(named.expiry(), null, month, asOf),
                      venue,
                      true);
      check(row, Column.EXPIRY, fits(row.text(Column.EXPIRY), series));
      check(row, Column.PUT_CALL, putCall == null || putCall == named.putCall());
      BigDecimal spelled = named.strike();
      check(
          row,
          Column.STRIKE,
          strike == null || (spelled != null && strike.compareTo(spelled) == 0));
      return series;
    }
    StatedExpiry cell = cells.expiry(row.text(Column.EXPIRY));
    var expiry = new StatedExpiry(cell.day(), cell.expiryMonth(), month, asOf);
    if (expiry.around() == null && !RowBuilder.isNoDate(monthText)) {
      throw new BadValueException(
          Column.MONTH, monthText, "is not a month and a year, such as 2026-12");
    }
    if (putCall == null && strike != null) {
      throw new BadValueException(
          Column.STRIKE, row.text(Column.STRIKE), "is given, but put_call is missing");
    }
    if (putCall != null && (strike == null || expiry.around() == null)) {
      throw new BadValueException(
          "the option has no " + (strike == null ? Column.STRIKE : Column.EXPIRY));
    }

    return putCall == null
        ? cells
            .months()
            .futureOrShare(named.root(), expiry, venue, row.kind() == Series.Kind.FUTURE)
        : cells.months().option(named.root(), expiry, venue, putCall, requireNonNull(strike));
  }

  /**
   * Where the symbol gives the strike, a column whose style is in doubt need only fit it one way.
   */
  private @Nullable BigDecimal strike(RawRow row, @Nullable BigDecimal spelled) {
    try {
      return cells.number(row, Column.STRIKE);
    } catch (BadValueException doubt) {
      if (spelled != null
          && Stream.of(NumberStyle.values())
              .map(style -> style.read(row.text(Column.STRIKE)))
              .anyMatch(read -> read != null && read.compareTo(spelled) == 0)) {
        return spelled;
      }
      throw doubt;
    }
  }

  /** The symbol gives the day, so a column whose order is in doubt need only fit it one way. */
  private boolean fits(String text, Series series) {
    LocalDate spelled = requireNonNull(series.expiry());
    try {
      StatedExpiry expiry = cells.expiry(text);
      YearMonth month = expiry.expiryMonth();
      return month != null
          ? month.equals(YearMonth.from(spelled)) || month.equals(series.month())
          : expiry.day() == null || spelled.equals(expiry.day());
    } catch (BadValueException doubt) {
      if (Stream.of(DateOrder.values())
          .map(order -> DateText.day(text, order))
          .anyMatch(day -> day != null && RowBuilder.lastTradingDay(day).equals(spelled))) {
        return true;
      }
      throw doubt;
    }
  }

  private static void check(RawRow row, Column column, boolean agrees) {
    if (!agrees) {
      String symbol = BadValueException.quote(row.text(Column.SYMBOL));
      throw new BadValueException(column, row.text(column), "contradicts the symbol " + symbol);
    }
  }
}
