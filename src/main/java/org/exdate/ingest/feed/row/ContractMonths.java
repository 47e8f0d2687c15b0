package org.exdate.ingest.feed.row;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.YearMonth;
import java.time.temporal.ChronoUnit;
import java.util.Map;
import org.exdate.domain.calendar.BusinessCalendar;
import org.exdate.domain.calendar.Calendars;
import org.exdate.domain.contract.ExpiryRule;
import org.exdate.domain.contract.FuturesCode;
import org.exdate.domain.contract.FuturesProduct;
import org.exdate.domain.contract.FuturesProducts;
import org.exdate.domain.contract.Market;
import org.exdate.domain.contract.PutCall;
import org.exdate.domain.contract.Series;
import org.exdate.domain.contract.Venue;
import org.exdate.ingest.feed.cell.BadValueException;
import org.exdate.ingest.feed.cell.Column;
import org.jspecify.annotations.Nullable;

/**
 * Settles a contract's root, month and day from its code, its columns and the table of products.
 */
public final class ContractMonths {
  /** A bond's CUSIP can end like a code too, and stand beside its maturity. */
  private static final int LONGEST_ROOT = 5;

  private final Calendars calendars;
  private final FuturesProducts products;
  private final Map<String, String> aliases;
  private final YearMonth now;

  /**
   * {@code day} tells which decade a code's year is in, where its row has no expiry and no date.
   */
  public ContractMonths(
      Calendars calendars, FuturesProducts products, Map<String, String> aliases, LocalDate day) {
    this.calendars = calendars;
    this.products = products;
    this.aliases = aliases;
    now = YearMonth.from(day);
  }

  /** Whether the root is neither a product nor a code, so that all such roots are dated alike. */
  boolean isOrdinary(String root) {
    return !root.startsWith("/") && !products.lists(root) && FuturesCode.parse(root) == null;
  }

  /** Whether a future of this root is a product in dollars that OCC does not clear. */
  boolean isBesideOcc(String root) {
    FuturesProduct product = products.find(root, Venue.of(Market.OCC));
    return product != null && product.market() != null && product.market() != Market.OCC;
  }

  boolean isProductCode(String symbol) {
    FuturesCode code = FuturesCode.parse(symbol);
    return code != null && products.lists(aliases.getOrDefault(code.root(), code.root()));
  }

  /**
   * A future, or a share if nothing gives a month.
   *
   * @param calledFuture whether the file says that the row is a future
   */
  Series futureOrShare(String symbol, StatedExpiry stated, Venue venue, boolean calledFuture) {
    boolean slash = symbol.startsWith("/") && symbol.length() > 1;
    String name = slash ? symbol.substring(1) : symbol;
    FuturesCode code = isExempt(name) && !slash ? null : FuturesCode.parse(name);
    if (code != null) {
      String root = aliases.getOrDefault(code.root(), code.root());
      FuturesProduct product = products.find(root, venue);
      YearMonth month = monthOf(code, stated, product);
      if (month != null && (slash || isCode(code, stated, product, venue, calledFuture))) {
        return future(root, stated.day(), month, venue);
      }
      if (slash) {
        throw new BadValueException(
            Column.SYMBOL, symbol, "names another month than the row's expiry");
      }
    }
    if (stated.around() == null) {
      if (slash) {
        throw new BadValueException(Column.SYMBOL, symbol, "is a future, but has no month");
      }
      return Series.share(symbol);
    }
    return future(
        slash ? aliases.getOrDefault(name, name) : name, stated.day(), stated.anyMonth(), venue);
  }

  /** The setting {@code symbols} says that a ticker is no code by mapping it to itself. */
  private boolean isExempt(String name) {
    return FuturesProducts.isKnownShare(name) || name.equals(aliases.get(name));
  }

  /**
   * Tickers and roots can end in a letter and a digit of their own, so a code needs more to show
   * for it.
   */
  private static boolean isCode(
      FuturesCode code,
      StatedExpiry stated,
      @Nullable FuturesProduct product,
      Venue venue,
      boolean calledFuture) {
    if (code.root().length() == 1) {
      // Euronext's stock futures have roots such as BN6.
      return product != null && venue.market() != null && venue.market() == product.market();
    }
    return product != null
        || (code.root().length() <= LONGEST_ROOT && (calledFuture || stated.around() != null));
  }

  /** Null if the row's columns say otherwise. */
  private @Nullable YearMonth monthOf(
      FuturesCode code, StatedExpiry stated, @Nullable FuturesProduct product) {
    YearMonth around = stated.around();
    if (around == null) {
      // A contract that ran out last year may still be on the books by mistake.
      return code.firstFrom(
          (stated.asOf() == null ? now : YearMonth.from(stated.asOf())).minusYears(1));
    }
    YearMonth month = code.firstFrom(around.minusYears(5));
    long ahead = around.until(month, ChronoUnit.MONTHS);
    boolean fits =
        ahead == 0
            || (product != null && ahead == product.monthsBefore())
            || (product == null && stated.day() != null && FuturesCodes.isUsualGap(ahead));
    return fits && (stated.month() == null || month.equals(stated.month())) ? month : null;
  }

  private Series future(
      String root, @Nullable LocalDate day, @Nullable YearMonth month, Venue venue) {
    FuturesProduct product = products.find(root, venue);
    if (day == null) {
      return ofMonth(root, requireNonNull(month), product, venue);
    }
    YearMonth named =
        month != null
            ? month
            : YearMonth.from(day).plusMonths(product == null ? 0 : product.monthsBefore());
    if (Math.abs(YearMonth.from(day).until(named, ChronoUnit.MONTHS)) > Series.MOST_MONTHS_APART) {
      throw new BadValueException(Column.MONTH, named.toString(), "contradicts the expiry " + day);
    }
    return Series.future(root, day).withMonth(named);
  }

  Series option(String root, StatedExpiry stated, Venue venue, PutCall putCall, BigDecimal strike) {
    if (stated.day() != null) {
      return Series.option(root, stated.day(), putCall, strike);
    }
    // CL is also Colgate, so an option is on the future only where the row names the future's
    // market.
    FuturesProduct product = products.find(root, venue);
    boolean onFuture =
        product != null
            && (product.market() == null
                || (venue.market() == product.market() && venue.market() != Market.OCC));
    Series dated = ofMonth(root, requireNonNull(stated.around()), onFuture ? product : null, venue);
    return dated.basis() == Series.ExpiryBasis.UNKNOWN
        ? new Series(
            root, dated.expiry(), putCall, strike, null, dated.monthsAhead(), dated.basis())
        : Series.option(root, requireNonNull(dated.expiry()), putCall, strike);
  }

  private Series ofMonth(
      String root, YearMonth month, @Nullable FuturesProduct product, Venue venue) {
    Market market =
        product != null && product.market() != null ? product.market() : venue.likelyMarket();
    ExpiryRule rule =
        product != null
            ? product.rule()
            : market != null ? market.expiryRule() : ExpiryRule.THIRD_FRIDAY;
    int before = product == null ? 0 : product.monthsBefore();
    BusinessCalendar calendar = market == null ? calendars.home() : calendars.of(market);
    LocalDate day = rule.dayIn(month.minusMonths(before), calendar::isOpen);
    LocalDate latest = month.minusMonths(Math.min(before, 0)).atEndOfMonth();
    return new Series(
            root,
            day != null ? day : latest,
            null,
            null,
            null,
            0,
            day != null ? Series.ExpiryBasis.BY_RULE : Series.ExpiryBasis.UNKNOWN)
        .withMonth(month);
  }
}
