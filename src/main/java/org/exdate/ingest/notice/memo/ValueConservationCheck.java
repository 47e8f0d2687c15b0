package org.exdate.ingest.notice.memo;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.exdate.domain.contract.Decimals;
import org.exdate.ingest.notice.draft.NoticeBuilder;
import org.exdate.ingest.notice.draft.SplitRatio;
import org.exdate.ingest.notice.memo.EventNarrative.Rate;
import org.exdate.ingest.notice.text.Figures;

/**
 * Checks that the terms give a holder what the event gives 100 shares. A root that was adjusted
 * before starts from terms that the memo may not print, so fewer checks apply to it.
 */
record ValueConservationCheck(
    EventKind event,
    EventNarrative prose,
    List<ParsedClassTerms> classTerms,
    NoticeBuilder builder) {
  static final Pattern ELECTION = Pattern.compile("(?i)\\belection merger|non-?electing|prorat");

  private static final Pattern ROUNDED = Pattern.compile("(?i)\\bround|no fractional");

  void check() {
    for (ParsedClassTerms parsed : classTerms) {
      if (parsed.isStandard()) {
        checkExerciseAmount(parsed);
      } else if (parsed.isOption()) {
        checkFactors(parsed);
      }
      if (parsed.isStandard() && !parsed.items().isEmpty()) {
        checkSplit(parsed);
        checkRates(parsed);
        checkOwnShares(parsed);
      }
      checkDivisor(parsed);
    }
  }

  /** Count x multiplier x strike stays as it was, but for the fraction of a share. */
  private void checkExerciseAmount(ParsedClassTerms parsed) {
    BigDecimal divisor = AdjustmentFactorParser.divisor(parsed.change().value());
    BigDecimal shares = parsed.count().value().multiply(parsed.multiplier());
    boolean silent = !parsed.isOption() && Figures.same(divisor, BigDecimal.ONE);
    BigDecimal due = Figures.HUNDRED.multiply(silent ? parsed.count().value() : divisor);
    if (shares.subtract(due).abs().compareTo(BigDecimal.ONE) >= 0) {
      builder.conflict(
          "the contract multiplier is "
              + Decimals.text(parsed.count().value())
              + " and the multiplier "
              + Decimals.text(parsed.multiplier()),
          parsed.count().words(),
          "the divisor is " + shown(divisor),
          parsed.change().words());
    }
  }

  /** Whatever a root delivered before, only a forward split adds contracts or divides strikes. */
  private void checkFactors(ParsedClassTerms parsed) {
    BigDecimal divisor = AdjustmentFactorParser.divisor(parsed.change().value());
    boolean divides = divisor.compareTo(BigDecimal.ONE) > 0;
    List<SplitRatio> splits = prose.splits();
    if (!divides && !Figures.same(parsed.count().value(), BigDecimal.ONE)) {
      builder.conflict(
          "the contract multiplier is " + Decimals.text(parsed.count().value()),
          parsed.count().words(),
          "the divisor is " + shown(divisor),
          parsed.change().words());
    } else if (divides && !splits.isEmpty() && splits.stream().noneMatch(SplitRatio::isForward)) {
      builder.conflict(
          "the split is " + splits.get(0),
          splits.get(0).words(),
          "the divisor is " + shown(divisor),
          parsed.change().words());
    }
  }

  private void checkDivisor(ParsedClassTerms parsed) {
    BigDecimal divisor =
        Figures.asPrinted(
            AdjustmentFactorParser.divisor(parsed.change().value()), parsed.change().words());
    boolean lost =
        event == EventKind.SPLIT
            && parsed.isOption()
            && parsed.isStandard()
            && parsed.change().words().isEmpty();
    if (Figures.same(divisor, BigDecimal.ONE) && !lost) {
      return;
    }
    for (SplitRatio split : prose.splits()) {
      if (split.isForward()
          && !Figures.agree(divisor, split.value())
          && (parsed.isStandard()
              || prose.splits().stream()
                  .noneMatch(other -> Figures.agree(divisor, other.value())))) {
        builder.conflict(
            "the split is " + split,
            split.words(),
            "the divisor is " + shown(divisor),
            parsed.change().words());
      }
    }
  }

  private void checkSplit(ParsedClassTerms parsed) {
    if (event != EventKind.SPLIT || isMerged(parsed)) {
      return;
    }
    for (SplitRatio split : prose.splits()) {
      if (parsed.steps(classTerms).stream()
          .noneMatch(step -> splitShares(step, split, prose).isPresent())) {
        builder.conflict(
            "a split of "
                + split
                + " turns 100 shares into "
                + shown(split.value().multiply(Figures.HUNDRED)),
            split.words(),
            "the terms give " + given(parsed),
            parsed.words(""));
      }
    }
  }

  /** Whether an exchange ratio comes on top of the split. */
  private boolean isMerged(ParsedClassTerms parsed) {
    return parsed.tickers().stream()
            .noneMatch(ticker -> Symbols.isOn(parsed.terms().root(), ticker))
        && parsed.tickers().stream()
            .anyMatch(
                ticker ->
                    rates(parsed, ticker, prose).stream()
                        .anyMatch(rate -> fitsAfterSplit(parsed, ticker, rate)));
  }

  /** The ticker of which the terms give as many shares as the split does. */
  static Optional<String> splitShares(
      ParsedClassTerms parsed, SplitRatio split, EventNarrative prose) {
    List<String> own =
        parsed.tickers().stream()
            .filter(ticker -> Symbols.isOn(parsed.terms().root(), ticker))
            .toList();
    return (own.isEmpty() ? parsed.tickers() : own)
        .stream().filter(ticker -> fits(parsed, ticker, split.value(), prose)).findFirst();
  }

  private void checkRates(ParsedClassTerms parsed) {
    if (prose.has(ELECTION)) {
      return;
    }
    for (String ticker : parsed.tickers()) {
      List<Rate> rates = rates(parsed, ticker, prose);
      boolean isSplit =
          prose.splits().stream().anyMatch(split -> fits(parsed, ticker, split.value(), prose));
      boolean untouched =
          event == EventKind.DISTRIBUTION
              && Symbols.isOn(parsed.terms().root(), ticker)
              && Figures.same(parsed.total(ticker), Figures.HUNDRED);
      // Where the formula confirms the deliverable, a rate in the prose counts against it only if
      // it clearly refers to these shares.
      boolean meant =
          rates.stream()
              .anyMatch(
                  rate ->
                      parsed.terms().priceFormula() == null
                          || rate.what().has(Securities.mention(ticker)));
      if (meant
          && !isSplit
          && !untouched
          && parsed.steps(classTerms).stream()
              .noneMatch(step -> rates.stream().anyMatch(rate -> explains(step, ticker, rate)))) {
        Rate rate = rates.get(0);
        builder.conflict(
            "the ratio gives 100 shares "
                + shown(rate.value().multiply(Figures.HUNDRED))
                + " "
                + ticker,
            rate.words(),
            "the terms give " + given(parsed),
            parsed.words(ticker));
      }
    }
  }

  private boolean explains(ParsedClassTerms parsed, String ticker, Rate rate) {
    return fits(parsed, ticker, rate.value(), prose)
        || fitsAfterSplit(parsed, ticker, rate)
        || (Symbols.isOn(parsed.terms().root(), ticker)
            && fits(parsed, ticker, rate.value().add(BigDecimal.ONE), prose));
  }

  private boolean fitsAfterSplit(ParsedClassTerms parsed, String ticker, Rate rate) {
    return prose.splits().stream()
        .anyMatch(split -> fits(parsed, ticker, rate.value().multiply(split.value()), prose));
  }

  /** The rates that name a ticker, and those that name none where only it can be meant. */
  static List<Rate> rates(ParsedClassTerms parsed, String ticker, EventNarrative prose) {
    List<String> others =
        parsed.tickers().stream()
            .filter(
                other ->
                    parsed.tickers().size() == 1 || !Symbols.isOn(parsed.terms().root(), other))
            .toList();
    return prose.rates().stream()
        .filter(
            rate ->
                rate.what().has(Securities.mention(ticker))
                    || (others.equals(List.of(ticker))
                        && !rate.listItem()
                        && !rate.what().has(Securities.ANY_TICKER)))
        .toList();
  }

  /** Whole shares alone fit where the memo says that fractions are rounded. */
  static boolean fits(
      ParsedClassTerms parsed, String ticker, BigDecimal ratio, EventNarrative prose) {
    BigDecimal due = Decimals.canonical(ratio.multiply(Figures.HUNDRED));
    BigDecimal total = Decimals.canonical(parsed.total(ticker));
    if (Figures.agree(
        due,
        total.setScale(
            Math.max(total.scale(), parsed.decimals(ticker)), RoundingMode.UNNECESSARY))) {
      return true;
    }
    return total.scale() <= 0
        && total.subtract(due).abs().compareTo(BigDecimal.ONE) < 0
        && (prose.has(ROUNDED) || parsed.terms().priceFormula() != null);
  }

  /**
   * Where no other event explains it, the number of the company's own shares must follow the strike
   * divisor.
   */
  private void checkOwnShares(ParsedClassTerms parsed) {
    if (parsed.terms().priceFormula() != null || !prose.splits().isEmpty()) {
      return;
    }
    BigDecimal divisor = AdjustmentFactorParser.divisor(parsed.change().value());
    for (String ticker : parsed.tickers()) {
      if ((Symbols.isOn(parsed.terms().root(), ticker) || event == EventKind.SYMBOL_CHANGE)
          && rates(parsed, ticker, prose).isEmpty()
          && !fits(parsed, ticker, divisor.max(parsed.count().value()), prose)) {
        builder.conflict(
            "the terms give " + given(parsed),
            parsed.words(ticker),
            "nothing says why " + parsed.terms().root() + " no longer stands for 100 shares",
            parsed.symbolWords());
      }
    }
  }

  private static String given(ParsedClassTerms parsed) {
    BigDecimal count = parsed.count().value();
    return (Figures.same(count, BigDecimal.ONE) ? "" : Decimals.text(count) + " contracts of ")
        + parsed.terms().deliverable();
  }

  private static String shown(BigDecimal figure) {
    return Decimals.text(figure.setScale(8, RoundingMode.HALF_UP));
  }
}
