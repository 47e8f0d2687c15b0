package org.exdate.ingest.notice.eurex;

import java.math.BigDecimal;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.exdate.domain.contract.PutCall;
import org.exdate.domain.terms.Equalisation;
import org.exdate.ingest.notice.draft.NoticeBuilder;
import org.exdate.ingest.notice.text.Figures;
import org.exdate.ingest.notice.text.TextMatch;
import org.exdate.ingest.notice.text.TextSpan;
import org.jspecify.annotations.Nullable;

/**
 * Goes through a result's tokens once, and gives each figure to its product. The last label says
 * what a figure should be, and R must then prove it. No figure with decimals is passed over.
 */
final class ResultFigures {
  /** After so many plain words, a whole number is no longer part of a table. */
  private static final int WORDS_THAT_END_A_TABLE = 6;

  private static final int MOST_TOKENS_IN_A_PAIR = 14;
  private static final Pattern BELONGS_TO =
      Pattern.compile("(?i)^(?:\\(|\\(?(?:for|f\u00FCr) )$|^\\(?(?:for|f\u00FCr)$");

  private final List<Token> tokens;
  private final TextSpan text;
  private final RFactor factor;
  private final NoticeBuilder builder;
  private final SizeCheck sizes;
  private final Products products;
  private final StrikeRows strikes;

  private int at;
  private @Nullable TokenType heading;
  private int plainWords;
  private boolean termsBegun;
  private int unreadPayments;

  // What has been said about the next figure.
  private final List<Integer> versions = new ArrayList<>();
  private boolean lepo;
  private boolean dated;

  /** {@code tokens} leave out R and the closing price themselves. */
  ResultFigures(
      List<Token> tokens, TextSpan text, RFactor factor, Products products, NoticeBuilder builder) {
    this.tokens = tokens;
    this.text = text;
    this.factor = factor;
    this.products = products;
    this.builder = builder;
    sizes = new SizeCheck(factor);
    strikes = new StrikeRows(factor, builder);
  }

  /** Fills the products, and returns the strikes that it found. */
  StrikeRows read() {
    for (at = 0; at < tokens.size(); at++) {
      Token token = tokens.get(at);
      plainWords =
          token.is(TokenType.WORD)
              ? plainWords + 1
              : token.is(TokenType.STOP, TokenType.FIGURE, TokenType.NOISE, TokenType.CODE)
                  ? plainWords
                  : 0;
      switch (token.type()) {
        case FACTOR, CLOSING -> heading = null;
        case SIZE, PRICE, STRIKE, CASH -> {
          heading = token.type();
          products.startHeading();
        }
        case OPTION, FUTURE, DIVIDEND_FUTURE ->
            products.label(
                token.kind().orElseThrow(), is(at - 1, TokenType.CODE) && onOneLine(at - 1, at));
        case CODE -> code(token);
        case LEPO -> lepo = true;
        case VERSION -> versions.addAll(versionsOf(token));
        case MONTH -> dated = true;
        case DATE -> dated = heading == TokenType.PRICE;
        case UNADJUSTED, NO_INTEREST, NEW_PRODUCT -> passOver(token);
        case PAYMENT -> payment(token.match());
        case FIGURE -> figure(token.figure());
        default -> {}
      }
    }
    strikes.finish();
    if (unreadPayments > 0) {
      builder.remark(
          "Some of its equalisation payments are not understood, and are not listed: see the notice.");
    }
    return strikes;
  }

  private void code(Token code) {
    if (is(at + 1, TokenType.ARROW)
        && is(at + 2, TokenType.CODE)
        && !tokens.get(at + 2).text().equals(code.text())) {
      builder.doubt(
          Heading.renamed(code, tokens.get(at + 2)),
          code.line(),
          "give its terms as YAML, with new_symbol");
    }
    if (heading == TokenType.PRICE) {
      products.nameUnderPrices(code);
    } else {
      products.name(code, heading == TokenType.SIZE && plainWords < 2);
    }
    plainWords = 0;
  }

