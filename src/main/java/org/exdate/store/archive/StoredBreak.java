package org.exdate.store.archive;

import static java.util.Objects.requireNonNullElse;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.exdate.domain.breaks.Break;
import org.exdate.domain.breaks.Cause;
import org.exdate.domain.breaks.FormerId;
import org.exdate.domain.breaks.Holders;
import org.exdate.domain.breaks.TrackedBreak;
import org.exdate.domain.contract.Decimals;
import org.exdate.domain.position.PositionKey;
import org.exdate.support.io.Lazy;
import org.jspecify.annotations.Nullable;

/**
 * A break as the archive keeps it. This is a stored format: components may be added, never renamed
 * or removed.
 *
 * @param brokerAccount after the settings have mapped it
 * @param filedAccounts {@link Holders#brokerAccounts}; null where that is just the mapped account
 * @param brokerIdentity null where the broker's key is the break's
 */
record StoredBreak(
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
    @Nullable String currency,
    @Nullable String hint,
    @Nullable List<StoredBooking> bookings,
    @Nullable List<String> brokerNames,
    @Nullable List<String> clearingNames,
    @Nullable List<String> filedAccounts,
    @Nullable LocalDate comparedOn,
    @Nullable List<FormerId> formerIds,
    @Nullable StoredIdentity identity,
    @Nullable StoredIdentity brokerIdentity,
    @Nullable BigDecimal gap,
    @Nullable Map<String, List<String>> brokersByName,
    @Nullable List<Break.Disputed> disputed) {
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
    Holders holders = tracked.holders();
    boolean oneKey = found.key().equals(broker);
    String series = found.key().series().toString();
    var bookings = new ArrayList<StoredBooking>(found.bookings().size());
    found.bookings().forEach(booking -> bookings.add(StoredBooking.of(booking, found)));
    return new StoredBreak(
        tracked.id(),
        tracked.firstSeen(),
        tracked.state(),
        found.cause(),
        found.key().account(),
        series,
        broker == null ? null : broker.account(),
        broker == null ? null : oneKey ? series : broker.series().toString(),
        found.brokerQuantity(),
        found.clearingQuantity(),
        found.order(),
        found.notice(),
        found.explanation(),
        found.fix(),
        found.brokerSource(),
        found.clearingSource(),
        found.exposure(),
        found.currency(),
        found.hint().isEmpty() ? null : found.hint(),
        unlessEmpty(bookings),
        unlessEmpty(holders.brokers()),
        unlessEmpty(holders.clearers()),
        holders.brokerAccounts().equals(List.of(requireNonNullElse(broker, found.key()).account()))
            ? null
            : holders.brokerAccounts(),
        tracked.comparedOn(),
        unlessEmpty(tracked.formerIds()),
        StoredIdentity.of(found.key()),
        broker == null || oneKey ? null : StoredIdentity.of(broker),
        found.gap(),
        holders.brokersByName().isEmpty() ? null : holders.brokersByName(),
        unlessEmpty(found.disputed()));
  }

  private static <T> @Nullable List<T> unlessEmpty(List<T> values) {
    return values.isEmpty() ? null : values;
  }

  TrackedBreak toTracked() {
    PositionKey key = StoredIdentity.key(account, series, identity);
    PositionKey broker =
        brokerAccount == null || brokerSeries == null
            ? null
            : brokerAccount.equals(account) && brokerSeries.equals(series) && brokerIdentity == null
                ? key
                : StoredIdentity.key(brokerAccount, brokerSeries, brokerIdentity);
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
            Decimals.canonicalOrNull(gap),
            new Lazy<>(() -> details(key))),
        new Holders(
            requireNonNullElse(brokerNames, List.of()),
            requireNonNullElse(clearingNames, List.of()),
            requireNonNullElse(filedAccounts, List.of(requireNonNullElse(brokerAccount, account))),
            requireNonNullElse(brokersByName, Map.of())),
        comparedOn,
        requireNonNullElse(formerIds, List.of()));
  }

  private Break.Details details(PositionKey key) {
    return new Break.Details(
        notice,
        explanation,
        fix,
        brokerSource,
        clearingSource,
        Decimals.canonicalOrNull(exposure),
        currency,
        requireNonNullElse(hint, ""),
        bookings == null
            ? List.of()
            : bookings.stream().map(booking -> booking.toBooking(key, currency)).toList(),
        requireNonNullElse(disputed, List.of()));
  }
}
