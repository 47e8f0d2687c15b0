package org.exdate.notice.occ;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.exdate.contract.Decimals;
import org.exdate.notice.draft.Draft;
import org.exdate.notice.draft.SplitRatio;
import org.exdate.notice.occ.Prose.Rate;
import org.exdate.notice.text.Figures;

/**
 * Checks that the terms give a holder what the event gives 100 shares. An adjusted root started
 * from terms that the memo may not print, so less can be asked of it.
 */
record Economics(Event event, Prose prose, List<Reading> readings, Draft draft) {
  static final Pattern ELECTION = Pattern.compile("(?i)\\belection merger|non-?electing|prorat");

  private static final Pattern ROUNDED = Pattern.compile("(?i)round|no fractional");

  void check() {
    for (Reading reading : readings) {
      if (reading.isStandard()) {
        checkExerciseAmount(reading);
      }
      if (reading.isStandard() && !reading.items().isEmpty()) {
        checkSplit(reading);
        checkRates(reading);
        checkOwnShares(reading);
      }
      checkDivisor(reading);
    }
  }

  /** Count x multiplier x strike stays as it was, but for the fraction of a share. */
  private void checkExerciseAmount(Reading reading) {
    BigDecimal divisor = Factors.divisor(reading.change().value());
    BigDecimal shares = reading.count().value().multiply(reading.multiplier());
    boolean silent = !reading.isOption() && Figures.same(divisor, BigDecimal.ONE);
    BigDecimal due = Figures.HUNDRED.multiply(silent ? reading.count().value() : divisor);
    if (shares.subtract(due).abs().compareTo(BigDecimal.ONE) >= 0) {
      draft.conflict(
          "the contract multiplier is "
              + Decimals.text(reading.count().value())
              + " and the multiplier "
              + Decimals.text(reading.multiplier()),
          reading.count().words(),
          "the divisor is " + shown(divisor),
          reading.change().words());
    }
  }

  private void checkDivisor(Reading reading) {
    BigDecimal divisor =
        Figures.asPrinted(Factors.divisor(reading.change().value()), reading.change().words());
    boolean lost =
        event == Event.SPLIT
            && reading.isOption()
            && reading.isStandard()
            && reading.change().words().isEmpty();
    if (Figures.same(divisor, BigDecimal.ONE) && !lost) {
      return;
    }
    for (SplitRatio split : prose.splits()) {
      if (split.isForward()
          && !Figures.agree(divisor, split.value())
          && (reading.isStandard()
              || prose.splits().stream()
                  .noneMatch(other -> Figures.agree(divisor, other.value())))) {
        draft.conflict(
            "the split is " + split,
            split.words(),
            "the divisor is " + shown(divisor),
            reading.change().words());
      }
    }
  }

  private void checkSplit(Reading reading) {
    if (event != Event.SPLIT || isMerged(reading)) {
      return;
    }
    for (SplitRatio split : prose.splits()) {
      if (reading.steps(readings).stream()
          .noneMatch(step -> splitShares(step, split, prose).isPresent())) {
        draft.conflict(
            "a split of "
                + split
                + " turns 100 shares into "
                + shown(split.value().multiply(Figures.HUNDRED)),
            split.words(),
            "the terms give " + given(reading),
            reading.words(""));
      }
    }
  }

  /** Whether an exchange ratio comes on top of the split. */
  private boolean isMerged(Reading reading) {
    return reading.tickers().stream()
            .noneMatch(ticker -> Symbols.isOn(reading.terms().root(), ticker))
        && reading.tickers().stream()
            .anyMatch(
                ticker ->
                    rates(reading, ticker, prose).stream()
                        .anyMatch(rate -> fitsAfterSplit(reading, ticker, rate)));
  }

  /** The ticker of which the terms give as many shares as the split does. */
  static Optional<String> splitShares(Reading reading, SplitRatio split, Prose prose) {
    List<String> own =
        reading.tickers().stream()
            .filter(ticker -> Symbols.isOn(reading.terms().root(), ticker))
            .toList();
    return (own.isEmpty() ? reading.tickers() : own)
        .stream().filter(ticker -> fits(reading, ticker, split.value(), prose)).findFirst();
  }

