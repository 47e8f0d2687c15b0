package org.exdate.match;

import java.math.BigDecimal;
import java.util.List;
import org.exdate.contract.Position;
import org.exdate.contract.PositionKey;
import org.exdate.contract.Quantity;
import org.exdate.contract.Venue;
import org.exdate.problem.Source;
import org.jspecify.annotations.Nullable;

/**
 * One side's rows of one key, summed. A single row is a holding too.
 *
 * @param key for the broker, after account mapping and adjustment
 * @param multipliers the distinct ones that its rows state or a notice gave them, in ascending
 *     order; usually one or none
 * @param prices the distinct ones that its rows state, after adjustment; the lowest two
 * @param sources the first {@value #MAX_SOURCES} rows, in order of file and line
 * @param rows how many rows were summed
 * @param filings the broker's rows that were adjusted or whose account was mapped, as filed; rows
 *     that are as filed have none
 */
public record Holding(
    PositionKey key,
    Quantity quantity,
    List<BigDecimal> multipliers,
    List<BigDecimal> prices,
    @Nullable String currency,
    Venue venue,
    List<Source> sources,
    long rows,
    List<Filing> filings) {
  public static final int MAX_SOURCES = 5;

  /**
   * Broker rows as their file has them, summed by key and notices.
   *
   * @param notices the numbers of those applied, in order; empty where only the account was mapped
   */
  public record Filing(PositionKey key, Quantity quantity, List<String> notices) {}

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

  /** The notices that this run applied to any of its rows. */
  public List<String> notices() {
    return filings.isEmpty()
        ? List.of()
        : filings.stream().flatMap(filing -> filing.notices().stream()).distinct().toList();
  }

  private static List<BigDecimal> listOf(@Nullable BigDecimal value) {
    return value == null ? List.of() : List.of(value);
  }
}
