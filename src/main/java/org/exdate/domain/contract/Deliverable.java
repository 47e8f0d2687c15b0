package org.exdate.domain.contract;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * What one contract delivers. Its text reads {@code 100 ABC + 93 XYZ + cash in lieu of 0.04664 XYZ
 * + 850.85 USD}.
 */
public record Deliverable(List<Component> components) {
  public Deliverable {
    components = List.copyOf(components);
    if (components.isEmpty()) {
      throw new IllegalArgumentException("a deliverable needs a component");
    }
  }

  /** Reads what {@link #toString} writes. A component in USD, EUR, GBP or CHF is cash. */
  public static Deliverable parse(String text) {
    return parse(text, Market.OCC);
  }

  /** The same, where the market's own currencies are cash too. Elsewhere NOK or HKD is a ticker. */
  public static Deliverable parse(String text, Market market) {
    return new Deliverable(
        Arrays.stream(text.split("\\+", -1)).map(part -> Component.parse(part, market)).toList());
  }

  /** All that it holds of one ticker or currency, with any fraction that is paid in cash. */
  public BigDecimal total(String symbol) {
    return Decimals.canonical(
        components.stream()
            .filter(component -> component.symbol().equals(symbol))
            .map(Component::amount)
            .reduce(BigDecimal.ZERO, BigDecimal::add));
  }

  public enum Form {
    SHARES,
    CASH_IN_LIEU,
    CASH
  }

  /**
   * One part of a deliverable.
   *
   * @param symbol a ticker, the notice's own name for shares that have none yet, or a currency
   * @param amount shares, the fraction of a share, or money, for one contract
   * @param allocationPercent its part of the strike at settlement; it serves OCC's interface with
   *     NSCC alone, and is never a value or a cost basis
   * @param delayed whether it settles later than the rest
   * @param provisional whether the notice calls it approximate or still to be determined
   */
  public record Component(
      Form form,
      String symbol,
      BigDecimal amount,
      @Nullable String cusip,
      @Nullable BigDecimal allocationPercent,
      boolean delayed,
      boolean provisional) {
    public Component {
      amount = Decimals.canonical(amount);
      allocationPercent = Decimals.canonicalOrNull(allocationPercent);
    }

    public static Component of(Form form, String symbol, BigDecimal amount) {
      return new Component(form, symbol, amount, null, null, false, false);
    }

    private static Component parse(String text, Market market) {
      var parts =
          Pattern.compile("(cash in lieu of )?(\\d{0,15}\\.?\\d{1,20}) ([A-Za-z][\\w ./-]{0,30})")
              .matcher(text.strip());
      if (!parts.matches() || new BigDecimal(parts.group(2)).signum() == 0) {
        throw new IllegalArgumentException(
            "\"" + text.strip() + "\" is not like 100 ABC, cash in lieu of 0.5 ABC or 12.5 USD");
      }
      Form whole =
          parts.group(3).matches("USD|EUR|GBP|CHF") || market.tradesIn(parts.group(3))
              ? Form.CASH
              : Form.SHARES;
      return of(
          parts.group(1) == null ? whole : Form.CASH_IN_LIEU,
          parts.group(3),
          new BigDecimal(parts.group(2)));
    }

    /** {@code ABC}, {@code cash in lieu of XYZ} or {@code USD}. */
    public String name() {
      return form == Form.CASH_IN_LIEU ? "cash in lieu of " + symbol : symbol;
    }

    @Override
    public String toString() {
      return (form == Form.CASH_IN_LIEU ? "cash in lieu of " : "")
          + Decimals.text(amount)
          + " "
          + symbol;
    }
  }

  @Override
  public String toString() {
    return components.stream().map(Component::toString).collect(Collectors.joining(" + "));
  }
}