  /** "No adjustment to MBTF due to zero open interest", "RSHI, RSHP: no open interest". */
  private void passOver(Token phrase) {
    boolean named = false;
    for (int i = at - 1; onOneLine(i, at) && !is(i, TokenType.FIGURE, TokenType.STOP); i--) {
      named |= is(i, TokenType.CODE);
    }
    boolean namedBefore = named;
    int end = at;
    // The list may be wrapped, or stand under its heading.
    while (is(
            end + 1,
            TokenType.WORD,
            TokenType.CODE,
            TokenType.OPTION,
            TokenType.FUTURE,
            TokenType.DIVIDEND_FUTURE,
            TokenType.SIZE,
            TokenType.NEW_PRODUCT,
            TokenType.NO_INTEREST,
            TokenType.UNADJUSTED)
        && (onOneLine(end, end + 1) || (is(end + 1, TokenType.CODE) && !leadsToAFigure(end + 1)))
        // "ALPF (no open interest) and ALPG: size ..."
        && !(namedBefore && is(end + 1, TokenType.CODE) && leadsToAFigure(end + 1))
        && !(named
            && tokens
                .get(end + 1)
                .text()
                .matches("[Aa]djusted|[Aa]ngepasste?|Options?|Futures?"))) {
      end++;
      if (is(end, TokenType.CODE)) {
        if (!named) {
          products.figureRead();
        }
        named = true;
        products.name(tokens.get(end), false);
      }
    }
    if (!phrase.is(TokenType.NEW_PRODUCT)
        && is(end + 1, TokenType.FIGURE)
        && onOneLine(end, end + 1)
        && figureAt(end + 1).hasDecimals()) {
      builder.unread(
          "a figure stands beside a product that is not adjusted",
          phrase.words().through(tokens.get(end + 1).words()));
    }
    for (Product product : products.dismiss()) {
      if (!phrase.is(TokenType.NEW_PRODUCT)) {
        product.unadjusted |= phrase.is(TokenType.UNADJUSTED) || product.sizes.isEmpty();
      }
    }
    at = phrase.is(TokenType.NEW_PRODUCT) && is(end + 1, TokenType.FIGURE) ? end + 1 : end;
    heading = phrase.is(TokenType.NEW_PRODUCT) ? null : heading;
  }

  private boolean leadsToAFigure(int code) {
    int i = code;
    while (is(i, TokenType.CODE)) {
      i++;
    }
    return is(
        i,
        TokenType.FIGURE,
        TokenType.MONTH,
        TokenType.VERSION,
        TokenType.LEPO,
        TokenType.PAYMENT,
        TokenType.SIZE);
  }

  private void figure(Figure first) {
    if (!row()) {
      int second = partner();
      boolean arrow = IntStream.range(at, second).anyMatch(i -> is(i, TokenType.ARROW));
      if (second < 0 || !pair(first, second, arrow)) {
        if (!alone(first)) {
          dated = false;
          return;
        }
      }
    }
    termsBegun = true;
    products.figureRead();
    versions.clear();
    lepo = false;
    dated = false;
    plainWords = 0;
  }

  // "2400 0 -> 2390 1", or in a table without arrows "2400 0 2390 1"
  private boolean row() {
    boolean arrow = is(at + 2, TokenType.ARROW);
    int next = at + (arrow ? 3 : 2);
    if (!isVersion(at + 1)
        || !is(next, TokenType.FIGURE)
        || !isVersion(next + 1)
        || (!arrow && heading != TokenType.STRIKE && strikes.isEmpty())) {
      return false;
    }
    Figure old = figureAt(at);
    Optional<Product.Size> size =
        sizes.pair(old, figureAt(next), figureAt(at + 1).value().intValue(), lepo);
    if (heading == TokenType.SIZE && old.hasDecimals() && size.isPresent()) {
      add(size.get());
    } else {
      products.forStrikes();
      strikes.add(old, figureAt(at + 1), figureAt(next), figureAt(next + 1));
      heading = TokenType.STRIKE;
    }
    at = next + 1;
    return true;
  }

  private boolean isVersion(int index) {
    return is(index, TokenType.FIGURE) && tokens.get(index).text().matches("\\d\\d?");
  }

  /** The next figure, if only words about this one stand between them; else -1. */
  private int partner() {
    boolean arrow = false;
    for (int i = at + 1; i < Math.min(tokens.size(), at + MOST_TOKENS_IN_A_PAIR); i++) {
      if (is(i, TokenType.FIGURE)) {
        // A version in a column of its own: "0 100.0000 -> 1 101.5015"
        return heading == TokenType.SIZE
                && isVersion(i)
                && is(i + 1, TokenType.FIGURE)
                && onOneLine(i, i + 1)
                && figureAt(i + 1).hasDecimals()
            ? i + 1
            : i;
      }
      arrow |= is(i, TokenType.ARROW);
      boolean between =
          is(
                  i,
                  TokenType.ARROW,
                  TokenType.WORD,
                  TokenType.VERSION,
                  TokenType.LEPO,
                  TokenType.CURRENCY)
              || (heading != null && is(i, heading));
      if (!between && !(arrow && is(i, TokenType.CODE, TokenType.MONTH, TokenType.SIZE))) {
        break;
      }
    }
    return -1;
  }

