package org.exdate.domain.terms;

import java.math.BigDecimal;
import org.exdate.domain.contract.Decimals;

/** What a notice does to a future's last settlement price. */
public sealed interface PriceChange {
  PriceChange IMPLIED = new Implied();

  /** Reads what {@code toString} writes. */
  static PriceChange parse(String text) {
    if (text.isEmpty()) {
      return IMPLIED;
    }
    var figure = new BigDecimal(text.substring(2));
    return text.charAt(0) == 'x' ? new Multiply(figure) : new Reduce(figure);
  }

  /** The notice says nothing: a price scales as the strikes do, or else against the count. */
  record Implied() implements PriceChange {
    @Override
    public String toString() {
      return "";
    }
  }

  /** The ratio also scales the past dividends of a dividend future. */
  record Multiply(BigDecimal ratio) implements PriceChange {
    public Multiply {
      ratio = Decimals.positive("a price ratio", ratio);
    }

    @Override
    public String toString() {
      return "x " + Decimals.text(ratio);
    }
  }

  record Reduce(BigDecimal amount) implements PriceChange {
    public Reduce {
      amount = Decimals.positive("a price reduction", amount);
    }

    @Override
    public String toString() {
      return "- " + Decimals.text(amount);
    }
  }
}
