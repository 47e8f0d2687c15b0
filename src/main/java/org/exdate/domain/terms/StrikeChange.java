package org.exdate.domain.terms;

import java.math.BigDecimal;
import java.math.MathContext;
import org.exdate.domain.contract.Decimals;
import org.exdate.domain.contract.Market;

/** What a notice does to the strikes of one class. */
public sealed interface StrikeChange {
  StrikeChange NONE = new Keep();

  /** The new strike before any rounding. */
  BigDecimal exact(BigDecimal old);

  /** The new strike, rounded half up to the cent as most markets do. */
  BigDecimal applyTo(BigDecimal old);

  /** The new strike, rounded as a market does. */
  static BigDecimal apply(StrikeChange change, BigDecimal old, Market market) {
    return change instanceof Keep || market.isLepo(old)
        ? old
        : market.strikeRounding(old).applyTo(change.exact(old));
  }

  /** Reads what {@code toString} writes. */
  static StrikeChange parse(String text) {
    if (text.isBlank()) {
      return NONE;
    }
    if (!text.matches("[/x-] ?\\d{0,15}\\.?\\d{1,20}")) {
      throw new IllegalArgumentException("\"" + text + "\" is not like / 3, x 0.5 or - 0.18");
    }
    var figure = new BigDecimal(text.substring(1).strip());
    return switch (text.charAt(0)) {
      case '/' -> new Divide(figure);
      case 'x' -> new Multiply(figure);
      default -> new Reduce(figure);
    };
  }

  record Keep() implements StrikeChange {
    @Override
    public BigDecimal exact(BigDecimal old) {
      return old;
    }

    @Override
    public BigDecimal applyTo(BigDecimal old) {
      return old;
    }

    @Override
    public String toString() {
      return "";
    }
  }

  record Divide(BigDecimal divisor) implements StrikeChange {
    public Divide {
      divisor = Decimals.positive("a strike change", divisor);
    }

    @Override
    public BigDecimal exact(BigDecimal old) {
      return old.divide(divisor, MathContext.DECIMAL128);
    }

    @Override
    public BigDecimal applyTo(BigDecimal old) {
      return Decimals.toCent(exact(old));
    }

    @Override
    public String toString() {
      return "/ " + Decimals.text(divisor);
    }
  }

  record Multiply(BigDecimal ratio) implements StrikeChange {
    public Multiply {
      ratio = Decimals.positive("a strike change", ratio);
    }

    @Override
    public BigDecimal exact(BigDecimal old) {
      return old.multiply(ratio);
    }

    @Override
    public BigDecimal applyTo(BigDecimal old) {
      return Decimals.toCent(exact(old));
    }

    @Override
    public String toString() {
      return "x " + Decimals.text(ratio);
    }
  }

  record Reduce(BigDecimal amount) implements StrikeChange {
    public Reduce {
      amount = Decimals.positive("a strike change", amount);
    }

    @Override
    public BigDecimal exact(BigDecimal old) {
      return old.subtract(amount);
    }

    @Override
    public BigDecimal applyTo(BigDecimal old) {
      return Decimals.toCent(exact(old));
    }

    @Override
    public String toString() {
      return "- " + Decimals.text(amount);
    }
  }
}