  /** An arrow makes two figures a pair, right or wrong. Without one, only R can. */
  private boolean pair(Figure old, int second, boolean arrow) {
    Figure next = figureAt(second);
    var allVersions = new ArrayList<>(versions);
    boolean isLepo = lepo;
    for (int i = at; i < second; i++) {
      allVersions.addAll(is(i, TokenType.VERSION) ? versionsOf(tokens.get(i)) : List.of());
      isLepo |= arrow && is(i, TokenType.LEPO);
    }
    // "100 (version 0) -> 101.5 (version 1)"
    int last =
        versions.isEmpty()
                && allVersions.size() == 1
                && is(at + 1, TokenType.VERSION)
                && is(second + 1, TokenType.VERSION)
            ? second + 1
            : second;
    Integer version = oldVersion(allVersions, versions.isEmpty() && !is(at + 1, TokenType.VERSION));
    Optional<Product.Size> size = dated ? Optional.empty() : sizes.pair(old, next, version, isLepo);
    boolean price = dated || (heading == TokenType.PRICE && size.isEmpty());
    boolean strike =
        !price && heading == TokenType.STRIKE && size.isEmpty() && allVersions.size() != 1;
    // Where R is close to 1, a small figure can follow from it either way, and the label decides.
    boolean labelFits =
        (heading == TokenType.STRIKE || heading == TokenType.PRICE) && follows(old, next);
    if (size.isPresent() && (arrow || heading == TokenType.SIZE) && !labelFits) {
      checkVersions(allVersions, next);
      at = last;
      add(size.get());
    } else if (price && (arrow || follows(old, next))) {
      price(old, next);
    } else if (heading == TokenType.STRIKE
        && (strike || size.isPresent())
        && (arrow || follows(old, next))) {
      products.forStrikes();
      strikes.add(old, next);
    } else if (arrow) {
      sizes.report(old, next, isLepo);
      products.forSize(false).forEach(product -> product.awaitsSize = false);
    } else {
      return false;
    }
    at = Math.max(at, second);
    return true;
  }

  private boolean follows(Figure old, Figure next) {
    return Figures.same(factor.times(old.value(), next.value().scale()), next.value());
  }

  /** Returns false for a figure that is no term, such as a page number. */
  private boolean alone(Figure figure) {
    boolean near = plainWords < WORDS_THAT_END_A_TABLE;
    if (is(at + 1, TokenType.ARROW)) {
      builder.unread("a figure has lost the one that it becomes", figure.words());
      return false;
    }
    if (heading == TokenType.SIZE
        && isVersion(at)
        && is(at + 1, TokenType.FIGURE)
        && figureAt(at + 1).hasDecimals()) {
      versions.add(figure.value().intValue());
      return false;
    }
    if (dated || is(at - 1, TokenType.CURRENCY) || is(at + 1, TokenType.CURRENCY)) {
      return false;
    }
    Optional<Product.Size> size = sizes.alone(figure, oldVersion(versions, true), lepo);
    if (size.isPresent()
        && heading != TokenType.STRIKE
        && heading != TokenType.CASH
        && (figure.value().scale() == 4 || (heading == TokenType.SIZE && near))) {
      checkVersions(versions, figure);
      add(size.get());
      return true;
    }
    if (heading == TokenType.CASH) {
      unreadPayments += figure.hasDecimals() ? 1 : 0;
    } else if (heading == TokenType.SIZE && figure.hasDecimals()) {
      builder.unread(
          "the contract size "
              + figure
              + " follows from no size that the notice prints, nor from a standard one",
          figure.words());
    } else if (figure.hasDecimals()
        ? termsBegun || heading != null
        : heading == TokenType.STRIKE && near && is(at + 1, TokenType.FIGURE)) {
      builder.unread("a figure is not understood", text.from(figure.words()).firstLine());
    }
    return false;
  }

  /** A single version that stands beside the new size is the new one. */
  private static @Nullable Integer oldVersion(List<Integer> printed, boolean besideTheNewSize) {
    if (printed.isEmpty()) {
      return null;
    }
    return printed.size() == 1 && besideTheNewSize
        ? Math.max(0, printed.get(0) - 1)
        : printed.get(0);
  }

