package org.exdate.engine.tracking;

import static java.util.Objects.requireNonNullElse;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.AbstractList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.RandomAccess;
import java.util.function.Function;
import org.exdate.domain.breaks.Cause;
import org.exdate.domain.breaks.FormerId;
import org.exdate.domain.contract.Series;
import org.exdate.domain.position.Placement;
import org.exdate.domain.position.PositionKey;

/**
 * Open breaks by column, with equal values shared. That takes an eighth of the memory, and a run
 * may hold three such lists besides its own breaks, of which there may be one for every position.
 */
final class PackedBreaks extends AbstractList<OpenBreak> implements RandomAccess {
  private final PackedIds ids;
  private final List<LocalDate> firstSeen;
  private final List<String> states;
  private final List<Cause> causes;
  private final List<BigDecimal> differences;
  private final List<Optional<BigDecimal>> extents;
  private final List<String> orders;
  private final Map<Integer, LocalDate> comparedOn = new HashMap<>();
  private final Map<Integer, List<FormerId>> formerIds = new HashMap<>();
  private final Keys keys;
  private final Keys brokerKeys;
  private final BitSet withoutBroker = new BitSet();

  private record Keys(List<String> accounts, List<Series> series, List<Placement> placements) {
    PositionKey get(int index) {
      return new PositionKey(accounts.get(index), series.get(index), placements.get(index));
    }
  }

  PackedBreaks(List<OpenBreak> breaks) {
    ids = new PackedIds(breaks.size(), i -> breaks.get(i).id());
    for (int i = 0; i < breaks.size(); i++) {
      OpenBreak open = breaks.get(i);
      withoutBroker.set(i, open.brokerKey() == null);
      if (open.comparedOn() != null) {
        comparedOn.put(i, open.comparedOn());
      }
      if (!open.formerIds().isEmpty()) {
        formerIds.put(i, open.formerIds());
      }
    }
    firstSeen = column(breaks, OpenBreak::firstSeen);
    states = column(breaks, OpenBreak::state);
    causes = column(breaks, OpenBreak::cause);
    differences = column(breaks, OpenBreak::difference);
    extents = column(breaks, open -> Optional.ofNullable(open.extent()));
    orders = column(breaks, OpenBreak::order);
    var series = new SharedSeries();
    keys = keys(breaks, OpenBreak::key, series);
    brokerKeys = keys(breaks, open -> requireNonNullElse(open.brokerKey(), open.key()), series);
  }

  @Override
  public OpenBreak get(int index) {
    return new OpenBreak(
        ids.get(index),
        firstSeen.get(index),
        states.get(index),
        causes.get(index),
        keys.get(index),
        withoutBroker.get(index) ? null : brokerKeys.get(index),
        differences.get(index),
        extents.get(index).orElse(null),
        orders.get(index),
        comparedOn.get(index),
        formerIds.getOrDefault(index, List.of()));
  }

  @Override
  public int size() {
    return causes.size();
  }

  private static Keys keys(
      List<OpenBreak> breaks, Function<OpenBreak, PositionKey> key, SharedSeries series) {
    return new Keys(
        column(breaks, key.andThen(PositionKey::account)),
        breaks.stream().map(open -> series.of(key.apply(open).series())).toList(),
        column(breaks, key.andThen(PositionKey::placement)));
  }

  private static <T> List<T> column(List<OpenBreak> breaks, Function<OpenBreak, T> value) {
    var seen = new HashMap<T, T>();
    return breaks.stream().map(open -> shared(seen, value.apply(open))).toList();
  }

  private static <T> T shared(Map<T, T> seen, T value) {
    return seen.computeIfAbsent(value, first -> first);
  }

  /**
   * Shares the roots, expiries and strikes of series, since many series are made of few of them.
   */
  private static final class SharedSeries {
    private final Map<Series, Series> whole = new HashMap<>();
    private final Map<String, String> roots = new HashMap<>();
    private final Map<LocalDate, LocalDate> expiries = new HashMap<>();
    private final Map<BigDecimal, BigDecimal> strikes = new HashMap<>();

    Series of(Series series) {
      return whole.computeIfAbsent(
          series,
          first ->
              new Series(
                  shared(roots, first.root()),
                  first.expiry() == null ? null : shared(expiries, first.expiry()),
                  first.putCall(),
                  first.strike() == null ? null : shared(strikes, first.strike()),
                  first.version(),
                  first.monthsAhead(),
                  first.basis()));
    }
  }
}
