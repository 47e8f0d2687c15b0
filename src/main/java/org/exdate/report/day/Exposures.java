package org.exdate.report.day;

import java.math.BigDecimal;
import java.util.Comparator;
import java.util.SortedMap;
import java.util.StringJoiner;
import java.util.TreeMap;
import org.exdate.domain.breaks.Break;
import org.exdate.domain.contract.Decimals;
import org.exdate.report.table.ShownText;
import org.exdate.support.text.EnglishText;

/** Exposures summed by currency. Amounts of unknown currency are counted, and added to nothing. */
public final class Exposures {
  private final SortedMap<String, BigDecimal> byCurrency = new TreeMap<>();
  private long withoutCurrency;
  private long withoutAmount;

  public void add(Break found) {
    BigDecimal amount = found.exposure();
    String currency = found.currency();
    if (amount == null) {
      withoutAmount++;
    } else if (currency == null) {
      withoutCurrency++;
    } else {
      byCurrency.merge(currency, amount, BigDecimal::add);
    }
  }

  /** The sum in the currency that has the most, to rank by. */
  public BigDecimal largestSum() {
    return byCurrency.values().stream().max(Comparator.naturalOrder()).orElse(BigDecimal.ZERO);
  }

  boolean mixesCurrencies() {
    return byCurrency.size() + Long.signum(withoutCurrency) > 1;
  }

  /** {@code 900.00 EUR; 1,250.00 USD; 3 without a price}. */
  @Override
  public String toString() {
    var text = new StringJoiner("; ");
    byCurrency.forEach(
        (currency, sum) -> text.add(ShownText.of(Decimals.toCent(sum), 2) + " " + currency));
    if (withoutCurrency > 0) {
      text.add(EnglishText.number(withoutCurrency) + " in no stated currency");
    }
    if (withoutAmount > 0) {
      text.add(EnglishText.number(withoutAmount) + " not valued");
    }
    return text.toString();
  }
}
