package org.exdate.ingest.notice.eurex;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.exdate.domain.calendar.Calendars;
import org.exdate.domain.contract.Market;
import org.exdate.domain.terms.ClassTerms;
import org.exdate.ingest.notice.draft.NoticeBuilder;
import org.exdate.ingest.notice.draft.NoticeReader;
import org.exdate.ingest.notice.draft.Remedy;
import org.exdate.ingest.notice.text.Figures;
import org.exdate.ingest.notice.text.TextMatch;
import org.exdate.ingest.notice.text.TextSpan;
import org.jspecify.annotations.Nullable;

/**
 * Reads either of Eurex's two documents: the advance notice, which has the date and the product
 * codes, or the result, which has the R-factor and the figures that follow from it.
 */
public final class EurexNotice {
  private static final int MOST_CHARACTERS = 200_000;
  private static final int MOST_TOKENS_BEFORE_A_VALUE = 14;

  private static final Pattern R_FACTOR = Pattern.compile("(?i)\\bR ?-? ?fa[ck]tor");
  private static final Pattern VERSIONED =
      Pattern.compile("\\d \\d\\d? ?(?:[-=]{0,3} ?>|\u2192) ?[\\d.,]{1,9} \\d|(?i:version \\d)");
  private static final Pattern SIZES = Pattern.compile("(?i)adjusted contract size");
  private static final Pattern NAME = Pattern.compile("(?i)\\b(?:eurex|xeur)");
  private static final Pattern ADVANCE_TITLE =
      Pattern.compile(
          "(?iu)corporate action information|kapitalma(?:\u00DF|ss)nahmen?-?information");
  private static final Pattern TERMS = Pattern.compile("(?i)adjust|anpassung|corporate action");
  private static final Pattern BASKET = Pattern.compile("(?i)\\bbasket|\\bkorb-?methode");

  private static final Pattern ROWS =
      Pattern.compile("(?:\\d \\d ?-{1,2}> ?\\d{1,7} \\d ?\\d{0,6}){3}");

  /** Other markets' notices name Eurex now and then. */
  private static final Pattern OTHER_MARKS =
      Pattern.compile("ICE Futures|Euronext|\\b(?:OCC|CDCC|ASX|HKEX|MEFF|IDEM)\\b");

  public static final NoticeReader READER =
      new NoticeReader(
          Market.EUREX,
          text ->
              (text.has(R_FACTOR) && text.has(VERSIONED))
                  || (text.has(NAME) && text.has(ADVANCE_TITLE)),
          text ->
              text.has(R_FACTOR)
                  ? text.has(NAME) || text.has(SIZES)
                  : (text.has(ROWS) || (text.has(NAME) && text.has(TERMS)))
                      && !text.has(OTHER_MARKS),
          text -> List.of(read(text)));

  private final NoticeBuilder builder = new NoticeBuilder();
  private final TextSpan text;
  private final List<Token> tokens;

  /** A label, and the place of its figure among the tokens. */
  private record Labelled(int label, int figure) {}

  private EurexNotice(TextSpan text) {
    this.text = text;
    tokens = Token.allIn(text);
  }

  private static NoticeBuilder read(TextSpan text) {
    return text.length() > MOST_CHARACTERS
        ? NoticeBuilder.refused("it has over 200,000 characters; give each notice its own file")
        : new EurexNotice(text).read();
  }

  private NoticeBuilder read() {
    List<Labelled> factors = labelled(TokenType.FACTOR);
    boolean hasArrows = tokens.stream().anyMatch(token -> token.is(TokenType.ARROW));
    // The advance notice of a split can print R, which needs no closing price.
    boolean early =
        factors.isEmpty() || (text.has(ADVANCE_TITLE) && labelled(TokenType.CLOSING).isEmpty());
    if ((Heading.labelsADate(text) || text.has(ADVANCE_TITLE)) && !hasArrows && early) {
      readAdvance();
    } else {
      readResult(factors);
    }
    return builder;
  }

  private void readAdvance() {
    var heading =
        new Heading(
            text,
            text.until(Pattern.compile("\\b(?:Proce|Proze)d(?:ure|ere)\\b")),
            tokens,
            builder);
    heading
        .products()
        .forEach(
            (code, listed) -> {
              builder.cite(listed.kind().toString().replace('_', ' '), code, listed.words());
              builder.add(
                  ClassTerms.builder(heading.effective(), listed.kind(), code)
                      .cancelsOrders(true)
                      .build());
            });
    if (refusesABasket()) {
      return;
    }
    if (heading.products().isEmpty()) {
      builder.doubt("it lists no product codes", 0, Remedy.UNREAD.toString());
    } else if (!text.has(R_FACTOR)) {
      builder.doubt(
          "it does not name the R-factor method, the only one that Exdate applies",
          0,
          "give its terms as YAML, or override it with \"status: no-adjustment\"");
    } else {
      builder.anticipated();
      builder.remark(
          "This is the advance notice. Put its result, which has the R-factor, beside it.");
    }
  }

