package org.exdate.ingest.notice.euronext;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.exdate.domain.terms.ClassKind;
import org.exdate.domain.terms.ClassTerms;
import org.exdate.domain.terms.SizeChange;
import org.exdate.domain.terms.StrikeChange;
import org.exdate.ingest.notice.draft.NoticeBuilder;
import org.exdate.ingest.notice.draft.StrikeTable;
import org.exdate.ingest.notice.euronext.Sections.Section;
import org.exdate.ingest.notice.text.Figures;
import org.exdate.ingest.notice.text.TextMatch;
import org.exdate.ingest.notice.text.TextSpan;

/**
 * Strikes, settlement prices and past dividends are multiplied by the ratio. Then either positions
 * are multiplied or the lot size is divided, never both.
 */
final class RatioMethod {
  private static final int LONGEST_QUOTE = 110;
  private static final Pattern SPACE = Pattern.compile(" ");
  private static final Pattern POSITIONS = Pattern.compile("(?i)\\bpositions\\b");
  private static final Pattern STRIKES = Pattern.compile("(?i)(?:exercise|strike) prices\\b");
  // "multiplied by four", "multiplied by a factor of 4", "divided by the Ratio"
  private static final Pattern OPERATION =
      Pattern.compile(
          "(?i)(?:(multipl(?:ied|ying))|divid(?:ed|ing))(?: [a-z ]{1,40}?)?? (?:by|with) "
              + "(?:(?:the |this )?(?:adjustment )?ratio\\b|(?:a factor (?:of )?)?("
              + Figures.COUNT
              + "))");
  private static final Pattern DOUBLED = Pattern.compile("(?i)\\b(?:(doubled)|tripled)\\b");
  private static final Pattern RESULTS =
      Pattern.compile(
          "(?i)(?:adjusted|new) (?:exercise|strike|reference|settlement) price|attach|annex|appendix|below");
  private static final Pattern FIGURES_IN_A_ROW =
      Pattern.compile("(?:\\b\\d{1,5}[.,]\\d{2,4} ){4}");

  private final Sections sections;
  private final TradingCodes contracts;
  private final Ratio ratio;
  private final NoticeBuilder builder;
  private final LotSizes lots;
  private final BigDecimal positionFactor;
  private final StrikeChange strikeChange;
  private final Map<BigDecimal, BigDecimal> printedStrikes;

  private record Factor(BigDecimal value, TextSpan words) {}

  RatioMethod(Sections sections, TradingCodes contracts, Ratio ratio, NoticeBuilder builder) {
    this.sections = sections;
    this.contracts = contracts;
    this.ratio = ratio;
    this.builder = builder;
    lots = new LotSizes(sections, contracts, ratio, builder);
    positionFactor = readPositions();
    strikeChange =
        ratio.changesNothing() ? StrikeChange.NONE : new StrikeChange.Multiply(ratio.value());
    printedStrikes = readStrikes();
    readFutures();
  }

  void fill(ClassTerms.Builder terms, String code, ClassKind kind) {
    BigDecimal lot = lots.of(code);
    terms.positionFactor(positionFactor).multiplier(lot);
    if (lot == null && lots.change().isPresent()) {
      terms.sizeChange(new SizeChange.Divide(ratio.value()));
    }
    if (kind == ClassKind.OPTION) {
      terms.strikeChange(strikeChange).printedStrikes(printedStrikes);
    } else {
      terms.priceRatio(ratio.value());
    }
  }

  private BigDecimal readPositions() {
    List<Factor> factors =
        sections.about(EuronextLabel.POSITIONS, POSITIONS).stream()
            .flatMap(words -> factor(words).stream())
            .toList();
    for (Factor factor : factors) {
      builder.cite("positions", "x " + factor.value, factor.words);
      if (!ratio.is(BigDecimal.ONE, factor.value)) {
        ratio.contradicts("positions are multiplied by " + factor.value, factor.words, builder);
      }
      lots.change()
          .ifPresent(
              lot ->
                  builder.conflict(
                      "positions are multiplied", factor.words, "the lot size changes too", lot));
    }
    if (factors.isEmpty() && lots.change().isEmpty() && !ratio.changesNothing()) {
      builder.unread("it adjusts neither the positions nor the lot size", ratio.words());
    }
    return factors.isEmpty() ? BigDecimal.ONE : factors.get(0).value;
  }

