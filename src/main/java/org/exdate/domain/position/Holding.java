package org.exdate.domain.position;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.TreeMap;
import org.exdate.domain.contract.Venue;
import org.exdate.support.error.SourceLine;
import org.jspecify.annotations.Nullable;

/**
 * One side's rows of one key, summed. A single row is a holding too.
 *
 * @param key for the broker, after account mapping and adjustment
 * @param multipliers the distinct ones that its rows state or a notice gave them, in ascending
 *     order; usually one or none
 * @param prices the distinct ones that its rows state, after adjustment; the lowest and the highest
 * @param sources the first {@value #MAX_SOURCES} rows, in order of file and line
 * @param rows how many rows were summed
 * @param filings the broker's rows that were adjusted or whose account was mapped, as filed; rows
 *     that are as filed have none
 * @param stalePrice whether one of its prices is of an earlier day than the run's; noted only where
 *     prices are compared
 * @param separation null unless matching told it from other positions of its account and series
 */
public record Holding(
    PositionKey key,
    Quantity quantity,
    List<BigDecimal> multipliers,
    List<BigDecimal> prices,
    @Nullable String currency,
    Venue venue,
    List<SourceLine> sources,
    long rows,
    List<Filing> filings,
    @Nullable Separation separation,
    boolean stalePrice) {
  public static final int MAX_SOURCES = 5;

  /**
   * Broker rows as their file has them, summed by key and notices.
   *
   * @param notices the numbers of those applied, in order; empty where only the account was mapped
   */
  public record Filing(PositionKey key, Quantity quantity, List<String> notices) {
    private Filing plus(Filing other) {
      return new Filing(key, quantity.plus(other.quantity), notices);
    }

    private int compareOrigins(Filing other) {
      int byKey = key.compareTo(other.key);
      return byKey != 0 || notices.equals(other.notices)
          ? byKey
          : Arrays.compare(notices.toArray(String[]::new), other.notices.toArray(String[]::new));
    }
  }

  public Holding(
      PositionKey key,
      Quantity quantity,
      List<BigDecimal> multipliers,
      List<BigDecimal> prices,
      @Nullable String currency,
      Venue venue,
      List<SourceLine> sources,
      long rows,
      List<Filing> filings) {
    this(key, quantity, multipliers, prices, currency, venue, sources, rows, filings, null, false);
  }

  /** As one side of the position that matching found its rows to be. */
  public Holding under(PositionKey position, @Nullable Separation apart) {
    return position.equals(key) && Objects.equals(apart, separation)
        ? this
        : new Holding(
            position,
            quantity,
            multipliers,
            prices,
            currency,
            venue,
            sources,
            rows,
            filings,
            apart,
            stalePrice);
  }

  public Holding withStalePrice() {
    return new Holding(
        key,
        quantity,
        multipliers,
        prices,
        currency,
        venue,
        sources,
        rows,
        filings,
        separation,
        true);
  }

  /** A row that is as filed. */
  public static Holding of(Position row) {
    return of(row, row.account(), List.of());
  }

  public static Holding of(Position row, String account, List<Filing> filings) {
    return new Holding(
        new PositionKey(account, row.series()),
        row.quantity(),
        listOf(row.multiplier()),
        listOf(row.price()),
        row.currency(),
        row.venue(),
        List.of(row.source()),
        1,
        filings);
  }

  /** Null if no row states one, or if rows differ. */
  public @Nullable BigDecimal multiplier() {
    return multipliers.size() == 1 ? multipliers.get(0) : null;
  }

  /** Null if no row states one, or if rows differ. */
  public @Nullable BigDecimal price() {
    return prices.size() == 1 ? prices.get(0) : null;
  }

  /** Whether rows that state too little leave open what the position comes to. */
  public boolean isInDoubt() {
    return separation != null && !separation.unstated().isEmpty();
  }

  /** The notices that this run applied to any of its rows. */
  public List<String> notices() {
    return switch (filings.size()) {
      case 0 -> List.of();
      case 1 -> distinct(filings.get(0).notices());
      default -> distinct(filings.stream().flatMap(filing -> filing.notices().stream()).toList());
    };
  }

  private static List<String> distinct(List<String> numbers) {
    return numbers.size() < 2 ? numbers : numbers.stream().distinct().toList();
  }

  /**
   * The sum of two holdings of one position, which is the same in whatever order rows are summed.
   */
  public Holding plus(Holding other) {
    return new Holding(
        key,
        quantity.plus(other.quantity),
        lowest(Integer.MAX_VALUE, multipliers, other.multipliers),
        ends(lowest(Integer.MAX_VALUE, prices, other.prices)),
        currency == null || (other.currency != null && other.currency.compareTo(currency) < 0)
            ? other.currency
            : currency,
        venue.or(other.venue),
        lowest(MAX_SOURCES, sources, other.sources),
        rows + other.rows,
        sum(filings, other.filings),
        null,
        stalePrice || other.stalePrice);
  }

  public static List<BigDecimal> listOf(@Nullable BigDecimal value) {
    return value == null ? List.of() : List.of(value);
  }

  private static List<BigDecimal> ends(List<BigDecimal> ascending) {
    return ascending.size() <= 2
        ? ascending
        : List.of(ascending.get(0), ascending.get(ascending.size() - 1));
  }

  /** The lowest distinct values of two ascending lists. */
  private static <T extends Comparable<T>> List<T> lowest(int limit, List<T> left, List<T> right) {
    if (left.isEmpty() || right.isEmpty() || left.equals(right)) {
      return left.isEmpty() ? right : left;
    }
    var merged = new ArrayList<T>();
    int l = 0;
    int r = 0;
    while (merged.size() < limit && (l < left.size() || r < right.size())) {
      int order =
          l == left.size() ? 1 : r == right.size() ? -1 : left.get(l).compareTo(right.get(r));
      merged.add(order <= 0 ? left.get(l) : right.get(r));
      l += order <= 0 ? 1 : 0;
      r += order >= 0 ? 1 : 0;
    }
    return List.copyOf(merged);
  }

  private static List<Filing> sum(List<Filing> left, List<Filing> right) {
    if (left.isEmpty() || right.isEmpty()) {
      return left.isEmpty() ? right : left;
    }
    var sums = new TreeMap<Filing, Filing>(Filing::compareOrigins);
    left.forEach(filing -> sums.merge(filing, filing, Filing::plus));
    right.forEach(filing -> sums.merge(filing, filing, Filing::plus));
    return List.copyOf(sums.values());
  }
}
