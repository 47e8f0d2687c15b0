package org.exdate.ingest.feed.source;

import java.util.HashMap;
import java.util.Locale;
import org.exdate.domain.contract.ExpiryRule;
import org.exdate.domain.contract.FuturesProduct;
import org.exdate.domain.contract.FuturesProducts;
import org.exdate.domain.contract.Market;
import org.exdate.domain.contract.Series;
import org.exdate.support.yaml.YamlValue;

/** Reads the setting {@code futures}: roots, each with its market and when it expires. */
public final class ProductSettings {
  private ProductSettings() {}

  public static FuturesProducts read(YamlValue yaml) {
    var products = new HashMap<String, FuturesProduct>();
    yaml.entries()
        .forEach(
            (root, entry) -> products.put(root.strip().toUpperCase(Locale.ROOT), product(entry)));
    return new FuturesProducts(products);
  }

  private static FuturesProduct product(YamlValue entry) {
    entry.only("market", "months-before", "day");
    return new FuturesProduct(
        entry.find("market").map(value -> value.choice(Market.class)).orElse(null),
        entry
            .find("months-before")
            .map(value -> value.integer(-Series.MOST_MONTHS_APART, Series.MOST_MONTHS_APART))
            .orElse(0),
        entry.find("day").map(value -> value.choice(ExpiryRule.class)).orElse(ExpiryRule.UNKNOWN));
  }
}
