package org.exdate.ingest.notice.yaml;

import java.math.BigDecimal;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.exdate.domain.contract.Deliverable;
import org.exdate.domain.contract.Deliverable.Component;
import org.exdate.domain.contract.Market;
import org.exdate.domain.contract.PriceFormula;
import org.exdate.domain.contract.Series;
import org.exdate.domain.terms.ClassKind;
import org.exdate.domain.terms.ClassTerms;
import org.exdate.domain.terms.PriceChange;
import org.exdate.domain.terms.ShareTerms;
import org.exdate.domain.terms.SizeChange;
import org.exdate.domain.terms.StrikeChange;
import org.exdate.ingest.notice.draft.CheckDigits;
import org.exdate.ingest.notice.draft.FormulaCheck;
import org.exdate.ingest.notice.draft.NoticeBuilder;
import org.exdate.support.yaml.YamlValue;
import org.jspecify.annotations.Nullable;

/**
 * Reads the entries under {@code classes} and {@code shares}, with the same checks as a published
 * notice gets.
 */
final class TermsReader {
  private static final Pattern ROOT = Pattern.compile("[A-Z0-9][A-Z0-9./-]{0,15}");
  private static final Pattern CUSIP = Pattern.compile("[A-Z0-9]{8}\\d");

  private final NoticeBuilder builder;
  private final Market market;
  private final Optional<LocalDate> usualDate;
  private final boolean needsDates;

  TermsReader(
      NoticeBuilder builder, Market market, Optional<LocalDate> usualDate, boolean needsDates) {
    this.market = market;
    this.builder = builder;
    this.usualDate = usualDate;
    this.needsDates = needsDates;
  }

  static String root(YamlValue value) {
    if (!ROOT.matcher(value.text()).matches()) {
      throw value.wrong("\"" + value.text() + "\" is not a symbol in capitals and digits");
    }
    return value.text();
  }

  static boolean flag(YamlValue mapping, String key) {
    return mapping.find(key).map(YamlValue::bool).orElse(false);
  }

  void readClass(YamlValue entry) {
    entry.only(
        "kind",
        "symbol",
        "new_symbol",
        "effective",
        "position_factor",
        "strike_change",
        "printed_strikes",
        "multiplier",
        "lot_ratio",
        "lot_factor",
        "printed_sizes",
        "printed_prices",
        "equalisation",
        "price_ratio",
        "price_reduction",
        "deliverable",
        "price_formula",
        "last_expiry",
        "only_series",
        "cancels_orders");
    ClassKind kind =
        entry.find("kind").map(value -> value.choice(ClassKind.class)).orElse(ClassKind.OPTION);
    List<YamlValue> roots = entry.require("symbol").items();
    Optional<YamlValue> newRoot = entry.find("new_symbol");
    if (roots.isEmpty() || (roots.size() > 1 && newRoot.isPresent())) {
      throw entry.require("symbol").wrong("give one symbol, or several that do not change");
    }
    StrikeChange change =
        entry
            .find("strike_change")
            .map(value -> parsed(value, StrikeChange::parse))
            .orElse(StrikeChange.NONE);
    if (kind != ClassKind.OPTION && !change.equals(StrikeChange.NONE)) {
      throw entry
          .require("strike_change")
          .wrong("a future has no strike; use price_ratio or price_reduction");
    }
    SizeChange sizeChange = sizeChange(entry);
    PriceChange priceChange = priceChange(entry);
    var printed = new PrintedFigures(entry, market, builder);
    for (YamlValue root : roots) {
      ClassTerms terms =
          ClassTerms.builder(effective(entry), kind, root(root))
              .newRoot(root(newRoot.orElse(root)))
              .positionFactor(
                  entry.find("position_factor").map(TermsReader::positive).orElse(BigDecimal.ONE))
              .strikeChange(change)
              .printedStrikes(printed.strikes(change))
              .sizeChange(sizeChange)
              .printedSizes(printed.sizes(sizeChange))
              .priceChange(priceChange)
              .printedPrices(printed.prices(priceChange))
              .equalisations(printed.equalisations())
              .deliverable(entry.find("deliverable").map(this::deliverable).orElse(null))
              .priceFormula(
                  entry
                      .find("price_formula")
                      .map(value -> parsed(value, PriceFormula::parse))
                      .orElse(null))
              .lastExpiry(entry.find("last_expiry").map(YamlValue::date).orElse(null))
              .onlySeries(
                  entry
                      .find("only_series")
                      .map(moves -> series(moves, root.text(), kind))
                      .orElse(Map.of()))
              .cancelsOrders(flag(entry, "cancels_orders"))
              .build();
      checkFormula(terms, entry);
      builder.add(terms);
    }
  }

