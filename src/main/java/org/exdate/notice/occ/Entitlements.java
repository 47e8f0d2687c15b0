package org.exdate.notice.occ;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.LocalDate;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.exdate.adjust.ShareTerms;
import org.exdate.contract.Decimals;
import org.exdate.notice.draft.Draft;
import org.exdate.notice.draft.SplitRatio;
import org.exdate.notice.occ.Factors.Stated;
import org.exdate.notice.occ.Prose.Rate;
import org.exdate.notice.text.Figures;
import org.exdate.notice.text.Match;
import org.exdate.notice.text.Passage;
import org.jspecify.annotations.Nullable;

/** What holders of the shares themselves get, where a memo prints the ticker and the ratio. */
final class Entitlements {
  private static final Pattern TICKER = Pattern.compile("\\((" + Securities.TICKER + ")\\)");
  private static final Pattern ANNOUNCES = Pattern.compile("^has [a-z]{1,12} an?$");
  private static final int MAX_DENOMINATOR = 40;

  private final Event event;
  private final Prose prose;
  private final Draft draft;
  private final Set<String> given = new HashSet<>();

  private Entitlements(Event event, Prose prose, Draft draft) {
    this.event = event;
    this.prose = prose;
    this.draft = draft;
  }

  static void read(
      Event event, List<Section> sections, Prose prose, List<Reading> readings, Draft draft) {
    var entitlements = new Entitlements(event, prose, draft);
    readings.stream().filter(Reading::isStandard).forEach(entitlements::readStandard);
    if (readings.stream().noneMatch(Reading::isStandard)) {
      readings.forEach(entitlements::readSplitOfComponent);
    }
    for (Section section : sections) {
      section
          .field(Label.UNDERLYING)
          .ifPresent(field -> entitlements.readRenaming(field, readings));
    }
  }

  private void readStandard(Reading reading) {
    String own = tickerOf(reading);
    boolean kept = reading.tickers().contains(own);
    String successor = own;
    for (SplitRatio split : event == Event.SPLIT ? prose.splits() : List.<SplitRatio>of()) {
      Optional<String> ticker = Economics.splitShares(reading, split, prose);
      if (ticker.isPresent()) {
        addSplit(reading, own, ticker.get(), split);
        successor = ticker.get();
        kept = true;
      }
    }
    if (event == Event.SYMBOL_CHANGE && reading.isPlain() && !kept) {
      String renamed = reading.tickers().get(0);
      add(reading, own, renamed, BigDecimal.ONE, BigDecimal.ONE, false, reading.words(renamed));
    } else if (!prose.has(Economics.ELECTION)) {
      for (String ticker : reading.tickers()) {
        boolean isSuccessor = ticker.equals(successor);
        if (!isSuccessor || !Figures.same(reading.total(own), Figures.HUNDRED)) {
          addRate(reading, own, ticker, kept && !isSuccessor);
        }
      }
    }
  }

  /** The root BRKB is on the ticker BRK.B, which only the prose or the deliverable can tell. */
  private String tickerOf(Reading reading) {
    String root = reading.terms().root();
    return reading.tickers().stream()
        .filter(ticker -> Symbols.isOn(root, ticker))
        .findFirst()
        .or(
            () ->
                prose.findAll(TICKER).stream()
                    .map(ticker -> ticker.text(1))
                    .filter(ticker -> Symbols.isOn(root, ticker))
                    .findFirst())
        .orElse(Symbols.stem(root));
  }

  private void readSplitOfComponent(Reading reading) {
    for (SplitRatio split : prose.splits()) {
      for (Match ticker : prose.findAll(TICKER)) {
        if (reading.tickers().contains(ticker.text(1))
            && ticker.rest().before(split.words()).has(ANNOUNCES)) {
          addSplit(reading, ticker.text(1), ticker.text(1), split);
        }
      }
    }
  }

