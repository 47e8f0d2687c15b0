package org.exdate.store.archive;

import java.math.BigDecimal;
import java.time.YearMonth;
import org.exdate.domain.contract.Series;
import org.exdate.domain.contract.Venue;
import org.exdate.domain.position.Placement;
import org.exdate.domain.position.PositionKey;
import org.jspecify.annotations.Nullable;

/**
 * What a stored break's key has beside its account and the text of its series. This is a stored
 * format: components may be added, never renamed or removed.
 *
 * @param month a future's, such as 2026-12, where it is not that of its expiry
 */
public record StoredIdentity(
    @Nullable String market,
    @Nullable String currency,
    @Nullable BigDecimal size,
    @Nullable String month) {
  /** Null where there is nothing to store. */
  static @Nullable StoredIdentity of(PositionKey key) {
    Placement placement = key.placement();
    boolean ownMonth = key.series().monthsAhead() == 0;
    return ownMonth && placement.equals(Placement.UNSTATED)
        ? null
        : new StoredIdentity(
            placement.venue().isStated() ? placement.market() : null,
            placement.currency(),
            placement.size(),
            ownMonth ? null : String.valueOf(key.series().month()));
  }

  static PositionKey key(String account, String seriesText, @Nullable StoredIdentity identity) {
    Series series = Series.parse(seriesText);
    if (identity == null) {
      return new PositionKey(account, series);
    }
    return new PositionKey(
        account,
        identity.month == null ? series : series.withMonth(YearMonth.parse(identity.month)),
        new Placement(
            identity.market == null ? Venue.UNKNOWN : Venue.parse(identity.market),
            identity.currency,
            identity.size));
  }
}
