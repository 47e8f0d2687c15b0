package org.exdate.ingest.notice.yaml;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import org.exdate.domain.contract.Decimals;
import org.exdate.domain.contract.Market;
import org.exdate.domain.terms.Equalisation;
import org.exdate.domain.terms.PriceChange;
import org.exdate.domain.terms.PrintedSize;
import org.exdate.domain.terms.SizeChange;
import org.exdate.domain.terms.StrikeChange;
import org.exdate.ingest.notice.draft.NoticeBuilder;
import org.exdate.ingest.notice.text.Figures;
import org.exdate.support.yaml.YamlValue;

/**
 * Reads the figures that a class's entry copies from a notice, and checks each against its rule.
 */
final class PrintedFigures {
  private static final BigDecimal LAST_DECIMAL_OF_A_SIZE = new BigDecimal("0.0001");

  /** ASX has cut 101.1395 shares to 100. */
  private static final BigDecimal MOST_SHARES_CUT = BigDecimal.valueOf(2);

  private final YamlValue entry;
  private final Market market;
  private final NoticeBuilder builder;

  PrintedFigures(YamlValue entry, Market market, NoticeBuilder builder) {
    this.entry = entry;
    this.market = market;
    this.builder = builder;
  }

  Map<BigDecimal, BigDecimal> strikes(StrikeChange change) {
    return table(
        "printed_strikes",
        "strike",
        (old, printed) -> {
          BigDecimal tick = market.strikeRounding(old).step().max(Figures.CENT);
          // A low exercise price option may keep its strike of one cent.
          if (!Figures.same(old, Figures.CENT) || !Figures.same(printed.decimal(), old)) {
            check(printed, StrikeChange.apply(change, old, market), tick, "strike_change");
          }
        });
  }

  Map<BigDecimal, BigDecimal> prices(PriceChange change) {
    return table(
        "printed_prices",
        "price",
        (old, printed) -> {
          if (!(change instanceof PriceChange.Multiply multiply)) {
            throw printed.wrong("give the price_ratio from which it follows");
          }
          check(printed, old.multiply(multiply.ratio()), Figures.CENT, "price_ratio");
        });
  }

  List<PrintedSize> sizes(SizeChange change) {
    var sizes = new ArrayList<PrintedSize>();
    for (YamlValue item : entry.find("printed_sizes").map(YamlValue::items).orElse(List.of())) {
      item.only("old", "new", "version", "lepo");
      var size =
          new PrintedSize(
              TermsReader.positive(item.require("old")),
              TermsReader.positive(item.require("new")),
              item.find("version").map(version -> version.integer(0, 99)).orElse(null),
              TermsReader.flag(item, "lepo"));
      if (change.scales() && !size.lepo()) {
        check(
            item.require("new"),
            requireNonNull(change.applyTo(size.old())),
            size.adjusted().scale() > 0 ? LAST_DECIMAL_OF_A_SIZE : MOST_SHARES_CUT,
            change instanceof SizeChange.Divide ? "lot_ratio" : "lot_factor");
      }
      sizes.add(size);
    }
    return sizes;
  }

  List<Equalisation> equalisations() {
    var payments = new ArrayList<Equalisation>();
    entries("equalisation")
        .forEach(
            (series, amount) ->
                payments.add(
                    TermsReader.parsed(
                        amount, text -> Equalisation.parse(series, amount.decimal()))));
    return payments;
  }

  private Map<BigDecimal, BigDecimal> table(
      String key, String noun, BiConsumer<BigDecimal, YamlValue> check) {
    var table = new TreeMap<BigDecimal, BigDecimal>();
    entries(key)
        .forEach(
            (old, value) -> {
              if (!old.matches("\\d{0,15}\\.?\\d{1,20}")) {
                throw value.wrong("\"" + old + "\" is not a " + noun);
              }
              if (table.put(new BigDecimal(old), value.decimal()) != null) {
                throw value.wrong("the " + noun + " is given twice");
              }
              check.accept(new BigDecimal(old), value);
            });
    return table;
  }

  private Map<String, YamlValue> entries(String key) {
    return entry.find(key).map(YamlValue::entries).orElse(Map.of());
  }

  private void check(YamlValue printed, BigDecimal computed, BigDecimal gap, String rule) {
    if (!Figures.within(gap, computed, printed.decimal())) {
      String shown = Decimals.text(computed.setScale(4, RoundingMode.HALF_UP));
      YamlReader.report(
          printed.wrong("it is " + printed.text() + ", but " + rule + " gives " + shown), builder);
    }
  }
}