  private void readRenaming(Field field, List<Reading> readings) {
    Match renaming =
        Optional.ofNullable(field.value())
            .flatMap(value -> value.opening(Shapes.RENAMING))
            .orElse(null);
    if (renaming == null || readings.isEmpty() || renaming.text(1).equals(renaming.text(2))) {
      return;
    }
    String renamed = renaming.text(2);
    Reading first = readings.get(0);
    if (readings.stream().noneMatch(reading -> reading.tickers().contains(renamed))) {
      draft.conflict(
          "the shares become " + renamed,
          field.words(),
          "no deliverable has them",
          first.words(""));
    } else if (event == Event.SYMBOL_CHANGE || event == Event.OTHER) {
      add(first, renaming.text(1), renamed, BigDecimal.ONE, BigDecimal.ONE, false, field.words());
    }
  }

  private void addSplit(Reading reading, String own, String ticker, SplitRatio split) {
    boolean additive = Prose.isStockDividend(split) && own.equals(ticker);
    BigDecimal gives = additive ? split.gives().subtract(split.per()) : split.gives();
    add(reading, own, ticker, gives, split.per(), additive, split.words());
  }

  /** The rate in the prose, or else the formula's coefficient. */
  private void addRate(Reading reading, String own, String ticker, boolean additive) {
    for (Rate rate : Economics.rates(reading, ticker, prose)) {
      boolean onTop =
          own.equals(ticker)
              && Economics.fits(reading, ticker, rate.value().add(BigDecimal.ONE), prose);
      if (onTop || Economics.fits(reading, ticker, rate.value(), prose)) {
        add(reading, own, ticker, rate.gives(), rate.per(), additive || onTop, rate.words());
        return;
      }
    }
    if (additive && reading.terms().priceFormula() != null) {
      BigDecimal rate = reading.total(ticker).movePointLeft(2);
      add(reading, own, ticker, rate, BigDecimal.ONE, true, reading.words(ticker));
    }
  }

  private void add(
      Reading reading,
      String ticker,
      String newTicker,
      BigDecimal gives,
      BigDecimal per,
      boolean additive,
      Passage words) {
    if (gives.signum() <= 0 || !given.add(ticker + " " + newTicker)) {
      return;
    }
    BigDecimal scale = denominator(gives);
    boolean listed =
        reading.items().stream()
            .noneMatch(item -> item.component().symbol().equals(newTicker) && !item.listed());
    var terms =
        new ShareTerms(
            reading.terms().effective(),
            ticker,
            newTicker,
            Figures.same(scale, BigDecimal.ONE)
                ? gives
                : gives.multiply(scale).setScale(0, RoundingMode.HALF_UP),
            per.multiply(scale),
            additive,
            listed,
            payable());
    draft.add(terms);
    draft.cite(
        "shares of " + ticker,
        Decimals.text(terms.gives())
            + (additive ? " more " : " ")
            + newTicker
            + " for "
            + Decimals.text(terms.per()),
        words);
  }

  private @Nullable LocalDate payable() {
    Optional<Stated<LocalDate>> payable = prose.payable();
    payable.ifPresent(date -> draft.cite("payable", date.value(), date.words()));
    return payable.map(Stated::value).orElse(null);
  }

  /** 3 for 0.333333, which stands for a third: 300 shares bring 100, not 99. Otherwise 1. */
  private static BigDecimal denominator(BigDecimal rate) {
    BigDecimal exact = Decimals.canonical(rate);
    for (int i = 3; i <= MAX_DENOMINATOR && exact.scale() >= 5; i++) {
      BigDecimal denominator = BigDecimal.valueOf(i);
      BigDecimal numerator = exact.multiply(denominator).setScale(0, RoundingMode.HALF_UP);
      if (Figures.within(exact.ulp(), exact, Figures.quotient(numerator, denominator))) {
        return denominator;
      }
    }
    return BigDecimal.ONE;
  }
}
