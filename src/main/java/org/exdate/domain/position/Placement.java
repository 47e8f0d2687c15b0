package org.exdate.domain.position;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.math.BigDecimal;
import java.util.Objects;
import java.util.StringJoiner;
import org.exdate.domain.contract.Decimals;
import org.exdate.domain.contract.Market;
import org.exdate.domain.contract.Venue;
import org.jspecify.annotations.Nullable;

/**
 * What tells positions of one account and series apart, as far as their rows state it.
 *
 * @param size only where a side holds the series in several sizes, and gives no version
 */
public record Placement(Venue venue, @Nullable String currency, @Nullable BigDecimal size)
    implements Comparable<Placement> {
  public static final Placement UNSTATED = new Placement(Venue.UNKNOWN, null, null);

  public Placement {
    // Pence are only a way of quoting pounds.
    currency = "GBX".equals(currency) ? "GBP" : currency;
    venue = venue.isStated() ? venue : Venue.ofCurrency(currency);
    size = Decimals.canonicalOrNull(size);
  }

  /** The name of the market, or empty where no row states one. */
  public String market() {
    return venue.name();
  }

  public Placement withSize(@Nullable BigDecimal newSize) {
    return size == null && newSize == null ? this : new Placement(venue, currency, newSize);
  }

  /** Whether nothing that either states rules the other out. */
  public boolean canBe(Placement other) {
    return (size == null || other.size == null || size.compareTo(other.size) == 0)
        && (!venue.isStated() || !other.venue.isStated() || venue == other.venue)
        && (currency == null
            ? other.currency == null || other.mayTradeAt(venue)
            : other.currency == null ? mayTradeAt(other.venue) : currency.equals(other.currency));
  }

  private boolean mayTradeAt(Venue elsewhere) {
    Market market = elsewhere.market();
    return market == null || elsewhere == venue || market.tradesIn(requireNonNull(currency));
  }

  @Override
  public int compareTo(Placement other) {
    if (equals(other)) {
      return 0;
    }
    int order = market().compareTo(other.market());
    order =
        order != 0
            ? order
            : Objects.toString(currency, "").compareTo(Objects.toString(other.currency, ""));
    return order != 0
        ? order
        : requireNonNullElse(size, BigDecimal.ZERO)
            .compareTo(requireNonNullElse(other.size, BigDecimal.ZERO));
  }

  /** {@code at EUREX, in EUR, of size 100}; empty where nothing is stated. */
  @Override
  public String toString() {
    var parts = new StringJoiner(", ");
    if (venue.isStated()) {
      parts.add("at " + market());
    }
    if (currency != null) {
      parts.add("in " + currency);
    }
    if (size != null) {
      parts.add("of size " + Decimals.text(size));
    }
    return parts.toString();
  }
}
