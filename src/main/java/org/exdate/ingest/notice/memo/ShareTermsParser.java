package org.exdate.ingest.notice.memo;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.LocalDate;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.exdate.domain.contract.Decimals;
import org.exdate.domain.terms.ShareTerms;
import org.exdate.ingest.notice.draft.NoticeBuilder;
import org.exdate.ingest.notice.draft.SplitRatio;
import org.exdate.ingest.notice.memo.AdjustmentFactorParser.Stated;
import org.exdate.ingest.notice.memo.EventNarrative.Rate;
import org.exdate.ingest.notice.text.Figures;
import org.exdate.ingest.notice.text.TextMatch;
import org.exdate.ingest.notice.text.TextSpan;
import org.jspecify.annotations.Nullable;

/** What holders of the shares themselves get. They follow whenever the contracts do. */
final class ShareTermsParser {
  private static final Pattern TICKER = Pattern.compile("\\((" + Securities.TICKER + ")\\)");
  private static final Pattern ANNOUNCES = Pattern.compile("^has [a-z]{1,12} an?$");
  private static final Pattern ROUNDED = Pattern.compile("(?i)\\bround");
  private static final Pattern CHOICE = Pattern.compile("(?i)\\belect(?:s|ed|ions?)?\\b");
  private static final int MAX_DENOMINATOR = 40;

  private final EventKind event;
  private final EventNarrative narrative;
  private final List<ParsedClassTerms> classTerms;
  private final NoticeBuilder builder;
  private final Set<String> given = new HashSet<>();

  private ShareTermsParser(
      EventKind event,
      EventNarrative narrative,
      List<ParsedClassTerms> classTerms,
      NoticeBuilder builder) {
    this.event = event;
    this.classTerms = classTerms;
    this.narrative = narrative;
    this.builder = builder;
  }

  static void read(
      EventKind event,
      List<Section> sections,
      EventNarrative narrative,
      List<ParsedClassTerms> classTerms,
      NoticeBuilder builder) {
    var entitlements = new ShareTermsParser(event, narrative, classTerms, builder);
    classTerms.stream()
        .filter(parsed -> parsed.isStandard() && parsed.isNamedAfterShares())
        .forEach(entitlements::readStandard);
    if (classTerms.stream().noneMatch(ParsedClassTerms::isStandard)) {
      classTerms.forEach(entitlements::readSplitOfComponent);
    }
    for (Section section : sections) {
      section.field(MemoLabel.UNDERLYING).ifPresent(entitlements::readRenaming);
    }
  }

  private void readStandard(ParsedClassTerms parsed) {
    String own = tickerOf(parsed);
    boolean kept = parsed.tickers().contains(own);
    String successor = own;
    for (SplitRatio split : event == EventKind.SPLIT ? narrative.splits() : List.<SplitRatio>of()) {
      Optional<String> ticker = ValueConservationCheck.splitShares(parsed, split, narrative);
      if (ticker.isPresent()) {
        addSplit(parsed, own, ticker.get(), split);
        successor = ticker.get();
        kept = true;
      }
    }
    if (event == EventKind.SYMBOL_CHANGE && parsed.isPlain() && !kept) {
      String renamed = parsed.tickers().get(0);
      add(parsed, own, renamed, BigDecimal.ONE, BigDecimal.ONE, false, parsed.words(renamed));
    } else if (narrative.has(ValueConservationCheck.ELECTION) || (!kept && narrative.has(CHOICE))) {
      builder.remark(
          "Holdings of " + own + " stay as they are, since holders choose what they get.");
    } else {
      for (String ticker : parsed.tickers()) {
        boolean isSuccessor = ticker.equals(successor);
        if (!isSuccessor || !Figures.same(parsed.total(own), Figures.HUNDRED)) {
          addRate(parsed, own, ticker, kept && !isSuccessor);
        }
      }
    }
  }

  /** The root BRKB is on the ticker BRK.B, which only the prose or the deliverable can tell. */
  private String tickerOf(ParsedClassTerms parsed) {
    String root = parsed.terms().root();
    return parsed.tickers().stream()
        .filter(ticker -> Symbols.isOn(root, ticker))
        .findFirst()
        .or(
            () ->
                narrative.findAll(TICKER).stream()
                    .map(ticker -> ticker.text(1))
                    .filter(ticker -> Symbols.isOn(root, ticker))
                    .findFirst())
        .or(
            () ->
                narrative
                    .subject()
                    .find(TICKER)
                    .map(ticker -> ticker.text(1))
                    .filter(ticker -> ticker.startsWith(root + ".")))
        .orElse(Symbols.stem(root));
  }

