package org.exdate.app.browse;

import java.math.BigDecimal;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.exdate.domain.breaks.Break;
import org.exdate.domain.breaks.BreakView;

/** What a list of breaks is sorted by. */
public enum BreakOrder {
  EXPOSURE(
      true,
      Comparator.comparing(
          row -> found(row).exposure(),
          Comparator.nullsFirst(Comparator.<BigDecimal>naturalOrder()))),
  DIFFERENCE(
      true,
      Comparator.comparingDouble(
          row ->
              Math.abs(
                  found(row).brokerQuantity().doubleValue()
                      - found(row).clearingQuantity().doubleValue()))),
  AGE(true, Comparator.comparing((BreakView row) -> row.tracked().firstSeen()).reversed()),
  CAUSE(false, Comparator.comparing(row -> found(row).cause().name())),
  ACCOUNT(false, Comparator.comparing(row -> found(row).key().account())),
  CONTRACT(false, Comparator.comparing(row -> found(row).key().series())),
  STATUS(false, Comparator.comparing(row -> row.handling().status())),
  OWNER(
      false,
      Comparator.comparing((BreakView row) -> row.handling().owner().isEmpty())
          .thenComparing(row -> row.handling().owner(), String.CASE_INSENSITIVE_ORDER));

  private final boolean largestFirst;

  @SuppressWarnings("ImmutableEnumChecker") // These comparators hold no state.
  private final Comparator<BreakView> ascending;

  BreakOrder(boolean largestFirst, Comparator<BreakView> ascending) {
    this.largestFirst = largestFirst;
    this.ascending = ascending;
  }

  /** Whether it descends unless it is reversed. */
  public boolean largestFirst() {
    return largestFirst;
  }

  boolean followsNotes() {
    return this == STATUS || this == OWNER;
  }

  /** The rows' places in this order. Ties keep the order of exceptions.csv. */
  int[] sort(List<BreakView> rows) {
    return IntStream.range(0, rows.size())
        .boxed()
        .sorted(Comparator.comparing(rows::get, largestFirst ? ascending.reversed() : ascending))
        .mapToInt(Integer::intValue)
        .toArray();
  }

  private static Break found(BreakView row) {
    return row.tracked().found();
  }
}
