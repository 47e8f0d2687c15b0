package org.exdate.store.archive;

import java.math.BigDecimal;
import java.time.LocalDate;
import org.exdate.domain.breaks.Break;
import org.exdate.domain.breaks.Cause;
import org.exdate.domain.breaks.TrackedBreak;
import org.exdate.domain.contract.Decimals;
import org.exdate.domain.contract.Series;
import org.exdate.domain.position.PositionKey;
import org.jspecify.annotations.Nullable;

/**
 * A break as the archive and the database keep it. This is a stored format: components may be
 * added, never renamed or removed.
 */
public record StoredBreak(
    String id,
    LocalDate firstSeen,
    String state,
    Cause cause,
    String account,
    String series,
    @Nullable String brokerAccount,
    @Nullable String brokerSeries,
    BigDecimal brokerQuantity,
    BigDecimal clearingQuantity,
    String orderId,
    String notice,
    String explanation,
    String fix,
    String brokerSource,
    String clearingSource,
    @Nullable BigDecimal exposure,
    @Nullable String currency) {
  /**
   * The id in one line of JSON, found without parsing the rest. A quote inside a text is escaped,
   * so it cannot mislead.
   */
  static String idIn(String json) {
    int start = json.indexOf("\"id\":\"") + "\"id\":\"".length();
    return json.substring(start, json.indexOf('"', start));
  }

  static StoredBreak of(TrackedBreak tracked) {
    Break found = tracked.found();
    PositionKey broker = found.brokerKey();
    return new StoredBreak(
        tracked.id(),
        tracked.firstSeen(),
        tracked.state(),
        found.cause(),
        found.key().account(),
        found.key().series().toString(),
        broker == null ? null : broker.account(),
        broker == null ? null : broker.series().toString(),
        found.brokerQuantity(),
        found.clearingQuantity(),
        found.order(),
        found.notice(),
        found.explanation(),
        found.fix(),
        found.brokerSource(),
        found.clearingSource(),
        found.exposure(),
        found.currency());
  }

  public TrackedBreak toTracked() {
    var key = new PositionKey(account, Series.parse(series));
    PositionKey broker =
        brokerAccount == null || brokerSeries == null
            ? null
            : brokerAccount.equals(account) && brokerSeries.equals(series)
                ? key
                : new PositionKey(brokerAccount, Series.parse(brokerSeries));
    return new TrackedBreak(
        id,
        firstSeen,
        state,
        new Break(
            cause,
            key,
            broker,
            Decimals.canonical(brokerQuantity),
            Decimals.canonical(clearingQuantity),
            orderId,
            notice,
            explanation,
            fix,
            brokerSource,
            clearingSource,
            Decimals.canonicalOrNull(exposure),
            currency));
  }
}