  private static List<Integer> versionsOf(Token token) {
    TextMatch match = token.match();
    return IntStream.of(1, 2)
        .filter(match::has)
        .mapToObj(group -> Integer.valueOf(match.text(group)))
        .toList();
  }

  private void checkVersions(List<Integer> printed, Figure size) {
    if (printed.size() > 1 && printed.get(printed.size() - 1) != printed.get(0) + 1) {
      builder.doubt(
          "version "
              + printed.get(0)
              + " becomes version "
              + printed.get(printed.size() - 1)
              + ", and not the next",
          size.words());
    }
  }

  private void add(Product.Size size) {
    if (size.whole()
        && text.after(size.words()).length() < 2
        && !size.words().text().endsWith(".0000")) {
      builder.unread("it seems to stop within a contract size", size.words());
    }
    if (Objects.equals(size.printed().version(), 0) && size.printed().old().scale() > 0) {
      builder.doubt(
          "version 0 has the size " + size.printed().old() + ", which is no standard size",
          size.words());
    }
    nameCodesThatFollow(size.words());
    products
        .forSize(size.printed().version() != null || size.printed().lepo())
        .forEach(product -> product.sizes.add(size));
    heading = TokenType.SIZE;
  }

  // "100 -> 101.6719 for BSD2 and SANG", "100 -> 101.6719 (BSD2)"
  private void nameCodesThatFollow(TextSpan size) {
    int first = is(at + 1, TokenType.WORD) ? at + 2 : at + 1;
    if (is(first, TokenType.CODE)
        && onOneLine(at, first)
        && text.after(size).before(tokens.get(first).words()).has(BELONGS_TO)) {
      products.figureRead();
      for (int i = first;
          onOneLine(first, i) && (is(i, TokenType.CODE) || tokens.get(i).text().matches("[au]nd"));
          i++) {
        if (is(i, TokenType.CODE)) {
          products.name(tokens.get(i), true);
          at = i;
        }
      }
    }
  }

  /** A price that is off in its last decimal was rounded to a tick, and only R's own is kept. */
  private void price(Figure old, Figure next) {
    List<Product> owners = products.forPrice();
    BigDecimal due = factor.times(old.value(), next.value().scale());
    if (!Figures.within(next.value().ulp(), due, next.value())) {
      factor.contradicts(
          "the settlement price " + old + " becomes " + next,
          next.words(),
          old + " x " + factor.value() + " is " + due);
    } else if (Figures.same(due, next.value())
        && (next.value().scale() >= Math.max(3, old.value().scale())
            || Figures.same(factor.times(old.value(), 4), due))) {
      owners.forEach(product -> product.prices.put(old.value(), next.value()));
    }
    builder.cite(
        "settlement price", old.value() + " to " + next.value(), old.words().through(next.words()));
    heading = TokenType.PRICE;
  }

  private void payment(TextMatch match) {
    YearMonth month = EurexDates.month(match.part(1));
    Figure strike = Figure.of(match.part(match.has(3) ? 3 : 4));
    BigDecimal amount = Figure.of(match.part(8)).value();
    BigDecimal old =
        strike.hasDecimals() || strikes.holds(strike.value())
            ? strike.value()
            : strike.value().movePointLeft(2);
    var payment =
        new Equalisation(
            month.getYear(),
            month.getMonthValue(),
            match.text(match.has(2) ? 2 : 5).equalsIgnoreCase("C") ? PutCall.CALL : PutCall.PUT,
            old,
            match.has(6) ? Integer.valueOf(match.text(6)) : null,
            match.text(7).equals("-") ? amount.negate() : amount);
    Equalisation other = products.forPayment().payments.putIfAbsent(payment.series(), payment);
    if (other != null && !other.equals(payment)) {
      builder.doubt(
          "the series " + payment.series() + " has two equalisation payments", match.words());
    } else if (!strikes.mayHold(old)) {
      builder.doubt(
          "an equalisation payment is for the strike "
              + strike
              + ", which is no old strike in the table",
          match.words());
    }
    builder.cite("equalisation " + payment.series(), payment.amount(), match.words());
    products.figureRead();
    heading = TokenType.CASH;
  }

  private boolean is(int index, TokenType... types) {
    return index >= 0 && index < tokens.size() && tokens.get(index).is(types);
  }

  private boolean onOneLine(int one, int other) {
    return one >= 0 && other < tokens.size() && tokens.get(one).line() == tokens.get(other).line();
  }

  private Figure figureAt(int index) {
    return tokens.get(index).figure();
  }
}