  void readShares(YamlValue entry) {
    entry.only(
        "symbol", "new_symbol", "effective", "gives", "per", "added", "has_ticker", "payable");
    String ticker = root(entry.require("symbol"));
    boolean hasTicker = entry.find("has_ticker").map(YamlValue::bool).orElse(true);
    builder.add(
        new ShareTerms(
            effective(entry),
            ticker,
            entry
                .find("new_symbol")
                .map(name -> hasTicker ? root(name) : name.text())
                .orElse(ticker),
            entry.find("gives").map(TermsReader::positive).orElse(BigDecimal.ONE),
            entry.find("per").map(TermsReader::positive).orElse(BigDecimal.ONE),
            flag(entry, "added"),
            hasTicker,
            entry.find("payable").map(YamlValue::date).orElse(null)));
  }

  private @Nullable LocalDate effective(YamlValue entry) {
    Optional<LocalDate> date = entry.find("effective").map(YamlValue::date).or(() -> usualDate);
    if (date.isEmpty() && needsDates) {
      throw entry.wrong("give \"effective\", or else \"status: anticipated\"");
    }
    date.ifPresent(builder::mayTakeEffect);
    return date.orElse(null);
  }

  /** A stated multiplier wins over a ratio beside it. */
  private static SizeChange sizeChange(YamlValue entry) {
    if (entry.find("lot_ratio").isPresent() && entry.find("lot_factor").isPresent()) {
      throw entry.require("lot_factor").wrong("give either lot_ratio or lot_factor");
    }
    return figure(entry, "multiplier")
        .<SizeChange>map(SizeChange.To::new)
        .or(() -> figure(entry, "lot_ratio").map(SizeChange.Divide::new))
        .or(() -> figure(entry, "lot_factor").map(SizeChange.Multiply::new))
        .orElse(SizeChange.NONE);
  }

  private static PriceChange priceChange(YamlValue entry) {
    return figure(entry, "price_ratio")
        .<PriceChange>map(PriceChange.Multiply::new)
        .or(() -> figure(entry, "price_reduction").map(PriceChange.Reduce::new))
        .orElse(PriceChange.IMPLIED);
  }

  private Deliverable deliverable(YamlValue value) {
    var components = new ArrayList<Component>();
    for (YamlValue item : value.items()) {
      if (item.isMapping()) {
        components.add(component(item));
      } else {
        components.addAll(parts(item).components());
      }
    }
    if (components.isEmpty()) {
      throw value.wrong("the list is empty");
    }
    return new Deliverable(components);
  }

  private Deliverable parts(YamlValue value) {
    return parsed(value, text -> Deliverable.parse(text, market));
  }

  private Component component(YamlValue item) {
    item.only("part", "cusip", "allocation_percent", "delayed", "provisional");
    List<Component> parts = parts(item.require("part")).components();
    if (parts.size() > 1) {
      throw item.require("part").wrong("give each part an entry of its own");
    }
    Optional<YamlValue> cusip = item.find("cusip");
    cusip.ifPresent(
        code -> {
          if (!CUSIP.matcher(code.text()).matches()) {
            throw code.wrong("\"" + code.text() + "\" is not a CUSIP");
          }
          CheckDigits.cusipFault(code.text()).ifPresent(fault -> contradiction(code, fault));
        });
    Component part = parts.get(0);
    return new Component(
        part.form(),
        part.symbol(),
        part.amount(),
        cusip.map(YamlValue::text).orElse(null),
        item.find("allocation_percent").map(YamlValue::decimal).orElse(null),
        flag(item, "delayed"),
        flag(item, "provisional"));
  }

  private static Map<Series, Series> series(YamlValue moves, String root, ClassKind kind) {
    var series = new HashMap<Series, Series>();
    moves
        .entries()
        .forEach(
            (key, value) -> {
              Series old = parsed(value, ignored -> Series.parse(key));
              Series next = parsed(value, Series::parse);
              if (!old.root().equals(root)
                  || !kind.covers(old.kind())
                  || !kind.covers(next.kind())) {
                throw value.wrong(
                    "expected series of this class, like " + root + " 2024-06-21 C 50");
              }
              series.put(old, next);
            });
    if (series.isEmpty()) {
      throw moves.wrong("it lists no series");
    }
    return series;
  }

  private void checkFormula(ClassTerms terms, YamlValue entry) {
    Deliverable deliverable = terms.deliverable();
    PriceFormula formula = terms.priceFormula();
    if (deliverable != null && formula != null) {
      for (var mismatch : FormulaCheck.mismatches(deliverable, formula, terms.multiplier())) {
        contradiction(
            entry.require("price_formula"), mismatch.delivered() + ", but " + mismatch.priced());
      }
    }
  }

  private void contradiction(YamlValue value, String what) {
    YamlReader.report(value.wrong(what), builder);
  }

  private static Optional<BigDecimal> figure(YamlValue entry, String key) {
    return entry.find(key).map(TermsReader::positive);
  }

  static BigDecimal positive(YamlValue value) {
    if (value.decimal().signum() <= 0) {
      throw value.wrong("it must be above zero");
    }
    return value.decimal();
  }

  static <T> T parsed(YamlValue value, Function<String, T> parser) {
    try {
      return parser.apply(value.text());
    } catch (IllegalArgumentException | DateTimeException e) {
      throw value.wrong(String.valueOf(e.getMessage()));
    }
  }
}