  private void readSplitOfComponent(ParsedClassTerms parsed) {
    for (SplitRatio split : narrative.splits()) {
      for (TextMatch ticker : narrative.findAll(TICKER)) {
        if (parsed.tickers().contains(ticker.text(1))
            && ticker.rest().before(split.words()).has(ANNOUNCES)) {
          addSplit(parsed, ticker.text(1), ticker.text(1), split);
        }
      }
    }
  }

  private void readRenaming(MemoField field) {
    TextMatch renaming =
        Optional.ofNullable(field.value())
            .flatMap(value -> value.opening(ValuePatterns.RENAMING))
            .orElse(null);
    if (renaming == null || classTerms.isEmpty() || renaming.text(1).equals(renaming.text(2))) {
      return;
    }
    String renamed = renaming.text(2);
    ParsedClassTerms first = classTerms.get(0);
    if (classTerms.stream().noneMatch(parsed -> parsed.tickers().contains(renamed))) {
      builder.conflict(
          "the shares become " + renamed,
          field.words(),
          "no deliverable has them",
          first.words(""));
    } else if (event == EventKind.SYMBOL_CHANGE || event == EventKind.OTHER) {
      add(first, renaming.text(1), renamed, BigDecimal.ONE, BigDecimal.ONE, false, field.words());
    }
  }

  private void addSplit(ParsedClassTerms parsed, String own, String ticker, SplitRatio split) {
    boolean additive = EventNarrative.isStockDividend(split) && own.equals(ticker);
    BigDecimal gives = additive ? split.gives().subtract(split.per()) : split.gives();
    add(parsed, own, ticker, gives, split.per(), additive, split.words());
  }

  /** Adds the rate in the prose, or else what the terms give for 100 shares. */
  private void addRate(ParsedClassTerms parsed, String own, String ticker, boolean additive) {
    for (Rate rate : ValueConservationCheck.rates(parsed, ticker, narrative)) {
      boolean onTop =
          own.equals(ticker)
              && ValueConservationCheck.fits(
                  parsed, ticker, rate.value().add(BigDecimal.ONE), narrative);
      if (onTop || ValueConservationCheck.fits(parsed, ticker, rate.value(), narrative)) {
        add(parsed, own, ticker, rate.gives(), rate.per(), additive || onTop, rate.words());
        return;
      }
    }
    boolean changes =
        additive
            || own.equals(ticker)
            || parsed.steps(classTerms).stream().anyMatch(step -> !step.terms().keepsRoot());
    if (!changes || given.contains(own + " " + ticker)) {
      return;
    }
    if (mayBeRounded(parsed, ticker)) {
      builder.unread(
          "it gives no ratio for holdings of " + own + ", and its deliverable may be rounded",
          parsed.words(ticker));
    } else {
      BigDecimal rate = parsed.total(ticker).movePointLeft(2);
      add(parsed, own, ticker, rate, BigDecimal.ONE, additive, parsed.words(ticker));
    }
  }

  private boolean mayBeRounded(ParsedClassTerms parsed, String ticker) {
    return narrative.has(ROUNDED)
        && parsed.decimals(ticker) == 0
        && !Figures.same(parsed.total(ticker), Figures.HUNDRED);
  }

  private void add(
      ParsedClassTerms parsed,
      String ticker,
      String newTicker,
      BigDecimal gives,
      BigDecimal per,
      boolean additive,
      TextSpan words) {
    if (gives.signum() <= 0 || !given.add(ticker + " " + newTicker)) {
      return;
    }
    BigDecimal scale = denominator(gives);
    boolean listed =
        parsed.items().stream()
            .noneMatch(item -> item.component().symbol().equals(newTicker) && !item.listed());
    var terms =
        new ShareTerms(
            parsed.terms().effective(),
            ticker,
            newTicker,
            Figures.same(scale, BigDecimal.ONE)
                ? gives
                : gives.multiply(scale).setScale(0, RoundingMode.HALF_UP),
            per.multiply(scale),
            additive,
            listed,
            payable());
    builder.add(terms);
    builder.cite(
        "shares of " + ticker,
        Decimals.text(terms.gives())
            + (additive ? " more " : " ")
            + newTicker
            + " for "
            + Decimals.text(terms.per()),
        words);
  }

  private @Nullable LocalDate payable() {
    Optional<Stated<LocalDate>> payable = narrative.payable();
    payable.ifPresent(date -> builder.cite("payable", date.value(), date.words()));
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