  private Optional<Factor> factor(TextSpan words) {
    Optional<BigDecimal> value =
        words
            .find(OPERATION)
            .flatMap(this::factor)
            .or(() -> words.find(DOUBLED).map(match -> BigDecimal.valueOf(match.has(1) ? 2 : 3)));
    if (value.isEmpty() && (words.has(OPERATION) || !words.has(LotSizes.UNCHANGED))) {
      builder.unread("what happens to positions is not understood", words);
    }
    return value
        .filter(factor -> !Figures.same(factor, BigDecimal.ONE))
        .map(factor -> new Factor(factor, words));
  }

  /** Contracts are whole, so only a whole factor is understood. */
  private Optional<BigDecimal> factor(TextMatch operation) {
    if (operation.has(1) != operation.has(2)) {
      return Optional.empty();
    }
    BigDecimal factor =
        operation.has(2)
            ? operation.number(2)
            : BigDecimal.ONE.divide(ratio.value(), 0, RoundingMode.HALF_UP);
    return factor.signum() > 0 && factor.stripTrailingZeros().scale() <= 0
        ? Optional.of(factor.setScale(0, RoundingMode.UNNECESSARY))
        : Optional.empty();
  }

  private Map<BigDecimal, BigDecimal> readStrikes() {
    List<TextSpan> statements = sections.about(EuronextLabel.STRIKES, STRIKES);
    if (contracts.of(ClassKind.OPTION).isEmpty()) {
      statements.forEach(words -> contracts.missing("exercise prices", words));
      return Map.of();
    }
    Map<BigDecimal, BigDecimal> table =
        StrikeTable.read(sections.whole(), strikeChange, ratio.words(), builder);
    if (table.isEmpty()) {
      sections
          .whole()
          .find(FIGURES_IN_A_ROW)
          .ifPresent(figures -> builder.unread("a table is not understood", figures.words()));
      if (statements.isEmpty()) {
        builder.unread(
            "it does not say what happens to exercise prices", sections.placeForMissing());
      }
    }
    statements.stream().limit(1).forEach(words -> followsTheRatio("strikes", words));
    return table;
  }

  private void readFutures() {
    List<String> dividendFutures = contracts.of(ClassKind.DIVIDEND_FUTURE);
    for (Section margin : sections.all(EuronextLabel.MARGIN)) {
      if (contracts.of(ClassKind.FUTURE).isEmpty() && dividendFutures.isEmpty()) {
        contracts.missing("futures", margin.words());
      }
      followsTheRatio("settlement prices", margin.words());
    }
    for (Section dividends : sections.all(EuronextLabel.DIVIDENDS)) {
      if (dividendFutures.isEmpty()) {
        contracts.missing("dividend futures", dividends.words());
      }
      Sections.sentences(dividends.value()).limit(1).forEach(contracts::namedIn);
      if (!dividends.value().isEmpty()) {
        followsTheRatio("past dividends", dividends.words());
      }
    }
  }

  private void followsTheRatio(String term, TextSpan words) {
    Optional<TextMatch> operation = words.find(OPERATION);
    if (operation.isEmpty() && (words.has(LotSizes.UNCHANGED) || !words.has(RESULTS))) {
      builder.unread("what happens to " + term + " is not understood", words);
    } else if (operation.filter(match -> !isTheRatio(match)).isPresent()) {
      ratio.contradicts(term + " are " + operation.get().words(), operation.get().words(), builder);
    } else {
      builder.cite(
          term,
          "x " + ratio,
          operation.map(match -> lastWords(words.before(match.rest()))).orElse(words));
    }
  }

  /** A long quote is cut at its end, which is where the operation stands. */
  private static TextSpan lastWords(TextSpan words) {
    TextSpan tail = words.last(LONGEST_QUOTE);
    return tail.length() < words.length()
        ? tail.find(SPACE).map(TextMatch::rest).orElse(tail)
        : words;
  }

  private boolean isTheRatio(TextMatch operation) {
    if (!operation.has(2)) {
      return operation.has(1);
    }
    return operation.has(1)
        ? Figures.same(operation.number(2), ratio.value())
        : ratio.is(BigDecimal.ONE, operation.number(2));
  }
}