  private void readResult(List<Labelled> factors) {
    List<Labelled> closings = labelled(TokenType.CLOSING);
    int start = startOfTerms(factors, closings);
    TextSpan first = start < tokens.size() ? tokens.get(start).words() : text.last(0);
    var heading = new Heading(text, text.before(first), tokens, builder);
    if (heading.effective() == null) {
      mayTakeEffectAround(heading.issued());
    }
    PartMarks.check(text, builder);
    Reservation.checkAll(text, builder);
    Optional<Figure> printed = refusesABasket() ? Optional.empty() : onlyFactor(factors);
    if (printed.isEmpty()) {
      // The codes narrow down the positions that it may touch.
      if (!factors.isEmpty()) {
        tokens.stream()
            .skip(start)
            .filter(token -> token.is(TokenType.CODE))
            .forEach(code -> builder.namesOldRoot(code.text()));
      }
      return;
    }
    Figure closing = closings.isEmpty() ? null : figure(closings.get(0));
    if (closing != null) {
      builder.cite("closing price", closing.value(), words(closings.get(0)));
    }
    var factor = new RFactor(printed.get(), closing, heading, builder);
    factor.checkAgainstTheEvent();
    var products = new Products(heading.products(), first);
    StrikeRows strikes =
        new ResultFigures(terms(start, factors, closings), text, factor, products, builder).read();
    if (!new ResultClasses(products, !strikes.isEmpty(), factor, heading, builder).addAll()) {
      if (products.named().stream().noneMatch(product -> product.unadjusted)) {
        builder.unread("it prints an R-factor, but no contract size", words(factors.get(0)));
      }
    } else if (heading.effective() == null) {
      builder.lacksDate();
    }
  }

  /** A result comes out after the close of the last cum day, or on the next morning. */
  private void mayTakeEffectAround(@Nullable LocalDate issued) {
    if (issued != null) {
      builder.mayTakeEffect(issued);
      builder.mayTakeEffect(Calendars.standard().of(Market.EUREX).plus(issued, 1));
    }
  }

  private boolean refusesABasket() {
    Optional<TextMatch> basket = text.find(BASKET);
    basket.ifPresent(
        match ->
            builder.doubt(
                "it adjusts a basket (line "
                    + match.words().line()
                    + "), whose parts Exdate cannot prove",
                match.words().line(),
                "give its terms as YAML, with each basket as a deliverable"));
    return basket.isPresent();
  }

  private Optional<Figure> onlyFactor(List<Labelled> factors) {
    if (factors.isEmpty() || figure(factors.get(0)).value().signum() == 0) {
      builder.doubt(
          "it prints no R-factor",
          0,
          "get the whole result, with all its parts in one file, or give its terms as YAML");
      return Optional.empty();
    }
    Figure first = figure(factors.get(0));
    builder.cite("R-factor", first.value(), words(factors.get(0)));
    for (Labelled other : factors) {
      if (!Figures.same(first.value(), figure(other).value())) {
        builder.conflict(
            "the R-factor is " + first,
            first.words(),
            "it also gives " + figure(other),
            figure(other).words());
        return Optional.empty();
      }
    }
    return Optional.of(first);
  }

  /** Each label of a type that has a figure. Names, codes and dates may stand between the two. */
  private List<Labelled> labelled(TokenType type) {
    var found = new ArrayList<Labelled>();
    for (int label = 0; label < tokens.size(); label++) {
      int end =
          tokens.get(label).is(type)
              ? Math.min(tokens.size(), label + MOST_TOKENS_BEFORE_A_VALUE)
              : 0;
      for (int i = label + 1; i < end; i++) {
        Token token = tokens.get(i);
        if (token.is(TokenType.FIGURE) && isValue(label, i)) {
          found.add(new Labelled(label, i));
          break;
        }
        if (token.is(
            TokenType.FACTOR,
            TokenType.CLOSING,
            TokenType.SIZE,
            TokenType.PRICE,
            TokenType.STRIKE,
            TokenType.VERSION,
            TokenType.ARROW,
            TokenType.MONTH)) {
          break;
        }
      }
    }
    return found;
  }

  /** A whole number may be part of a name, or a count of decimals. */
  private boolean isValue(int label, int figure) {
    Token token = tokens.get(figure);
    int decimals = token.figure().value().scale();
    if (figure == label + 1 || tokens.get(figure - 1).is(TokenType.CURRENCY)) {
      return tokens.get(label).is(TokenType.CLOSING) || figure == label + 1;
    }
    boolean oneLine = tokens.get(label).line() == token.line();
    return tokens.get(label).is(TokenType.FACTOR)
        ? decimals >= 6 || (decimals > 0 && oneLine)
        : decimals > 0;
  }

  /** The prose before the terms has names and figures that are none of theirs. */
  private int startOfTerms(List<Labelled> factors, List<Labelled> closings) {
    int start =
        Stream.concat(factors.stream(), closings.stream())
            .mapToInt(Labelled::label)
            .min()
            .orElse(tokens.size());
    for (int i = 0; i < start; i++) {
      if (tokens.get(i).is(TokenType.ARROW) && i > 0 && tokens.get(i - 1).is(TokenType.FIGURE)) {
        int heading = i;
        while (heading > 0
            && !tokens.get(heading).is(TokenType.SIZE, TokenType.STRIKE, TokenType.PRICE)) {
          heading--;
        }
        while (heading > 0
            && tokens.get(heading - 1).line() == tokens.get(heading).line()
            && !tokens.get(heading - 1).is(TokenType.STOP)) {
          heading--;
        }
        return heading;
      }
    }
    return start;
  }

  /**
   * The tokens of the terms, without R's figure, and without the company and figure of a closing
   * price.
   */
  private List<Token> terms(int start, List<Labelled> factors, List<Labelled> closings) {
    var taken = new BitSet();
    factors.forEach(factor -> taken.set(factor.figure));
    closings.forEach(closing -> taken.set(closing.label + 1, closing.figure + 1));
    return IntStream.range(start, tokens.size())
        .filter(i -> !taken.get(i))
        .mapToObj(tokens::get)
        .toList();
  }

  private Figure figure(Labelled labelled) {
    return tokens.get(labelled.figure).figure();
  }

  private TextSpan words(Labelled labelled) {
    return tokens.get(labelled.label).words().through(tokens.get(labelled.figure).words());
  }
}
