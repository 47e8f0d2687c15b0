package org.exdate.domain.breaks;

import java.math.BigDecimal;
import java.util.List;
import java.util.function.Supplier;
import org.exdate.domain.contract.Decimals;
import org.exdate.domain.position.PositionKey;
import org.exdate.support.io.Lazy;
import org.jspecify.annotations.Nullable;

/**
 * One discrepancy: a row of exceptions.csv, before it has an id and an age.
 *
 * @param key as the clearer has it or, where it has none, as the broker has it after adjustment
 * @param brokerKey the broker's side of the same break, if it has one
 * @param brokerQuantity after adjustment; 0 for an absent side
 * @param order the id of a cancelled order, which tells two breaks of one key apart; otherwise
 *     empty
 * @param gap where the nets agree: the broker's price less the clearer's, or its longs less the
 *     clearer's. Null for other causes, and in runs that did not record it
 * @param details may be worked out only when asked for: they cost many times more than the rest,
 *     and the digest and the ids need none of them
 */
public record Break(
    Cause cause,
    PositionKey key,
    @Nullable PositionKey brokerKey,
    BigDecimal brokerQuantity,
    BigDecimal clearingQuantity,
    String order,
    @Nullable BigDecimal gap,
    Supplier<Details> details) {

  /**
   * What people read of a break.
   *
   * @param notice the numbers of the notices involved, joined by "; ", or empty
   * @param brokerSource {@code file:line}, several joined by "; ", or empty
   * @param exposure null where a price or a multiplier is missing
   * @param currency the exposure's currency, if known
   * @param hint a cause that fits but is not proved, or empty
   * @param bookings the rows of the fix's first choice; none where it books nothing, or the right
   *     booking is not known
   * @param disputed empty for most causes, and in runs that did not record them
   */
  public record Details(
      String notice,
      String explanation,
      String fix,
      String brokerSource,
      String clearingSource,
      @Nullable BigDecimal exposure,
      @Nullable String currency,
      String hint,
      List<Booking> bookings,
      List<Disputed> disputed) {}

  /**
   * A figure other than the net quantity, such as the price, that the sides give differently. This
   * is a stored format.
   */
  public record Disputed(String fact, String broker, String clearing) {
    public static Disputed of(String fact, BigDecimal broker, BigDecimal clearing) {
      return new Disputed(fact, Decimals.text(broker), Decimals.text(clearing));
    }
  }

  /** A break without a hint or bookings. */
  public Break(
      Cause cause,
      PositionKey key,
      @Nullable PositionKey brokerKey,
      BigDecimal brokerQuantity,
      BigDecimal clearingQuantity,
      String order,
      String notice,
      String explanation,
      String fix,
      String brokerSource,
      String clearingSource,
      @Nullable BigDecimal exposure,
      @Nullable String currency) {
    this(
        cause,
        key,
        brokerKey,
        brokerQuantity,
        clearingQuantity,
        order,
        null,
        new Lazy<>(
            () ->
                new Details(
                    notice,
                    explanation,
                    fix,
                    brokerSource,
                    clearingSource,
                    exposure,
                    currency,
                    "",
                    List.of(),
                    List.of())));
  }

  public BigDecimal difference() {
    return Decimals.canonical(brokerQuantity.subtract(clearingQuantity));
  }

  /** How large it is where the difference does not tell, as for a position in the wrong account. */
  public @Nullable BigDecimal extent() {
    boolean whole =
        cause == Cause.MULTIPLIER_DIFFERS || (brokerKey != null && !brokerKey.equals(key));
    return whole ? clearingQuantity : gap;
  }

  public String notice() {
    return details.get().notice();
  }

  public String explanation() {
    return details.get().explanation();
  }

  public String fix() {
    return details.get().fix();
  }

  public String brokerSource() {
    return details.get().brokerSource();
  }

  public String clearingSource() {
    return details.get().clearingSource();
  }

  public @Nullable BigDecimal exposure() {
    return details.get().exposure();
  }

  public @Nullable String currency() {
    return details.get().currency();
  }

  public String hint() {
    return details.get().hint();
  }

  public List<Booking> bookings() {
    return details.get().bookings();
  }

  public List<Disputed> disputed() {
    return details.get().disputed();
  }
}