  private void checkRates(Reading reading) {
    if (prose.has(ELECTION)) {
      return;
    }
    for (String ticker : reading.tickers()) {
      List<Rate> rates = rates(reading, ticker, prose);
      boolean isSplit =
          prose.splits().stream().anyMatch(split -> fits(reading, ticker, split.value(), prose));
      boolean untouched =
          event == Event.DISTRIBUTION
              && Symbols.isOn(reading.terms().root(), ticker)
              && Figures.same(reading.total(ticker), Figures.HUNDRED);
      // Against a deliverable that its formula bears out, a rate counts only if it is plainly
      // meant.
      boolean meant =
          rates.stream()
              .anyMatch(
                  rate ->
                      reading.terms().priceFormula() == null
                          || rate.what().has(Securities.mention(ticker)));
      if (meant
          && !isSplit
          && !untouched
          && reading.steps(readings).stream()
              .noneMatch(step -> rates.stream().anyMatch(rate -> explains(step, ticker, rate)))) {
        Rate rate = rates.get(0);
        draft.conflict(
            "the ratio gives 100 shares "
                + shown(rate.value().multiply(Figures.HUNDRED))
                + " "
                + ticker,
            rate.words(),
            "the terms give " + given(reading),
            reading.words(ticker));
      }
    }
  }

  private boolean explains(Reading reading, String ticker, Rate rate) {
    return fits(reading, ticker, rate.value(), prose)
        || fitsAfterSplit(reading, ticker, rate)
        || (Symbols.isOn(reading.terms().root(), ticker)
            && fits(reading, ticker, rate.value().add(BigDecimal.ONE), prose));
  }

  private boolean fitsAfterSplit(Reading reading, String ticker, Rate rate) {
    return prose.splits().stream()
        .anyMatch(split -> fits(reading, ticker, rate.value().multiply(split.value()), prose));
  }

  /** The rates that name a ticker, and those that name none where only it can be meant. */
  static List<Rate> rates(Reading reading, String ticker, Prose prose) {
    List<String> others =
        reading.tickers().stream()
            .filter(
                other ->
                    reading.tickers().size() == 1 || !Symbols.isOn(reading.terms().root(), other))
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
  static boolean fits(Reading reading, String ticker, BigDecimal ratio, Prose prose) {
    BigDecimal due = Decimals.canonical(ratio.multiply(Figures.HUNDRED));
    BigDecimal total = Decimals.canonical(reading.total(ticker));
    if (Figures.agree(
        due,
        total.setScale(
            Math.max(total.scale(), reading.decimals(ticker)), RoundingMode.UNNECESSARY))) {
      return true;
    }
    return total.scale() <= 0
        && total.subtract(due).abs().compareTo(BigDecimal.ONE) < 0
        && (prose.has(ROUNDED) || reading.terms().priceFormula() != null);
  }

  /** With nothing else to account for them, a holder's own shares follow the divisor. */
  private void checkOwnShares(Reading reading) {
    if (reading.terms().priceFormula() != null || !prose.splits().isEmpty()) {
      return;
    }
    BigDecimal divisor = Factors.divisor(reading.change().value());
    for (String ticker : reading.tickers()) {
      if ((Symbols.isOn(reading.terms().root(), ticker) || event == Event.SYMBOL_CHANGE)
          && rates(reading, ticker, prose).isEmpty()
          && !fits(reading, ticker, divisor.max(reading.count().value()), prose)) {
        draft.conflict(
            "the terms give " + given(reading),
            reading.words(ticker),
            "nothing says why " + reading.terms().root() + " no longer stands for 100 shares",
            reading.symbolWords());
      }
    }
  }

  private static String given(Reading reading) {
    BigDecimal count = reading.count().value();
    return (Figures.same(count, BigDecimal.ONE) ? "" : Decimals.text(count) + " contracts of ")
        + reading.terms().deliverable();
  }

  private static String shown(BigDecimal figure) {
    return Decimals.text(figure.setScale(8, RoundingMode.HALF_UP));
  }
}
