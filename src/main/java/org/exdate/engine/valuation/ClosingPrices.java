package org.exdate.engine.valuation;

import java.math.BigDecimal;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.exdate.domain.contract.Decimals;
import org.exdate.domain.contract.Series;
import org.exdate.domain.marketdata.Price;
import org.exdate.support.error.Problem;
import org.jspecify.annotations.Nullable;

/** The day's prices of shares. Two different prices for one symbol are no price. */
final class ClosingPrices {
  private final Map<String, Price> first = new HashMap<>();
  private final Map<String, Problem> conflicts = new TreeMap<>();

  ClosingPrices(List<Price> prices) {
    for (Price price : prices) {
      if (price.series().kind() == Series.Kind.SHARE) {
        Price other = first.putIfAbsent(price.series().root(), price);
        if (other != null && other.price().compareTo(price.price()) != 0) {
          conflicts.putIfAbsent(price.series().root(), conflict(other, price));
        }
      }
    }
  }

  /** Null, with a remark, where there is no single price. */
  @Nullable BigDecimal of(String symbol, Collection<String> remarks) {
    Price price = first.get(symbol);
    if (price == null || conflicts.containsKey(symbol)) {
      remarks.add((price == null ? "No price for " : "Different prices for ") + symbol + ".");
      return null;
    }
    return price.price();
  }

  Collection<Problem> problems() {
    return conflicts.values();
  }

  private static Problem conflict(Price one, Price other) {
    return Problem.warning(
        Problem.Kind.SUSPECT_FILE,
        other.source().file(),
        other.source().line(),
        "%s is priced at %s here and at %s in %s, so neither price is used"
            .formatted(
                other.series(),
                Decimals.text(other.price()),
                Decimals.text(one.price()),
                one.source()));
  }
}
