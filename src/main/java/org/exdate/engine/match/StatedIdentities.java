package org.exdate.engine.match;

import static java.util.Objects.requireNonNullElse;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.function.Function;
import org.exdate.domain.contract.Market;
import org.exdate.domain.contract.Series;
import org.exdate.domain.contract.Venue;
import org.exdate.domain.position.Placement;
import org.exdate.domain.position.PositionKey;
import org.exdate.domain.position.Separation;
import org.jspecify.annotations.Nullable;

/** What several keys of one family state between them. Sizes play no part. */
final class StatedIdentities {
  private final Collection<PositionKey> keys;

  StatedIdentities(Collection<PositionKey> keys) {
    this.keys = keys;
  }

  /** Whether they can all be one position. */
  boolean agree() {
    return conflicts().isEmpty();
  }

  /** The fields in which they contradict each other. */
  List<Separation.Field> conflicts() {
    var fields = new ArrayList<Separation.Field>();
    if (differ(StatedIdentities::market) || currencyRulesOutMarket()) {
      fields.add(Separation.Field.MARKET);
    }
    if (differ(key -> key.placement().currency())) {
      fields.add(Separation.Field.CURRENCY);
    }
    if (differ(key -> key.series().version())) {
      fields.add(Separation.Field.VERSION);
    }
    if (differ(StatedIdentities::day)) {
      fields.add(Separation.Field.EXPIRY);
    }
    return fields;
  }

  /** The key of the position that they are, if they {@link #agree}. */
  PositionKey joined() {
    PositionKey dated = keys.iterator().next();
    for (PositionKey key : keys) {
      dated = isBetterDated(key.series(), dated.series()) ? key : dated;
    }
    Series series = dated.series().withVersion(first(key -> key.series().version()));
    return new PositionKey(
        dated.account(),
        series.basis() == Series.ExpiryBasis.BY_RULE ? series.withDayStated() : series,
        new Placement(
            requireNonNullElse(first(StatedIdentities::market), Venue.UNKNOWN),
            first(key -> key.placement().currency()),
            null));
  }

  /** A stated day comes before a rule's, and that before none. Of two alike, the later counts. */
  private static boolean isBetterDated(Series one, Series other) {
    int order = one.basis().compareTo(other.basis());
    return order != 0 ? order < 0 : one.compareTo(other) > 0;
  }

  /** A row that states both is believed, whatever currencies its market is known for. */
  private boolean currencyRulesOutMarket() {
    Venue venue = first(StatedIdentities::market);
    Market market = venue == null ? null : venue.market();
    String currency = first(key -> key.placement().currency());
    return market != null
        && currency != null
        && !market.tradesIn(currency)
        && first(key -> key.placement().currency() == null ? null : market(key)) == null;
  }

  private static @Nullable Venue market(PositionKey key) {
    return key.placement().venue().isStated() ? key.placement().venue() : null;
  }

  private static @Nullable LocalDate day(PositionKey key) {
    return key.series().basis() == Series.ExpiryBasis.STATED ? key.series().expiry() : null;
  }

  private <T> @Nullable T first(Function<PositionKey, @Nullable T> field) {
    for (PositionKey key : keys) {
      T value = field.apply(key);
      if (value != null) {
        return value;
      }
    }
    return null;
  }

  private <T> boolean differ(Function<PositionKey, @Nullable T> field) {
    T first = first(field);
    for (PositionKey key : keys) {
      T value = field.apply(key);
      if (value != null && !value.equals(first)) {
        return true;
      }
    }
    return false;
  }
}
